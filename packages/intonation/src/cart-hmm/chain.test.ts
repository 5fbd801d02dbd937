import fc from "fast-check";
import { expect, it } from "vitest";
import { density, occupancy } from "./chain.ts";
import { estimateClasses } from "./estimate.ts";
import { generateByEm, generateByViterbi } from "./generators.ts";
import { karhunenLoeve } from "./transform.ts";

const SIZE = 3;
const some = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const tenths = (min, max) => fc.integer({ min, max }).map((value) => value / 10);
const anyState = fc.record({ mean: some(tenths(-20, 20), 3), variance: some(tenths(2, 20), 3) });
const anyLink = fc.record({ states: some(anyState, SIZE), transitions: some(tenths(1, 9), SIZE * SIZE) });
const anyChain = fc.array(anyLink, { minLength: 1, maxLength: 4 });

/** The joint probability of every path, when `vectorAt` gives what is observed at a syllable in a state. */
function allPaths(chain, vectorAt) {
  return Array.from({ length: SIZE ** chain.length }, (_, code) => {
    const path = chain.map((_, at) => Math.floor(code / SIZE ** at) % SIZE);
    const probability = chain.reduce(
      (product, { states, transitions }, at) =>
        product *
        transitions[(path[at - 1] ?? 0) * SIZE + path[at]] *
        density(states[path[at]], vectorAt(at, path[at])),
      1,
    );
    return { path, probability };
  });
}
const total = (paths) => paths.reduce((sum, { probability }) => sum + probability, 0);

it("finds the posteriors that summing over every path finds", () => {
  fc.assert(
    fc.property(anyChain, some(some(tenths(-20, 20), 3), 4), (chain, vectors) => {
      const paths = allPaths(chain, (at) => vectors[at]);
      const { posteriors, logLikelihood } = occupancy(chain, vectors);
      expect(logLikelihood).toBeCloseTo(Math.log(total(paths)));
      expect(posteriors[1]).toBeCloseTo(total(paths.filter(({ path }) => path[0] === 1)) / total(paths));
    }),
  );
});

it("generates by Viterbi's algorithm what exhaustive search finds", () => {
  fc.assert(
    fc.property(anyChain, (chain) => {
      const best = (vectorAt) => Math.max(...allPaths(chain, vectorAt).map(({ probability }) => Math.log(probability)));
      const vectors = generateByViterbi(chain);
      expect(best((at) => vectors[at])).toBeCloseTo(best((at, state) => chain[at].states[state].mean));
    }),
  );
});

it("never loses likelihood in a round of generation by EM", () => {
  fc.assert(
    fc.property(anyChain, fc.integer({ min: 1, max: 4 }), (chain, rounds) => {
      const after = (count) => occupancy(chain, generateByEm(chain, count)).logLikelihood;
      expect(after(rounds + 1)).toBeGreaterThan(after(rounds) - 1e-9);
    }),
  );
});

it("learns two hidden states that alternate within one class", () => {
  const sequences = Array.from({ length: 60 }, (_, take) => ({
    classes: new Array(8).fill(0),
    vectors: Array.from({ length: 8 }, (_, at) => [
      ((take + at) % 2 ? 1 : -1) + 0.2 * Math.sin(7 * take + 3 * at),
      0,
      0,
    ]),
  }));
  const [{ states, after }] = estimateClasses(sequences, 1, 2);
  expect(states.map(({ mean }) => mean[0])).toEqual([expect.closeTo(-1, 1), expect.closeTo(1, 1)]);
  expect(Math.min(after[0][1], after[0][2])).toBeGreaterThan(95);
});

it("transforms vectors into uncorrelated dimensions, and back", () => {
  const vectors = fc
    .sample(some(fc.integer({ min: -99, max: 99 }), 3), 300)
    .map(([a, b, c]) => [a, a + b, 3 * a + b + c]);
  const { centre, axes, apply } = karhunenLoeve(vectors);
  const moved = vectors.map(apply);
  const moment = (a, b) => moved.reduce((sum, vector) => sum + vector[a] * vector[b], 0) / moved.length;
  for (const [a, b] of [
    [0, 1],
    [0, 2],
    [1, 2],
  ]) {
    expect(moment(a, b)).toBeCloseTo(0);
    expect(moment(a, a)).toBeGreaterThan(moment(b, b));
  }
  const back = centre.map((mean, point) =>
    moved[7].reduce((sum, value, axis) => sum + value * axes[axis][point], mean),
  );
  expect(back).toEqual(vectors[7].map((value) => expect.closeTo(value)));
});
