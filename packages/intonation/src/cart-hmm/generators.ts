import { DIMENSIONS, density, type Link, occupancy } from "./chain.ts";

/** A way to find a likely vector for each syllable of a chain. */
export type Generator = (chain: readonly Link[]) => (readonly number[])[];

/** The contour hardly moves after this many rounds of expectation and maximization. */
const EM_ROUNDS = 4;

/** Maximizes the joint probability of states and vectors: the means along the best path. */
export const generateByViterbi: Generator = (chain) => {
  let scores = [0];
  const origins = chain.map(({ states, transitions }) => {
    const arrivals = states.map((state, to) => {
      const options = scores.map((score, from) => score + Math.log(transitions[from * states.length + to]!));
      const best = Math.max(...options);
      return { from: options.indexOf(best), score: best + Math.log(density(state, state.mean)) };
    });
    scores = arrivals.map(({ score }) => score);
    return arrivals;
  });
  const vectors: (readonly number[])[] = [];
  let state = scores.indexOf(Math.max(...scores));
  for (let at = chain.length - 1; at >= 0; at--) {
    vectors[at] = chain[at]!.states[state]!.mean;
    state = origins[at]![state]!.from;
  }
  return vectors;
};

/** Climbs towards a maximum of the probability of the vectors alone, over all paths. It starts with nothing observed. */
export function generateByEm(chain: readonly Link[], rounds = EM_ROUNDS): (readonly number[])[] {
  let vectors: number[][] = [];
  for (let round = 0; round < rounds; round++) {
    const { posteriors } = occupancy(chain, vectors);
    vectors = chain.map(({ states }, at) => {
      const vector: number[] = [];
      for (let axis = 0; axis < DIMENSIONS; axis++) {
        let sum = 0;
        let precision = 0;
        for (let state = 0; state < states.length; state++) {
          const { mean, variance } = states[state]!;
          const weight = posteriors[at * states.length + state]! / variance[axis]!;
          sum += weight * mean[axis]!;
          precision += weight;
        }
        vector.push(sum / precision);
      }
      return vector;
    });
  }
  return vectors;
}
