import { TARGETS_PER_GROUP } from "@syntagm/utterance";
import { CLASSINGS, type Classing } from "./classes.ts";
import { type Communicative, RESIDUAL_STEPS_PER_UNIT } from "./model.ts";

/** A recorded accent group. */
export interface GroupExample {
  readonly classes: Readonly<Record<Classing, string>>;
  /** What is not yet explained at each target point, in contour units. Fitting updates it. */
  readonly residual: Float64Array;
  readonly weights: readonly number[];
}

/** A class's mean is drawn towards zero as if by this many examples, which leaves it to the broader classes. */
const PRIOR_WEIGHT: Readonly<Record<Classing, number>> = {
  role: 4,
  type: 8,
  place: 15,
  elapsed: 20,
  remaining: 20,
  head: 20,
  tail: 20,
  onset: 20,
  vowel: 60,
  speech: 30,
  next: 30,
  sentence: 15,
  leader: 30,
  word: 15,
  contour: 50,
};

/** A class with fewer examples would add almost nothing but bytes. */
const MIN_EXAMPLES = 4;

/** Only so many of the commonest classes are kept. It bounds the words, which would grow with the corpus. */
const MOST_CLASSES = 400;

/** Rounds of fitting each classing to what the others leave. The error has stopped falling by then. */
const ROUNDS = 8;

/** A point further than this from its prediction, in contour units, pulls no harder for being further. */
const OUTLIER = 1.2;

/**
 * Averages, column by column, what the general contour and the other classes leave unexplained in each class.
 * Averages are drawn towards zero the thinner the class is, which leaves the broader classes to speak for it.
 */
export function fitMeanResiduals(examples: readonly GroupExample[]): Communicative["residuals"] {
  const tables = CLASSINGS.map((classing) => ({ classing, classes: classify(examples, classing) }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const { classing, classes } of tables) {
      for (const { members, mean } of classes) refit(members, mean, PRIOR_WEIGHT[classing]);
    }
  }
  return Object.fromEntries(
    tables.map(({ classing, classes }) => [
      classing,
      Object.fromEntries(classes.map(({ name, mean }) => [name, toSteps(mean)])),
    ]),
  );
}

/** Contour units as they are stored. */
export function toSteps(values: ArrayLike<number>): number[] {
  // Adding zero turns -0, which JSON cannot hold, into 0.
  return Array.from(values, (value) => Math.round(value * RESIDUAL_STEPS_PER_UNIT) + 0);
}

/** The items that share each name, in order of first appearance. */
export function byName<Item>(items: readonly Item[], nameOf: (item: Item) => string): [string, Item[]][] {
  const found = new Map<string, Item[]>();
  for (const item of items) {
    const name = nameOf(item);
    if (!found.has(name)) found.set(name, []);
    found.get(name)!.push(item);
  }
  return [...found];
}

function classify(examples: readonly GroupExample[], classing: Classing) {
  return byName(examples, ({ classes }) => classes[classing])
    .filter(([, members]) => members.length >= MIN_EXAMPLES)
    .sort(([, a], [, b]) => b.length - a.length)
    .slice(0, MOST_CLASSES)
    .map(([name, members]) => ({ name, members, mean: new Float64Array(TARGETS_PER_GROUP) }));
}

function refit(members: readonly GroupExample[], mean: Float64Array, priorWeight: number): void {
  for (let point = 0; point < TARGETS_PER_GROUP; point++) {
    let total = 0;
    let support = priorWeight;
    for (const { residual, weights } of members) {
      const weight = weights[point]! * Math.min(1, OUTLIER / Math.abs(residual[point]!));
      total += weight * (residual[point]! + mean[point]!);
      support += weight;
    }
    const change = total / support - mean[point]!;
    mean[point]! += change;
    for (const { residual } of members) residual[point]! -= change;
  }
}
