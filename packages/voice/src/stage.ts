import type { Address } from "@syntagm/simd";
import type { Hertz } from "@syntagm/utterance";

/** What ../assembly exports. */
export interface Stage {
  turnColumns(columns: Address, height: number, width: number, padded: number): Address;
  rises(series: Address, length: number): number;
  findHalves(
    lengths: Address,
    points: number,
    blockFragments: Address,
    blocks: number,
    halves: Address,
    blockPoints: Address,
  ): number;
  expandRows(
    halves: Address,
    points: number,
    rows: Address,
    phones: number,
    slots: number,
    largest: Address,
    out: Address,
  ): number;
  readMarks(
    bytes: Address,
    length: number,
    starts: Address,
    fragments: number,
    origin: number,
    audioEnd: number,
    marks: Address,
    voiced: Address,
  ): number;
  readBlock(index: Address, block: number, bytes: Address, length: number, isNew: boolean, addresses: Address): number;
  setMarks(
    marks: Address,
    voiced: Address,
    pointMarks: Address,
    fragmentMarks: Address,
    fragments: number,
    rate: Hertz,
    median: Hertz,
  ): void;
  setPackets(
    samples: number,
    before: number,
    after: number,
    blockPackets: Address,
    blocks: number,
    table: Address,
  ): void;
  readExcerpts(excerpts: Address, count: number): void;
}
