import type { Hertz } from "@syntagm/utterance";
import { CONTEXT_SLOTS, type CostWeights, FEATURES, type Inventory, NO_UNIT, Slot } from "@syntagm/voice";
import { AcousticCosts, isSonorant } from "./acoustic-costs.ts";
import { CandidateIndex, candidateBytes, MOST_CANDIDATES } from "./candidates.ts";
import { ContextCosts } from "./context-costs.ts";
import { type Column, joinScratchSize, type Kernels, QUERY_SIZE, TABLE_SIZE } from "./kernels/kernels.ts";
import type { PhoneTable } from "./phone-table.ts";
import type { Targets } from "./targets.ts";
import { kthSmallest, type Lattice, type SearchSpace } from "./viterbi.ts";

/** How many paths survive each step. */
const BEAM = 24;
/** How many units with the lowest target costs are tried against them, beside their recorded continuations. */
const SHORTLIST = 32;
/** A unit whose target cost is this far above the best, or a path this far behind, hardly ever wins. */
const TARGET_WINDOW = 4;
const PATH_WINDOW = 5;
const POOL_ROOM = 2 * MOST_CANDIDATES;
/** A join where the voice runs on unbroken costs this many times one that noise or a closure hides. */
const SONORANT_JOIN = 3;
/** So high that a barred unit is chosen only where the voice has no other of its kind. */
const BARRED_COST = 100;

/** Units `first` up to `end`. */
export interface UnitRange {
  readonly first: number;
  readonly end: number;
}

/** How many bytes of the kernels' memory the lattices over an inventory take. */
export function latticeBytes(inventory: Inventory): number {
  return candidateBytes(inventory) + 8 * POOL_ROOM + (1 << 16);
}

/** Makes lattices over a voice's units. They share its arrays, so only one can be searched at a time. */
export class UnitLattices {
  readonly space: SearchSpace;
  private readonly index: CandidateIndex;
  private readonly pool: Column;
  private readonly query: Float32Array;
  private readonly tables: Float32Array;
  private readonly scales: Float32Array;
  private readonly joinScratch: Float32Array;
  private readonly joinCosts: Float32Array;
  private readonly sortScratch = new Float32Array(POOL_ROOM);
  /** For each continuation at the head of a step's candidates, the survivor that it continues. */
  private readonly continued = new Int32Array(BEAM);
  /** 1 for the units that are among this step's continuations. */
  private readonly listed: Uint8Array;
  private readonly contextCosts: ContextCosts;
  private readonly acousticCosts: AcousticCosts;

  constructor(
    private readonly inventory: Inventory,
    sampleRate: Hertz,
    private readonly phones: PhoneTable,
    private readonly kernels: Kernels,
  ) {
    const { allocate } = kernels;
    const column = (length: number): Column => ({
      units: allocate(Int32Array, length),
      costs: allocate(Float32Array, length),
      count: 0,
    });
    this.index = new CandidateIndex(inventory, sampleRate, phones, kernels);
    this.space = {
      window: PATH_WINDOW,
      survivors: column(BEAM),
      next: column(BEAM + SHORTLIST),
      back: allocate(Int32Array, BEAM + SHORTLIST),
    };
    this.pool = column(POOL_ROOM);
    this.query = allocate(Float32Array, QUERY_SIZE);
    this.tables = allocate(Float32Array, CONTEXT_SLOTS * TABLE_SIZE);
    this.scales = allocate(Float32Array, FEATURES);
    this.joinScratch = allocate(Float32Array, joinScratchSize(BEAM));
    this.joinCosts = allocate(Float32Array, BEAM + SHORTLIST);
    this.listed = new Uint8Array(inventory.halves.length);
    this.contextCosts = new ContextCosts(this.tables, phones);
    this.acousticCosts = new AcousticCosts(this.query, this.scales, inventory);
  }

