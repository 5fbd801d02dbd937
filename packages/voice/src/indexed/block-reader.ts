import type { Address, Core } from "@syntagm/simd";
import { type BlockTools, damaged, naming } from "../container.ts";
import type { Inventory } from "../inventory.ts";
import type { Stage } from "../stage.ts";
import { refuse } from "../stored-marks.ts";
import type { StoredRecordings } from "../voice.ts";
import { blockStart, isSound } from "./blocks.ts";

/** Where a core holds these arrays of an inventory. */
export type Marking = Readonly<Record<"marks" | "voiced" | "pointMarks" | "fragmentMarks", Address>>;

/** Reads the blocks of a file into a core, and their marks as it goes. */
export class BlockReader {
  readonly marking: Marking;
  /** The `Index` of ../../assembly/blocks.ts. */
  readonly #index: Address;
  /** 1 for each block whose checksum and marks have been read. */
  readonly #known: Uint8Array;

  constructor(
    private readonly core: Core,
    private readonly recordings: StoredRecordings,
    { fragmentMarks, halves, lengths }: Inventory,
    private readonly tools: BlockTools,
  ) {
    const { blocks, blockPoints, packetSamples } = recordings;
    const count = fragmentMarks.at(-1)!;
    // Memory that is never written to costs nothing.
    this.marking = {
      marks: core.allocate(4 * count),
      voiced: core.allocate(count),
      pointMarks: core.allocate(4 * halves.length),
      fragmentMarks: core.put(fragmentMarks),
    };
    const others = [halves, lengths!, blocks.fragments, blockPoints, blocks.packets].map((array) => core.put(array));
    this.#index = core.put(Int32Array.of(...Object.values(this.marking), ...others, packetSamples));
    this.#known = new Uint8Array(blocks.checksums.length);
  }

  /** How much room all the blocks before one take. */
  roomBefore(block: number): number {
    const { offsets, packets } = this.recordings.blocks;
    return 4 * ((offsets[block]! >>> 2) + packets[block]! + 2 * block);
  }

  /** How much room a block takes. */
  roomOf(block: number): number {
    return this.roomBefore(block + 1) - this.roomBefore(block);
  }

  /** Writes the address of each of a block's packets and of their end, and then its bytes. */
  read(block: number, at: Address): void {
    const { core, recordings, tools } = this;
    const { file, fileName, blocks } = recordings;
    const start = blockStart(recordings, block);
    const length = blockStart(recordings, block + 1) - start;
    const place = at + 4 * (blocks.packets[block + 1]! - blocks.packets[block]! + 1);
    const bytes = core.view(Uint8Array, place, length);
    const isNew = !this.#known[block];
    naming(fileName, () => {
      if ("descriptor" in file) tools.readAt!(file, bytes, start);
      else bytes.set(file.subarray(start, start + length));
      // Unlike a file on disk, bytes in memory stay as they were.
      if ((isNew || "descriptor" in file) && !isSound(recordings, block, bytes, tools)) throw damaged();
      refuse(core.stage<Stage>().readBlock(this.#index, block, place, length, isNew, at));
    });
    this.#known[block] = 1;
  }
}
