import type { Hertz } from "@syntagm/utterance";
import { CONTEXT_SLOTS, FEATURES, type Inventory, unitLength } from "@syntagm/voice";
import { diphoneKey, type Kernels, type UnitTable } from "./kernels/kernels.ts";
import { USUAL_HALF_MS } from "./network/outputs.ts";
import type { PhoneTable } from "./phone-table.ts";

/** A diphone with fewer units than this borrows from the most similar ones, so that the costs have something to choose from. */
const ENOUGH_CANDIDATES = 60;
/** A phone with fewer units than this borrows from the most similar phones too. */
const ENOUGH_OF_A_PHONE = 3;
/** At most this many units of one diphone are costed, which bounds the time of a step. */
export const MOST_CANDIDATES = 2000;

const keyCount = (size: number): number => diphoneKey(size, 0, 0, size);

/** How many bytes of the kernels' memory a `CandidateIndex` takes. */
export function candidateBytes({ halves, symbols }: Inventory): number {
  return halves.length * (FEATURES + CONTEXT_SLOTS + 9) + 4 * keyCount(symbols.length) + 1024;
}

/** Preselection: the units worth costing for a half-phone and the neighbour on that half's side. */
export class CandidateIndex {
  /** A unit's log length is there only once it has been in a pool, or given to `measure`, which keeps start-up short. */
  readonly table: UnitTable;
  /** Units in order of phone, half and neighbour, all by base. */
  private readonly sorted: Int32Array;
  private readonly starts: Int32Array;
  private readonly pools = new Map<number, Int32Array>();
  private readonly orders: number[][] = [];
  private readonly usualLength: number;

  constructor(
    private readonly inventory: Inventory,
    sampleRate: Hertz,
    private readonly phones: PhoneTable,
    kernels: Kernels,
  ) {
    const { allocate } = kernels;
    const { halves, features, contexts } = inventory;
    this.usualLength = (USUAL_HALF_MS * sampleRate) / 1000;
    this.table = {
      features: allocate(Int8Array, features.length),
      contexts: allocate(Uint8Array, contexts.length),
      halves: allocate(Uint8Array, halves.length),
      logLengths: allocate(Float32Array, halves.length),
    };
    this.table.features.set(features);
    this.table.contexts.set(contexts);
    this.table.halves.set(halves);
    const bases = allocate(Uint8Array, phones.bases.length);
    bases.set(phones.bases);
    this.starts = allocate(Int32Array, keyCount(bases.length) + 2);
    this.sorted = allocate(Int32Array, halves.length);
    kernels.sortUnits(this.table, bases, this.starts, this.sorted);
  }

  /** Makes a unit ready to be costed. */
  measure(unit: number): void {
    this.table.logLengths[unit] ||= Math.log(unitLength(this.inventory, unit) / this.usualLength);
  }

  /** Never empty: a context that was not recorded backs off to similar neighbours, and then to similar phones. */
  poolFor(phone: number, half: number, neighbour: number): Int32Array {
    const { bases } = this.phones;
    const key = this.keyOf(bases[phone]!, half, bases[neighbour]!);
    let pool = this.pools.get(key);
    if (!pool) {
      pool = this.gather(bases[phone]!, half, bases[neighbour]!);
      this.pools.set(key, pool);
    }
    return pool;
  }

  private keyOf(phone: number, half: number, neighbour: number): number {
    return diphoneKey(phone, half, neighbour, this.phones.bases.length);
  }

  private gather(phone: number, half: number, neighbour: number): Int32Array {
    const neighbours = this.nearestFirst(neighbour);
    const pool: number[] = [];
    for (const standIn of this.nearestFirst(phone)) {
      if (pool.length >= ENOUGH_OF_A_PHONE) break;
      for (const beside of neighbours) {
        if (pool.length >= ENOUGH_CANDIDATES) break;
        const key = this.keyOf(standIn, half, beside);
        const count = this.starts[key + 1]! - this.starts[key]!;
        const room = beside === neighbour ? MOST_CANDIDATES - pool.length : ENOUGH_CANDIDATES;
        const stride = Math.max(1, count / room);
        for (let i = 0; i < Math.min(count, room); i++)
          pool.push(this.sorted[this.starts[key]! + Math.floor(i * stride)]!);
      }
    }
    for (const unit of pool) this.measure(unit);
    return Int32Array.from(pool);
  }

  private nearestFirst(phone: number): number[] {
    const away = this.phones.distances[phone]!;
    this.orders[phone] ??= [...new Set(this.phones.bases)].sort((a, b) => away[a]! - away[b]!);
    return this.orders[phone];
  }
}
