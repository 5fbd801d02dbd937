// Few servers compress a file of an unknown type, so the build gives the worker its language data compressed.
// scripts/build/language-data.ts writes this form, and describes it.
import { viewOf } from "@syntagm/linguistic";
import { SyntagmError } from "@syntagm/utterance";
import { type BlockFile, blockStart, plainCrc32, spanHolding } from "@syntagm/voice";
import { inflate } from "./browser-tools.ts";
import type { Lengths } from "./fetch-index.ts";

const MAGIC = 0x5a4c5953; // "SYLZ"
const CHECKED_FROM = 12;
const HEADER_BYTES = 16;
/** An empty last block, which ends a DEFLATE stream. */
const END_OF_STREAM = [3, 0];

/** The lengths of a packed file, if these bytes start one. */
export function packedLengths(start: Uint8Array): Lengths | undefined {
  const view = viewOf(start);
  if (start.length < HEADER_BYTES || view.getUint32(0, true) !== MAGIC) return undefined;
  const [file, index] = [view.getUint32(4, true), view.getUint32(CHECKED_FROM, true)];
  return index <= file ? { file, index } : undefined;
}

function damaged(): SyntagmError {
  return new SyntagmError("the language data is damaged or cut short: install Syntagm again");
}

async function inflated(bytes: Uint8Array): Promise<Uint8Array<ArrayBuffer>> {
  const stream = new Uint8Array(bytes.length + END_OF_STREAM.length);
  stream.set(bytes);
  stream.set(END_OF_STREAM, bytes.length);
  const content = await inflate(stream);
  if (!content) throw damaged();
  return content;
}

/** A language's data with holes in it. Each block of its packed file fills one. */
export class PackedData implements BlockFile {
  readonly data: Uint8Array<ArrayBuffer>;
  readonly blocks: BlockFile["blocks"];
  /** Where each hole starts in the data, and then the data's length. */
  readonly #starts: Int32Array;
  readonly #lengths: Int32Array;
  readonly #filled: Uint8Array;

  private constructor(
    readonly indexLength: number,
    { buffer }: Uint8Array<ArrayBuffer>,
  ) {
    const count = new Int32Array(buffer, 0, 1)[0]!;
    const column = (number: number, length: number) => new Int32Array(buffer, 4 + 4 * number * (count + 1), length);
    this.#starts = column(0, count + 1);
    this.#lengths = column(1, count);
    this.blocks = { offsets: column(2, count + 1), checksums: column(3, count) };
    this.data = new Uint8Array(buffer, 4 + 16 * (count + 1));
    this.#filled = new Uint8Array(count);
  }

  /** Checks and opens the index that starts a packed file. */
  static async open(file: Uint8Array): Promise<PackedData> {
    const index = file.subarray(0, packedLengths(file)!.index);
    if ((plainCrc32(index.subarray(CHECKED_FROM)) | 0) !== viewOf(file).getInt32(8, true)) throw damaged();
    return new PackedData(index.length, await inflated(index.subarray(HEADER_BYTES)));
  }

  /** The block that some bytes of a hole still wait for, if any. */
  lacks(part: Uint8Array): number | undefined {
    const block = spanHolding(this.#starts, part.byteOffset - this.data.byteOffset);
    return this.#filled[block] ? undefined : block;
  }

  /** Fills the holes `first` up to `end` from the file. */
  async fill(file: Uint8Array, first = 0, end = this.#filled.length): Promise<void> {
    const bytes = await inflated(file.subarray(blockStart(this, first), blockStart(this, end)));
    for (let block = first, at = 0; block < end; at += this.#lengths[block++]!)
      this.data.set(bytes.subarray(at, at + this.#lengths[block]!), this.#starts[block]);
    this.#filled.fill(1, first, end);
  }
}
