import { DIMENSIONS } from "./features.ts";

/**
 * A mixture of Gaussians with diagonal covariance. Each component is a constant (its log weight and normaliser) and
 * then, for each dimension, its mean and half its precision.
 */
export type Mixture = Float64Array;

const COMPONENT_SIZE = 1 + 2 * DIMENSIONS;
/** Fewer frames than this do not support another component. */
const MIN_FRAMES_PER_COMPONENT = 60;
/** Variances lean towards the prior's as if it had given this many frames, which keeps rare phones broad. */
const PRIOR_FRAMES = 10;
/** No variance goes under this share of the prior's. */
const VARIANCE_FLOOR = 0.05;
const CLUSTERING_ROUNDS = 3;

function scoreComponent(mixture: Mixture, component: number, values: Float32Array, at: number, floor: number): number {
  let score = mixture[component]!;
  // Two dimensions a turn: this loop is a quarter of the whole analysis.
  for (let i = at, p = component + 1, end = at + DIMENSIONS; i < end && score > floor; i += 2, p += 4) {
    const first = values[i]! - mixture[p]!;
    const second = values[i + 1]! - mixture[p + 2]!;
    score -= first * first * mixture[p + 1]! + second * second * mixture[p + 3]!;
  }
  return score;
}

/** The log likelihood of the frame that starts at `at` under its best component, or `floor` if that is higher. */
export function scoreFrame(mixture: Mixture, values: Float32Array, at: number, floor = -Infinity): number {
  let best = floor;
  for (let component = 0; component < mixture.length; component += COMPONENT_SIZE) {
    const score = scoreComponent(mixture, component, values, at, best);
    if (score > best) best = score;
  }
  return best;
}

/** The mean and variance of each dimension over the frames that start at `frames`. */
export function moments(
  values: Float32Array,
  frames: readonly number[],
): { mean: Float64Array; variance: Float64Array } {
  const sums = new Float64Array(DIMENSIONS);
  const squares = new Float64Array(DIMENSIONS);
  for (const at of frames) {
    for (let i = 0; i < DIMENSIONS; i++) {
      const value = values[at + i]!;
      sums[i]! += value;
      squares[i]! += value * value;
    }
  }
  const mean = sums.map((sum) => sum / frames.length);
  return { mean, variance: squares.map((sum, i) => Math.max(1e-6, sum / frames.length - mean[i]! ** 2)) };
}

function fitClusters(values: Float32Array, clusters: readonly (readonly number[])[], prior: Float64Array): Mixture {
  const mixture = new Float64Array(clusters.length * COMPONENT_SIZE);
  const total = clusters.reduce((sum, cluster) => sum + cluster.length, 0);
  clusters.forEach((cluster, index) => {
    const { mean, variance } = moments(values, cluster);
    const component = index * COMPONENT_SIZE;
    mixture[component] = Math.log(cluster.length / total);
    for (let i = 0; i < DIMENSIONS; i++) {
      const smoothed = (cluster.length * variance[i]! + PRIOR_FRAMES * prior[i]!) / (cluster.length + PRIOR_FRAMES);
      const floored = Math.max(smoothed, VARIANCE_FLOOR * prior[i]!);
      mixture[component]! -= Math.log(floored) / 2;
      mixture[component + 1 + 2 * i] = mean[i]!;
      mixture[component + 2 + 2 * i] = 0.5 / floored;
    }
  });
  return mixture;
}

/** Cuts a cluster at its mean, in the dimension where it is widest against the prior. */
function split(values: Float32Array, cluster: readonly number[], prior: Float64Array): (readonly number[])[] {
  if (cluster.length < 2 * MIN_FRAMES_PER_COMPONENT) return [cluster];
  const { mean, variance } = moments(values, cluster);
  const widths = variance.map((value, i) => value / prior[i]!);
  const widest = widths.indexOf(Math.max(...widths));
  const isLow = (at: number): boolean => values[at + widest]! < mean[widest]!;
  return [cluster.filter(isLow), cluster.filter((at) => !isLow(at))].filter((half) => half.length > 0);
}

function reassign(values: Float32Array, frames: readonly number[], mixture: Mixture): number[][] {
  const clusters = Array.from({ length: mixture.length / COMPONENT_SIZE }, (): number[] => []);
  for (const at of frames) {
    let best = -Infinity;
    let nearest = 0;
    for (let index = 0; index < clusters.length; index++) {
      const score = scoreComponent(mixture, index * COMPONENT_SIZE, values, at, best);
      if (score > best) {
        best = score;
        nearest = index;
      }
    }
    clusters[nearest]!.push(at);
  }
  return clusters.filter((cluster) => cluster.length > 0);
}

/** Fits up to `components` Gaussians, a power of two, by splitting and reassigning. There must be a frame. */
export function fitMixture(
  values: Float32Array,
  frames: readonly number[],
  components: number,
  prior: Float64Array,
): Mixture {
  let clusters: (readonly number[])[] = [frames];
  for (let size = 1; size < components; size *= 2) {
    clusters = clusters.flatMap((cluster) => split(values, cluster, prior));
    for (let round = 0; round < CLUSTERING_ROUNDS; round++) {
      clusters = reassign(values, frames, fitClusters(values, clusters, prior));
    }
  }
  return fitClusters(values, clusters, prior);
}
