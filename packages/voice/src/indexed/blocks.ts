import type { BlockTools } from "../container.ts";
import { spanHolding } from "../inventory.ts";
import type { BlockTable, StoredRecordings } from "../voice.ts";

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
