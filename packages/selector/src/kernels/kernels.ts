import { FEATURES } from "@syntagm/voice";

/** A query has the means of a unit's two cut points and of its log length, padded to whole SIMD registers; then their weights. */
export const QUERY_LENGTH_AT = 2 * FEATURES;
export const QUERY_WEIGHTS_AT = 2 * FEATURES + 4;
export const QUERY_SIZE = 2 * QUERY_WEIGHTS_AT;

/** Each context slot has a table with a cost for every value of a byte. */
export const TABLE_SIZE = 256;

/** How many floats `cheapestJoins` needs as scratch for so many predecessors. */
export const joinScratchSize = (predecessors: number): number => FEATURES + (FEATURES + 1) * (predecessors + 3);

/** The inventory as the kernels read it. */
export interface UnitTable {
  readonly features: Int8Array;
  readonly contexts: Uint8Array;
  readonly halves: Uint8Array;
  readonly logLengths: Float32Array;
}

/** A number for one half of a phone beside a neighbour, in a voice that has `size` phones. */
export const diphoneKey = (phone: number, half: number, neighbour: number, size: number): number =>
  (2 * phone + half) * size + neighbour;

/** Units with a cost each. Only the first `count` entries are in use. */
export interface Column {
  readonly units: Int32Array;
  readonly costs: Float32Array;
  count: number;
}

type ArrayType<T> = {
  readonly BYTES_PER_ELEMENT: number;
  new (buffer: ArrayBuffer, byteOffset: number, length: number): T;
};

/** Makes a zeroed array that the kernels can reach. */
export type Allocate = <T>(type: ArrayType<T>, length: number) => T;

/** The hot loops of the search. Both kinds round alike, so they choose the same units. Every array that they are given must come from their `allocate`. */
export interface Kernels {
  readonly allocate: Allocate;
  /**
   * Sets each unit's cost: an entry of each slot's table, plus its weighted squared distance from the query. Units that
   * cost more than `window` above the cheapest are taken out of the column, most of them on their tables alone.
   */
  targetCosts(table: UnitTable, query: Float32Array, tables: Float32Array, column: Column, window: number): void;
  /**
   * Finds for each unit of `after` the predecessor whose cost plus distance is least, and writes that sum to `costs`
   * and its index to `back`. The distance is Euclidean, between the features at the join, each times its scale.
   */
  cheapestJoins(
    features: Int8Array,
    scales: Float32Array,
    scratch: Float32Array,
    before: Column,
    after: Column,
    costs: Float32Array,
    back: Int32Array,
  ): void;
  /**
   * A dense layer over rectified inputs: those below zero count as zero. The output's length is a multiple of four,
   * and the scratch is twice as long as the input.
   */
  layer(
    input: Float32Array,
    weights: Float32Array,
    bias: Float32Array,
    output: Float32Array,
    scratch: Float32Array,
  ): void;
  /**
   * Lists the units in `sorted` in order of `diphoneKey`, with each phone replaced by its entry of `bases`. `starts`,
   * which has two more entries than there are keys and comes zeroed, gets the place of each key's first unit.
   */
  sortUnits(table: UnitTable, bases: Uint8Array, starts: Int32Array, sorted: Int32Array): void;
}

/** Hands out aligned parts of one buffer. */
export function allocatorOver(buffer: ArrayBuffer): Allocate {
  let used = 0;
  return (type, length) => {
    const array = new type(buffer, used, length);
    used += Math.ceil((length * type.BYTES_PER_ELEMENT) / 16) * 16;
    return array;
  };
}
