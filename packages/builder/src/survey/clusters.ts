// Finds groups of takes that lie apart, by splitting in two for as long as a clear gap is found.

import { quantile } from "@syntagm/utterance";
import { meanOf, sumBy, sumOf } from "../statistics.ts";

/** A boundary between two groups: a point is in the second if its product with `direction` is over `threshold`. */
interface Boundary {
  readonly direction: Float64Array;
  readonly threshold: number;
  /** The distance between the groups, in standard deviations within them (d′). */
  readonly separation: number;
}

/** A group, or two and the boundary between them. */
export type ClusterTree =
  { readonly leaf: number } | (Boundary & { readonly sides: readonly [ClusterTree, ClusterTree] });

type Point = Float32Array;

/** Any cloud can be cut in two: a normal one gives a separation of 2.7, an even one 3.5, and a speaker whose questions are pitched high over 4. */
const MIN_SEPARATION = 5.5;
/** A smaller group is a few odd takes. */
const MIN_MEMBERS = 5;
const ROUNDS = 6;
const GUESSES = 3;
const POWER_ROUNDS = 20;
/** The covariance leans on its diagonal as if that came from this many more points for each dimension. */
const SHRINKAGE = 1;
const MAX_DEPTH = 5;
/** The boundaries are fitted to about this many points. */
const MOST_POINTS = 600;

function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i]! * b[i]!;
  return sum;
}

/** The covariance of points about the means of their own groups, by rows. */
function covarianceWithin(groups: readonly (readonly Point[])[]): Float64Array[] {
  const size = groups[0]![0]!.length;
  const count = groups.reduce((sum, group) => sum + group.length, 0);
  const rows = Array.from({ length: size }, () => new Float64Array(size));
  for (const group of groups) {
    const mean = meanOf(group);
    for (const point of group)
      for (let i = 0; i < size; i++)
        for (let k = 0; k < size; k++) rows[i]![k]! += ((point[i]! - mean[i]!) * (point[k]! - mean[k]!)) / count;
  }
  for (const [i, row] of rows.entries()) row[i] = row[i]! * (1 + (SHRINKAGE * size) / count) + 0.01;
  return rows;
}

/** Solves `rows × x = right` by Gauss–Jordan elimination. The rows are positive definite, and are used up. */
export function solve(rows: Float64Array[], right: Float64Array): Float64Array {
  rows.forEach((pivot, i) => {
    rows.forEach((row, k) => {
      if (k === i) return;
      const factor = row[i]! / pivot[i]!;
      for (let column = i; column < row.length; column++) row[column]! -= factor * pivot[column]!;
      right[k]! -= factor * right[i]!;
    });
  });
  return right.map((value, i) => value / rows[i]![i]!);
}

/** Fisher's linear discriminant between two groups. */
function discriminant([first, second]: readonly (readonly Point[])[]): Omit<Boundary, "separation"> {
  const [from, to] = [meanOf(first!), meanOf(second!)];
  const direction = solve(
    covarianceWithin([first!, second!]),
    Float64Array.from(to, (value, i) => value - from[i]!),
  );
  return { direction, threshold: (dot(direction, from) + dot(direction, to)) / 2 };
}

function partBy(points: readonly Point[], { direction, threshold }: Omit<Boundary, "separation">): Point[][] {
  return [
    points.filter((point) => dot(point, direction) <= threshold),
    points.filter((point) => dot(point, direction) > threshold),
  ];
}

/** The separation of points under a boundary that was fitted without them, since few points can always be parted. */
function heldOutSeparation(groups: readonly (readonly Point[])[]): number {
  const FOLDS = 4;
  const scores: number[][] = [[], []];
  for (let fold = 0; fold < FOLDS; fold++) {
    const { direction, threshold } = discriminant(groups.map((group) => group.filter((_, i) => i % FOLDS !== fold)));
    const norm = Math.hypot(...direction);
    groups.forEach((group, side) => {
      for (let i = fold; i < group.length; i += FOLDS)
        scores[side]!.push((dot(group[i]!, direction) - threshold) / norm);
    });
  }
  const means = scores.map((side) => sumOf(side) / side.length);
  const variances = scores.map((side, i) => sumBy(side, (score) => (score - means[i]!) ** 2) / (side.length - 1));
  // Each group's spread counts alike, so that the long tail of a large one is not taken for a group.
  return (means[1]! - means[0]!) / Math.sqrt((variances[0]! + variances[1]!) / 2);
}

/** The directions in which the points spread most against their noise: the leading generalised eigenvectors. */
function firstGuesses(points: readonly Point[], noise: readonly Point[]): Float64Array[] {
  const [total, within] = [covarianceWithin([points]), covarianceWithin([noise])];
  const times = (rows: readonly Float64Array[], vector: Float64Array) =>
    Float64Array.from(rows, (row) => dot(row, vector));
  const axes: Float64Array[] = [];
  for (let count = 0; count < GUESSES; count++) {
    let axis: Float64Array = new Float64Array(total.length).map((_, i) => Math.cos((count + 1) * i));
    for (let round = 0; round < POWER_ROUNDS; round++) {
      const next = solve(
        within.map((row) => row.slice()),
        times(total, axis),
      );
      for (const earlier of axes) {
        const overlap = dot(next, times(within, earlier));
        for (let i = 0; i < next.length; i++) next[i]! -= overlap * earlier[i]!;
      }
      const norm = Math.sqrt(dot(next, times(within, next)));
      axis = next.map((value) => value / norm);
    }
    axes.push(axis);
  }
  return axes;
}

function bestBoundary(points: readonly Point[], noise: readonly Point[]): Boundary | undefined {
  let best: Boundary | undefined;
  for (const direction of firstGuesses(points, noise)) {
    const places = points.map((point) => dot(point, direction));
    // Halfway between the ends, and not the median, so that a small group is found too.
    const share = Math.min(0.5, (MIN_MEMBERS - 2) / points.length);
    let boundary = { direction, threshold: (quantile(places, share) + quantile(places, 1 - share)) / 2 };
    let groups = partBy(points, boundary);
    const isWorthwhile = (): boolean => groups.every(({ length }) => length >= MIN_MEMBERS);
    for (let round = 0; round < ROUNDS && isWorthwhile(); round++) {
      boundary = discriminant(groups);
      groups = partBy(points, boundary);
    }
    const separation = isWorthwhile() ? heldOutSeparation(groups) : 0;
    if (separation > (best?.separation ?? MIN_SEPARATION)) best = { ...boundary, separation };
  }
  return best;
}

/**
 * Groups points, with no need to know how many groups there are. One group is the usual answer. `noise` holds
 * examples of how far a point lies from the middle of its group by chance.
 */
export function cluster(all: readonly Point[], noise: readonly Point[]): ClusterTree {
  let leaves = 0;
  const grow = (points: readonly Point[], depth: number): ClusterTree => {
    const boundary =
      depth < MAX_DEPTH &&
      points.length >= 4 * MIN_MEMBERS &&
      bestBoundary(points.slice(0, MOST_POINTS), noise.slice(0, MOST_POINTS));
    if (!boundary) return { leaf: leaves++ };
    const [first, second] = partBy(points, boundary);
    return { ...boundary, sides: [grow(first!, depth + 1), grow(second!, depth + 1)] };
  };
  return grow(all, 0);
}

/** The number of the group that a point falls in. */
export function clusterOf(tree: ClusterTree, point: Point): number {
  if ("leaf" in tree) return tree.leaf;
  return clusterOf(tree.sides[dot(point, tree.direction) > tree.threshold ? 1 : 0], point);
}
