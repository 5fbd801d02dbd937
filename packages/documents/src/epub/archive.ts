// fflate unpacks, but its own ZIP reader believes the sizes that an archive states, and cannot be stopped at a limit.
import { SyntagmError } from "@syntagm/utterance";
import { Inflate } from "fflate";

/** The most that is unpacked of one book. The pages of a long novel come to about 3 MB. */
export const MAX_UNPACKED_BYTES = 50_000_000;

/** DEFLATE expands at most a thousandfold, so a piece of this size overshoots a limit by 16 MB at most. */
const PIECE_BYTES = 16_384;
const END_RECORD = 0x06054b50;
const END_RECORD_BYTES = 22;
const MAX_COMMENT_BYTES = 0xffff;
const DIRECTORY_RECORD = 0x02014b50;
/** A field with this value has its real one in a ZIP64 record. */
const IN_ZIP64 = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];

interface Entry {
  readonly encrypted: boolean;
  readonly method: number;
  readonly size: number;
  readonly packedSize: number;
  readonly headerAt: number;
}

/** A ZIP file in memory. Only the files that are asked for are unpacked, and none is written anywhere. */
export class Archive {
  readonly #view: DataView;
  readonly #entries = new Map<string, Entry>();
  #unpacked = 0;

  constructor(
    private readonly bytes: Uint8Array,
    readonly name: string,
  ) {
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    this.#guarded(() => this.#readDirectory());
  }

  has(path: string): boolean {
    return this.#entry(path) !== undefined;
  }

  /** Refuses at once files that, by their stated sizes, would pass the limit. */
  checkRoomFor(paths: readonly string[]): void {
    if (paths.reduce((sum, path) => sum + (this.#entry(path)?.size ?? 0), this.#unpacked) > MAX_UNPACKED_BYTES)
      throw new SyntagmError(
        `${this.name} unpacks to more than ${MAX_UNPACKED_BYTES / 1e6} MB of text, which is the limit`,
      );
  }

  read(path: string): Uint8Array {
    const entry = this.#entry(path);
    if (!entry) throw new SyntagmError(`${this.name} is damaged: it lacks ${path}`);
    if (entry.encrypted) throw new SyntagmError(`${this.name} is locked with a password`);
    this.checkRoomFor([path]);
    this.#unpacked += entry.size;
    return this.#guarded(() => this.#unpack(entry));
  }

  /** Books that were made on Windows or macOS often link to a name in another case or form. */
  #entry(path: string): Entry | undefined {
    return this.#entries.get(path) ?? this.#entries.get(path.normalize().toLowerCase());
  }

  #guarded<T>(read: () => T): T {
    try {
      return read();
    } catch (cause) {
      throw new SyntagmError(`${this.name} is damaged or cut short: its ZIP archive cannot be unpacked`, { cause });
    }
  }

  #readDirectory(): void {
    const view = this.#view;
    const [short, long] = [(at: number) => view.getUint16(at, true), (at: number) => view.getUint32(at, true)];
    const wide = (at: number): number => Number(view.getBigUint64(at, true));
    let end = view.byteLength - END_RECORD_BYTES;
    while (long(end) !== END_RECORD)
      if (view.byteLength - --end > END_RECORD_BYTES + MAX_COMMENT_BYTES) throw new Error("no directory");
    let at = long(end + 16) === IN_ZIP64 ? wide(wide(end - 12) + 48) : long(end + 16);
    const decoder = new TextDecoder();
    while (long(at) === DIRECTORY_RECORD) {
      const extras = at + 46 + short(at + 28);
      const extrasEnd = extras + short(at + 30);
      let zip64 = extras;
      while (zip64 < extrasEnd && short(zip64) !== 1) zip64 += 4 + short(zip64 + 2);
      let widened = 0;
      const field = (offset: number): number =>
        long(at + offset) === IN_ZIP64 ? wide(zip64 + 4 + 8 * widened++) : long(at + offset);
      const entry = {
        encrypted: (short(at + 8) & 1) === 1,
        method: short(at + 10),
        size: field(24),
        packedSize: field(20),
        headerAt: field(42),
      };
      const path = decoder.decode(this.bytes.subarray(at + 46, extras)).replaceAll("\\", "/");
      const folded = path.normalize().toLowerCase();
      if (!this.#entries.has(folded)) this.#entries.set(folded, entry);
      this.#entries.set(path, entry);
      at = extrasEnd + short(at + 32);
    }
  }

  #unpack({ method, size, packedSize, headerAt }: Entry): Uint8Array {
    const start = headerAt + 30 + this.#view.getUint16(headerAt + 26, true) + this.#view.getUint16(headerAt + 28, true);
    const packed = this.bytes.subarray(start, start + packedSize);
    if (method === STORED && packed.length === size) return packed;
    // Packing adds only a few bytes to what it cannot shrink.
    if (method !== DEFLATED || packedSize > 2 * size + PIECE_BYTES) throw new Error("no DEFLATE stream");
    const content = new Uint8Array(size);
    let length = 0;
    // `set` throws as soon as there is more than was stated.
    const inflate = new Inflate((piece) => {
      content.set(piece, length);
      length += piece.length;
    });
    for (let at = 0; at < packed.length; at += PIECE_BYTES)
      inflate.push(packed.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= packed.length);
    if (length !== size) throw new Error("shorter than stated");
    return content;
  }
}
