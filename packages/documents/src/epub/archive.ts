import { SyntagmError } from "@syntagm/utterance";
import { type FileEntry, Uint8ArrayReader, Uint8ArrayWriter, ZipReader } from "@zip.js/zip.js/lib/zip-core-native.js";

/** The most that is unpacked of one book's text. The pages of a long novel come to about 3 MB. */
const MAX_UNPACKED_BYTES = 50_000_000;

/** No name is ever a path on the disk, so none is unsafe. The library stops at the size that an entry states. */
const READING = { useWebWorkers: false, checkSignature: true, strictness: "tolerant" } as const;

const folded = (path: string): string => path.normalize().toLowerCase();

/** A ZIP file in memory. Only the files that are asked for are unpacked, and none is written anywhere. */
export class Archive {
  readonly #entries = new Map<string, FileEntry>();
  /** Books that were made on Windows or macOS often link to a name in another case or form. */
  readonly #alike = new Map<string, FileEntry>();
  #unpacked = 0;

  private constructor(readonly name: string) {}

  static async open(bytes: Uint8Array, name: string): Promise<Archive> {
    const archive = new Archive(name);
    for (const entry of await archive.#guarded(new ZipReader(new Uint8ArrayReader(bytes), READING).getEntries())) {
      if (entry.directory) continue;
      const path = entry.filename.replaceAll("\\", "/");
      archive.#entries.set(path, entry);
      if (!archive.#alike.has(folded(path))) archive.#alike.set(folded(path), entry);
    }
    return archive;
  }

  /** The paths of its files, in order. */
  get paths(): string[] {
    return [...this.#entries.keys()];
  }

  entry(path: string): FileEntry | undefined {
    return this.#entries.get(path) ?? this.#alike.get(folded(path));
  }

  has(path: string): boolean {
    return this.entry(path) !== undefined;
  }

  /** Refuses at once files that, by their stated sizes, would pass the limit. */
  checkRoomFor(paths: readonly string[]): void {
    const total = paths.reduce((sum, path) => sum + (this.entry(path)?.uncompressedSize ?? 0), this.#unpacked);
    if (total > MAX_UNPACKED_BYTES)
      throw new SyntagmError(
        `${this.name} unpacks to more than ${MAX_UNPACKED_BYTES / 1e6} MB of text, which is the limit`,
      );
  }

  /** A file that counts towards the limit. */
  read(path: string): Promise<Uint8Array> {
    this.checkRoomFor([path]);
    this.#unpacked += this.entry(path)?.uncompressedSize ?? 0;
    return this.unpack(path);
  }

  /** A file whose size the caller has checked. */
  async unpack(path: string): Promise<Uint8Array> {
    const entry = this.entry(path);
    if (!entry) throw new SyntagmError(`${this.name} is damaged: it lacks ${path}`);
    if (entry.encrypted) throw new SyntagmError(`${this.name} is locked with a password`);
    return this.#guarded(entry.getData(new Uint8ArrayWriter()));
  }

  #guarded<T>(reading: Promise<T>): Promise<T> {
    return reading.catch((cause: unknown) => {
      throw new SyntagmError(`${this.name} is damaged or cut short: its ZIP archive cannot be unpacked`, { cause });
    });
  }
}
