/** A syllable's intonation is a vector of this many numbers. */
export const DIMENSIONS = 3;

/** A hidden state: a Gaussian with no covariance, since the Karhunen-Loève transform has removed it. */
export interface State {
  readonly mean: readonly number[];
  readonly variance: readonly number[];
}

/** One syllable of a hidden Markov chain. Every syllable has the same number of states. */
export interface Link {
  /** Those of the syllable's class. */
  readonly states: readonly State[];
  /** The probability of each state after each of the syllable before, row by row. The first syllable has one row. */
  readonly transitions: readonly number[];
}

/** A vector for each syllable, or undefined where none was observed. */
export type Observations = readonly (readonly number[] | undefined)[];

/** Keeps a vector that no state explains from making every path impossible. */
const LEAST_DENSITY = 1e-30;

/** The density of a vector in a state, but for a constant factor. */
export function density({ mean, variance }: State, vector: readonly number[]): number {
  let exponent = 0;
  let volume = 1;
  for (let axis = 0; axis < DIMENSIONS; axis++) {
    exponent += (vector[axis]! - mean[axis]!) ** 2 / variance[axis]!;
    volume *= variance[axis]!;
  }
  return Math.max(LEAST_DENSITY, Math.exp(-exponent / 2) / Math.sqrt(volume));
}

/**
 * The forward-backward algorithm: the probability of each state of each syllable, one syllable after another, and the log
 * likelihood. `onTransition` hears the probability of each entry of each syllable's transitions.
 */
export function occupancy(
  chain: readonly Link[],
  observed: Observations,
  onTransition?: (syllable: number, entry: number, probability: number) => void,
): { posteriors: Float64Array; logLikelihood: number } {
  const size = chain[0]!.states.length;
  const emissions = new Float64Array(chain.length * size);
  const forward = new Float64Array(chain.length * size);
  let logLikelihood = 0;
  chain.forEach(({ states, transitions }, at) => {
    const vector = observed[at];
    let total = 0;
    for (let to = 0; to < size; to++) {
      let arriving = at === 0 ? transitions[to]! : 0;
      for (let from = 0; at > 0 && from < size; from++) {
        arriving += forward[(at - 1) * size + from]! * transitions[from * size + to]!;
      }
      emissions[at * size + to] = vector ? density(states[to]!, vector) : 1;
      forward[at * size + to] = arriving * emissions[at * size + to]!;
      total += forward[at * size + to]!;
    }
    for (let to = at * size; to < (at + 1) * size; to++) {
      forward[to]! /= total;
      emissions[to]! /= total;
    }
    logLikelihood += Math.log(total);
  });

  const backward = new Float64Array(chain.length * size).fill(1, -size);
  for (let at = chain.length - 1; at > 0; at--) {
    for (let entry = 0; entry < size * size; entry++) {
      const from = (at - 1) * size + Math.floor(entry / size);
      const to = at * size + (entry % size);
      const onward = chain[at]!.transitions[entry]! * emissions[to]! * backward[to]!;
      backward[from]! += onward;
      onTransition?.(at, entry, forward[from]! * onward);
    }
  }
  for (let at = 0; at < forward.length; at++) forward[at]! *= backward[at]!;
  for (let to = 0; to < size; to++) onTransition?.(0, to, forward[to]!);
  return { posteriors: forward, logLikelihood };
}
