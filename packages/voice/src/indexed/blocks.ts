import { type BlockTools, damaged, malformed } from "../container.ts";
import { type Inventory, LONGEST_UNIT, NO_UNIT, spanHolding } from "../inventory.ts";
import { readMarks } from "../stored-marks.ts";
import { VarintReader } from "../varints.ts";
import type { BlockTable, Packets, StoredRecordings } from "../voice.ts";

/** The arrays of an inventory that are stored with the audio. */
export type Marking = Pick<Inventory, "marks" | "voiced" | "pointMarks">;

/** The packets of a block, and the number in the recordings of the first. */
export interface Block extends Packets {
  readonly firstPacket: number;
}

/** A file that is an index, and then blocks whose places and checksums the index gives. */
export interface BlockFile {
  readonly indexLength: number;
  readonly blocks: Pick<BlockTable, "offsets" | "checksums">;
}

/** The block that holds a unit. */
export function blockOfUnit({ blockPoints }: StoredRecordings, unit: number): number {
  return spanHolding(blockPoints, unit);
}

/** Where a block starts in its file. The block after the last starts at the file's end. */
export function blockStart({ blocks, indexLength }: BlockFile, block: number): number {
  return indexLength + blocks.offsets[block]!;
}

/** Whether these are the bytes that the index promises for a block. */
export function isSound({ blocks }: BlockFile, block: number, bytes: Uint8Array, tools: BlockTools): boolean {
  return (tools.crc32(bytes) | 0) === blocks.checksums[block];
}

/** Reads the blocks of a file, and their marks as it goes. */
export class BlockReader {
  /** 1 for each block whose checksum and marks have been read. */
  readonly #known: Uint8Array;
  #bytes = new Uint8Array();
  #offsets = new Int32Array();
  #numbers = new Int32Array();

  constructor(
    private readonly recordings: StoredRecordings,
    private readonly inventory: Inventory,
    private readonly tools: BlockTools,
  ) {
    this.#known = new Uint8Array(recordings.blocks.checksums.length);
  }

  /** A block's packets, which last until the next call. The first time, its marks are written to their places. */
  read(block: number, marking: Marking): Block {
    const { packets: starts } = this.recordings.blocks;
    const firstPacket = starts[block]!;
    const bytes = this.#checkedBytes(block);
    const reader = new VarintReader(bytes);
    const markingEnd = reader.next() + reader.at;
    if (!this.#known[block]) this.#readMarks(block, reader, marking);
    reader.at = markingEnd;

    const count = starts[block + 1]! - firstPacket;
    if (this.#offsets.length <= count) this.#offsets = new Int32Array(2 * count);
    const packetOffsets = this.#offsets.subarray(0, count + 1);
    let length = 0;
    for (let i = 1; i <= count; i++) {
      length += reader.next();
      packetOffsets[i] = length;
    }
    if (reader.at + length !== bytes.length) throw malformed("the packets do not match the audio");
    this.#known[block] = 1;
    return { firstPacket, packets: bytes.subarray(reader.at), packetOffsets };
  }

  #checkedBytes(block: number): Uint8Array {
    const { recordings, tools } = this;
    const { file } = recordings;
    const start = blockStart(recordings, block);
    const end = blockStart(recordings, block + 1);
    let bytes: Uint8Array;
    if ("descriptor" in file) {
      if (this.#bytes.length < end - start) this.#bytes = new Uint8Array(2 * (end - start));
      bytes = this.#bytes.subarray(0, end - start);
      tools.readAt!(file, bytes, start);
    } else {
      bytes = file.subarray(start, end);
      // Unlike a file on disk, bytes in memory stay as they were.
      if (this.#known[block]) return bytes;
    }
    if (!isSound(recordings, block, bytes, tools)) throw damaged();
    return bytes;
  }

  #readMarks(block: number, reader: VarintReader, marking: Marking): void {
    const { blocks, blockPoints, packetSamples } = this.recordings;
    const { halves, lengths } = this.inventory;
    const { marks, pointMarks } = marking;
    const fragmentMarks = this.inventory.fragmentMarks.subarray(
      blocks.fragments[block],
      blocks.fragments[block + 1]! + 1,
    );
    const first = fragmentMarks[0]!;
    const end = fragmentMarks[fragmentMarks.length - 1]!;
    if (this.#numbers.length < end - first) this.#numbers = new Int32Array(2 * (end - first));
    for (let i = 0; i < end - first; i++) this.#numbers[i] = reader.next();
    readMarks(this.#numbers, fragmentMarks, blocks.packets[block]! * packetSamples, marking);
    if (marks[end - 1]! >= blocks.packets[block + 1]! * packetSamples) throw malformed("marks lie beyond the audio");

    let fragment = 0;
    for (let point = blockPoints[block]!, mark = first; point < blockPoints[block + 1]!; point++) {
      const before = mark;
      mark += reader.next();
      const inside = mark > fragmentMarks[fragment]! && mark < fragmentMarks[fragment + 1]! - 1;
      const endsUnit = point > 0 && halves[point - 1] !== NO_UNIT;
      if (!inside || (endsUnit && lengths![point - 1] !== Math.min(LONGEST_UNIT, marks[mark]! - marks[before]!)))
        throw malformed("the units do not match the marks");
      pointMarks[point] = mark;
      if (halves[point] === NO_UNIT) fragment++;
    }
  }
}
