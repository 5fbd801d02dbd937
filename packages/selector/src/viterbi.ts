import type { Column } from "./kernels/kernels.ts";

/** The choices at each step of a search, and what they cost. */
export interface Lattice {
  readonly steps: number;
  /**
   * Fills `next` with this step's candidates, each with the cost of the cheapest path that ends in it, and `back` with
   * that path's index in `survivors`. At step 0 there are no survivors.
   */
  advance(step: number, survivors: Column, next: Column, back: Int32Array): void;
}

/** The arrays that a search works in. `survivors` is as long as the beam is wide. */
export interface SearchSpace {
  /** Paths that cost this much more than the best are dropped, even where the beam has room. */
  readonly window?: number;
  readonly survivors: Column;
  readonly next: Column;
  readonly back: Int32Array;
}

/** One unit for each step. */
export interface Path {
  readonly units: Int32Array;
  readonly cost: number;
}

/** The cheapest path through a lattice, among those that stay within the beam at every step. */
export function viterbi(
  lattice: Lattice,
  { survivors, next, back, window = Number.POSITIVE_INFINITY }: SearchSpace,
): Path {
  const beam = survivors.units.length;
  const trailUnits = new Int32Array(lattice.steps * beam);
  const trailBack = new Int16Array(lattice.steps * beam);
  const scratch = new Float32Array(next.costs.length);
  let cost = 0;
  let winner = 0;
  survivors.count = 0;
  for (let step = 0; step < lattice.steps; step++) {
    lattice.advance(step, survivors, next, back);
    let best = 0;
    for (let i = 1; i < next.count; i++) if (next.costs[i]! < next.costs[best]!) best = i;
    // Costs count from the best path's, so that single precision lasts through a long sentence.
    const floor = next.costs[best]!;
    cost += floor;
    let within = 0;
    for (let i = 0; i < next.count; i++) if (next.costs[i]! <= floor + window) within++;
    const limit = within > beam ? kthSmallest(next.costs, next.count, beam, scratch) : floor + window;
    let kept = 0;
    for (let i = 0; i < next.count; i++) {
      const room = i <= best ? beam - 1 : beam;
      if (i === best) winner = kept;
      else if (next.costs[i]! > limit || kept >= room) continue;
      survivors.units[kept] = trailUnits[step * beam + kept] = next.units[i]!;
      survivors.costs[kept] = next.costs[i]! - floor;
      trailBack[step * beam + kept++] = back[i]!;
    }
    survivors.count = kept;
  }
  const units = new Int32Array(lattice.steps);
  for (let step = lattice.steps - 1; step >= 0; step--) {
    units[step] = trailUnits[step * beam + winner]!;
    winner = trailBack[step * beam + winner]!;
  }
  return { units, cost };
}

/** The `k`th smallest of the first `count` values, or infinity if there are no more than `k`. Hoare's selection. */
export function kthSmallest(values: Float32Array, count: number, k: number, scratch: Float32Array): number {
  if (count <= k) return Number.POSITIVE_INFINITY;
  for (let i = 0; i < count; i++) scratch[i] = values[i]!;
  let low = 0;
  let high = count - 1;
  while (low < high) {
    const pivot = scratch[k - 1]!;
    let i = low;
    let j = high;
    while (i <= j) {
      while (scratch[i]! < pivot) i++;
      while (scratch[j]! > pivot) j--;
      if (i > j) break;
      const swapped = scratch[i]!;
      scratch[i++] = scratch[j]!;
      scratch[j--] = swapped;
    }
    if (j < k - 1) low = i;
    if (k - 1 < i) high = j;
  }
  return scratch[k - 1]!;
}
