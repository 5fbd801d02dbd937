import type { Variant } from "./model.ts";
import { toSteps } from "./residuals.ts";

type Contour = readonly number[];

/** Speakers have been found to have three or four variants of a class. */
const MAX_VARIANTS = 4;

/** A smaller cluster is an accident, not a habit. */
const MIN_MEMBERS = 8;

/** One more variant must remove this share of the remaining squared error. */
const MIN_GAIN = 0.1;

/** Rounds of k-means after each split. */
const ROUNDS = 12;

/** Clusters the contours of one class by k-means, adding clusters while they pay. Gives none if one is enough. */
export function findVariants(contours: readonly Contour[]): Variant[] {
  let clusters: Contour[][] = [[...contours]];
  while (clusters.length < MAX_VARIANTS) {
    const [best] = clusters
      .map((_, index) =>
        settle(
          contours,
          clusters.flatMap((members, other) => (other === index ? halves(members) : [members])),
        ),
      )
      .filter((split) => split.length > clusters.length && split.every((members) => members.length >= MIN_MEMBERS))
      .sort((a, b) => squaredError(a) - squaredError(b));
    if (!best || squaredError(best) >= (1 - MIN_GAIN) * squaredError(clusters)) break;
    clusters = best;
  }
  if (clusters.length === 1) return [];
  return clusters.map((members) => {
    const centre = average(members);
    return {
      count: members.length,
      averaged: toSteps(centre),
      representative: toSteps(members[nearest(members, centre)]!),
    };
  });
}

/** Cuts a cluster across the direction in which it varies most, found by power iteration. */
function halves(members: readonly Contour[]): Contour[][] {
  const centre = average(members);
  const offsets = members.map((member) => member.map((value, point) => value - centre[point]!));
  let axis: Contour = offsets.reduce((a, b) => (dot(b, b) > dot(a, a) ? b : a));
  for (let round = 0; round < ROUNDS; round++) {
    const length = Math.sqrt(dot(axis, axis)) || 1;
    const along = offsets.map((offset) => dot(offset, axis) / length);
    axis = average(offsets.map((offset, index) => offset.map((value) => value * along[index]!)));
  }
  const above = offsets.map((offset) => dot(offset, axis) > 0);
  return [members.filter((_, index) => above[index]), members.filter((_, index) => !above[index])];
}

function settle(contours: readonly Contour[], start: readonly Contour[][]): Contour[][] {
  let clusters = start.filter((members) => members.length > 0);
  for (let round = 0; round < ROUNDS; round++) {
    const centres = clusters.map(average);
    const next = centres.map((): Contour[] => []);
    for (const contour of contours) next[nearest(centres, contour)]!.push(contour);
    clusters = next.filter((members) => members.length > 0);
  }
  return clusters;
}

function squaredError(clusters: readonly Contour[][]): number {
  let total = 0;
  for (const members of clusters) {
    const centre = average(members);
    for (const member of members) total += squaredDistance(member, centre);
  }
  return total;
}

function average(members: readonly Contour[]): Contour {
  return members[0]!.map((_, point) => members.reduce((sum, member) => sum + member[point]!, 0) / members.length);
}

function nearest(candidates: readonly Contour[], to: Contour): number {
  const distances = candidates.map((candidate) => squaredDistance(candidate, to));
  return distances.reduce((best, distance, index) => (distance < distances[best]! ? index : best), 0);
}

function squaredDistance(a: Contour, b: Contour): number {
  return a.reduce((sum, value, point) => sum + (value - b[point]!) ** 2, 0);
}

function dot(a: Contour, b: Contour): number {
  return a.reduce((sum, value, point) => sum + value * b[point]!, 0);
}
