import { DIMENSIONS, type Observations, occupancy, type State } from "./chain.ts";
import { chainOf, type SyllableClass } from "./model.ts";

/** A recorded syntagm: the class and the vector of each syllable. */
export interface Sequence {
  readonly classes: readonly number[];
  readonly vectors: Observations;
}

/** The likelihood of unseen sentences has levelled off after this many rounds. */
const ROUNDS = 6;

/** The first states lie this many of their class's deviations apart along the first dimension, which is height. */
const FIRST_SPACING = 0.9;

/** A state's class counts as this many examples of its mean. */
const CLASS_WEIGHT = 5;

/** What holds after any class counts as this many examples of a transition from one state of a certain class. */
const BACK_OFF_WEIGHT = 10;

/** A pair of classes that met less often gets no transitions of its own. */
const LEAST_MEETINGS = 40;

/** No state is narrower than the precision that it is stored in. */
const LEAST_VARIANCE = 0.01;

const hundredths = (value: number) => Math.round(100 * value) / 100 + 0;
const total = (values: ArrayLike<number>) => Array.from(values).reduce((sum, value) => sum + value, 0);

/** The weight of some vectors, and their sums and sums of squares. */
class Moments {
  weight = 0;
  readonly sums = new Float64Array(DIMENSIONS);
  readonly squares = new Float64Array(DIMENSIONS);

  add(vector: readonly number[], weight: number): void {
    this.weight += weight;
    for (let axis = 0; axis < DIMENSIONS; axis++) {
      this.sums[axis]! += weight * vector[axis]!;
      this.squares[axis]! += weight * vector[axis]! ** 2;
    }
  }
}

/** Splits each class into `size` hidden states, and trains them and their transitions by expectation-maximization. */
export function estimateClasses(recorded: readonly Sequence[], count: number, size: number): SyllableClass[] {
  const moments = Array.from({ length: count }, () => new Moments());
  for (const { classes, vectors } of recorded) {
    vectors.forEach((vector, at) => {
      if (vector) moments[classes[at]!]!.add(vector, 1);
    });
  }
  const wholes = moments.map((whole) => statesOf([whole], [0, 0, 0], Number.EPSILON)[0]!);
  const sequences = recorded.map((sequence) => withoutRegister(sequence, wholes));
  let classes = wholes.map(({ mean, variance }): SyllableClass => {
    const spacing = FIRST_SPACING * Math.sqrt(variance[0]!);
    const states = Array.from({ length: size }, (_, state) => ({
      mean: mean.with(0, mean[0]! + spacing * (state - (size - 1) / 2)),
      variance: variance.with(0, variance[0]! / size),
    }));
    return { states, initial: new Array(size).fill(1), after: {}, afterOthers: new Array(size * size).fill(1) };
  });
  for (let round = 0; round < ROUNDS; round++) classes = reestimate(sequences, classes, wholes);
  return classes;
}

/**
 * Takes out how high the whole syntagm was said, which its words do not tell. Left in, the states would learn to stay
 * high or low throughout, and the best path would be one of the two.
 */
function withoutRegister({ classes, vectors }: Sequence, wholes: readonly State[]): Sequence {
  const offsets = vectors.flatMap((vector, at) => (vector ? [vector[0]! - wholes[classes[at]!]!.mean[0]!] : []));
  const register = total(offsets) / (offsets.length + 1);
  return { classes, vectors: vectors.map((vector) => vector?.with(0, vector[0]! - register)) };
}

function reestimate(sequences: readonly Sequence[], old: readonly SyllableClass[], wholes: readonly State[]) {
  const size = old[0]!.states.length;
  const tallies = old.map(({ states }) => ({
    moments: states.map(() => new Moments()),
    initial: new Float64Array(size),
    after: old.map(() => new Float64Array(size * size)),
  }));
  for (const { classes, vectors } of sequences) {
    const { posteriors } = occupancy(chainOf(classes, old), vectors, (at, entry, probability) => {
      const { initial, after } = tallies[classes[at]!]!;
      (at === 0 ? initial : after[classes[at - 1]!]!)[entry]! += probability;
    });
    vectors.forEach((vector, at) => {
      const { moments } = tallies[classes[at]!]!;
      for (let state = 0; vector && state < size; state++) moments[state]!.add(vector, posteriors[at * size + state]!);
    });
  }
  return tallies.map(({ moments, initial, after }, number): SyllableClass => {
    const pooled = after[0]!.map((_, entry) => total(after.map((counts) => counts[entry]!)));
    const afterOthers = percentages(pooled, size, () => 1);
    const own = after.flatMap((counts, before) =>
      total(counts) < LEAST_MEETINGS
        ? []
        : [[before, percentages(counts, size, (entry) => (BACK_OFF_WEIGHT * afterOthers[entry]!) / 100)]],
    );
    return {
      states: statesOf(moments, wholes[number]!.mean, CLASS_WEIGHT),
      initial: percentages(initial, size, () => 1),
      after: Object.fromEntries(own),
      afterOthers,
    };
  });
}

/** The states of a class share their variance. Otherwise generation takes the narrowest, however rare it is. */
function statesOf(moments: readonly Moments[], prior: readonly number[], priorWeight: number): State[] {
  const means = moments.map(({ weight, sums }) =>
    prior.map((value, axis) => (sums[axis]! + priorWeight * value) / (weight + priorWeight)),
  );
  const variance = prior.map((_, axis) => {
    const errors = moments.map(({ weight, sums, squares }, state) => {
      const mean = means[state]![axis]!;
      return squares[axis]! - 2 * mean * sums[axis]! + weight * mean ** 2;
    });
    const weight = total(moments.map((state) => state.weight));
    return Math.max(LEAST_VARIANCE, hundredths(total(errors) / Math.max(1, weight)));
  });
  return means.map((mean) => ({ mean: mean.map(hundredths), variance }));
}

/** Turns each row of counts into probabilities, none of which is zero. */
function percentages(counts: Float64Array, size: number, prior: (entry: number) => number): number[] {
  const padded = counts.map((count, entry) => count + prior(entry));
  return Array.from(padded, (count, entry) => {
    const row = entry - (entry % size);
    return Math.max(1, Math.round((100 * count) / total(padded.subarray(row, row + size))));
  });
}