  /** The lattice for a sentence: two steps for each phone. */
  over(targets: Targets, weights: CostWeights, barred?: UnitRange): Lattice {
    return {
      steps: 2 * targets.phones.length,
      advance: (step, survivors, next, back) => {
        const half = step & 1;
        const target = targets.phones[step >> 1]!;
        const { contexts } = targets;
        const at = (step >> 1) * CONTEXT_SLOTS;
        const symbol = contexts[at + Slot.phone]!;
        const phone = this.phones.classes[symbol]!;
        const before = half === 1 ? phone : this.phones.classes[contexts[at + Slot.previous]!];

        this.contextCosts.aim(contexts, at, half, weights);
        this.acousticCosts.aim(target, phone, half, weights);
        next.count = 0;
        if (before) this.listContinuations(survivors, symbol, next, barred);
        const continuations = next.count;
        this.listCheapest(this.index.poolFor(symbol, half, contexts[at + Slot.previous + half]!), next, barred);

        if (before) {
          this.acousticCosts.aimJoin(target, before, phone, half, weights);
          this.addJoins(
            survivors,
            next,
            continuations,
            weights.join * (isSonorant(before) && isSonorant(phone) ? SONORANT_JOIN : 1) +
              (half === 0 ? weights.joinBetweenPhones : 0),
            back,
          );
        } else {
          // Across a pause any two units join freely, so all paths go on from the best, whose cost is 0.
          back.fill(Math.max(0, survivors.costs.indexOf(0)));
        }
      },
    };
  }

  /** A recorded continuation joins for nothing, so it gets a hearing even when its target cost is poor. */
  private listContinuations(survivors: Column, symbol: number, next: Column, barred: UnitRange | undefined): void {
    const { halves, contexts } = this.inventory;
    const { bases } = this.phones;
    for (let i = 0; i < survivors.count; i++) {
      const unit = survivors.units[i]! + 1;
      if (halves[unit] === NO_UNIT) continue;
      if (halves[unit] === 0 && bases[contexts[unit * CONTEXT_SLOTS + Slot.phone]!] !== bases[symbol]) continue;
      this.index.measure(unit);
      this.continued[next.count] = i;
      next.units[next.count++] = unit;
    }
    this.setTargetCosts(next, Number.POSITIVE_INFINITY, barred);
  }

  private setTargetCosts(column: Column, window: number, barred: UnitRange | undefined): void {
    this.kernels.targetCosts(this.index.table, this.query, this.tables, column, window);
    if (!barred) return;
    const { units, costs, count } = column;
    for (let i = 0; i < count; i++) if (units[i]! >= barred.first && units[i]! < barred.end) costs[i]! += BARRED_COST;
  }

  private listCheapest(candidates: Int32Array, next: Column, barred: UnitRange | undefined): void {
    const { pool, listed } = this;
    pool.units.set(candidates);
    pool.count = candidates.length;
    this.setTargetCosts(pool, barred ? Number.POSITIVE_INFINITY : TARGET_WINDOW, barred);
    const limit = kthSmallest(pool.costs, pool.count, SHORTLIST, this.sortScratch);
    const continuations = next.count;
    for (let i = 0; i < continuations; i++) listed[next.units[i]!] = 1;
    for (let i = 0; i < pool.count && next.count < next.units.length; i++) {
      if (pool.costs[i]! > limit || listed[pool.units[i]!]) continue;
      next.units[next.count] = pool.units[i]!;
      next.costs[next.count++] = pool.costs[i]!;
    }
    for (let i = 0; i < continuations; i++) listed[next.units[i]!] = 0;
  }

  private addJoins(survivors: Column, next: Column, continuations: number, penalty: number, back: Int32Array): void {
    const { joinCosts, continued } = this;
    this.kernels.cheapestJoins(
      this.index.table.features,
      this.scales,
      this.joinScratch,
      survivors,
      next,
      joinCosts,
      back,
    );
    for (let i = 0; i < next.count; i++) {
      let cost = joinCosts[i]! + penalty;
      if (i < continuations && survivors.costs[continued[i]!]! <= cost) {
        cost = survivors.costs[continued[i]!]!;
        back[i] = continued[i]!;
      }
      next.costs[i]! += cost;
    }
  }
}
