// Remakes origins.bin of English and Hungarian, which tells a name's language by its letters. Remake their data files after it.
//   python scripts/loanwords/origins.py | npx tsx scripts/loanwords/origins.ts /usr/share/hunspell
import { readFileSync, writeFileSync } from "node:fs";
import { ORIGINS, originFeatures } from "../../packages/kit/src/index.ts";
import { withoutEnding } from "../../packages/language-hu/src/foreign.ts";
import { isNative, readIspell } from "../../packages/language-hu/training/ispell.ts";
import { hashText } from "../../packages/linguistic/src/index.ts";
import { packClassifier } from "../../packages/linguistic/training/index.ts";

const LABELS = ORIGINS.length;
const HELD_OUT_EVERY = 20;
const RATE = 0.15;
/** A name teaches this much more than a common word, of which there are many more. */
const NAME_WEIGHT = 3;
/** Of the other languages' common words, one in this many is taken. */
const WORD_EVERY = 2;

interface Example {
  readonly origin: string;
  readonly kind: string;
  readonly word: string;
}

const examples = readFileSync(0, "utf8")
  .trim()
  .split("\n")
  .map((line): Example => {
    const [origin = "", kind = "", word = ""] = line.split("\t");
    return { origin, kind, word };
  });
const hungarian = [
  ...examples.filter(({ origin }) => origin === "hu"),
  ...readIspell(process.argv[2]!)
    .filter(isNative)
    .map(({ written }) => ({
      origin: "hu",
      kind: /^\p{Lu}/u.test(written) ? "name" : "word",
      word: written.toLowerCase(),
    })),
].map((example) => ({ ...example, word: withoutEnding(example.word) }));

/**
 * Logistic regression, learnt twice: the second time with only the `maxWeights` weights that did most in the first.
 * The reader's own language is then favoured until it keeps the share `kept` of its held-out words.
 */
function train(reader: string, own: readonly Example[], maxWeights: number, kept: number): void {
  const ownWords = new Set(own.map(({ word }) => word));
  const others = examples.filter(
    ({ origin, kind, word }, at) =>
      origin !== reader && !ownWords.has(word) && (kind !== "word" || at % WORD_EVERY === 0),
  );
  const rows = new Map<number, number>();
  const rowOf = (hash: number) => rows.get(hash) ?? rows.set(hash, rows.size * LABELS).get(hash)!;
  const all = [...own, ...others]
    .map(({ origin, kind, word }) => ({
      label: ORIGINS.indexOf(origin),
      weight: kind === "word" ? 1 : NAME_WEIGHT,
      features: Int32Array.from(originFeatures(word), rowOf),
      place: hashText(`${word}.`) >>> 0,
    }))
    .sort((a, b) => a.place - b.place);
  const weights = new Float32Array(rows.size * LABELS);
  const [squares, counts] = [new Float32Array(weights.length).fill(1), new Float32Array(weights.length)];
  const scoresOf = (features: Int32Array): number[] => {
    const scores = new Array<number>(LABELS).fill(0);
    for (const row of features) for (let label = 0; label < LABELS; label++) scores[label]! += weights[row + label]!;
    return scores;
  };
  const learn = () => {
    for (const { label: truth, weight, features, place } of all) {
      if (place % HELD_OUT_EVERY === 0) continue;
      const odds = scoresOf(features).map(Math.exp);
      const sum = odds.reduce((a, b) => a + b);
      for (let label = 0; label < LABELS; label++) {
        const error = weight * (Number(label === truth) - odds[label]! / sum);
        if (Math.abs(error) < 0.01) continue;
        for (const row of features) {
          counts[row + label]! += Math.abs(error);
          squares[row + label]! += error * error;
          weights[row + label]! += (RATE * error) / Math.sqrt(squares[row + label]!);
        }
      }
    }
  };
  learn();
  const worth = weights.map((weight, at) => Math.abs(weight) * Math.sqrt(counts[at]!));
  const floor = worth.toSorted().at(-maxWeights)!;
  // An infinite sum of squares stops a weight from learning.
  for (const [at, value] of worth.entries())
    [weights[at], squares[at]] = value < floor ? [0, Infinity] : [weights[at]!, 1];
  learn();
  learn();

  const home = ORIGINS.indexOf(reader);
  const heldOut = all.filter(({ place }) => place % HELD_OUT_EVERY === 0);
  const shortfalls = heldOut
    .filter(({ label }) => label === home)
    .map(({ features }) => scoresOf(features))
    .map((scores) => Math.max(...scores) - scores[home]!)
    .sort((a, b) => a - b);
  // Each word has the feature of its edge twice.
  weights[rowOf(originFeatures("")[0]!) + home]! += shortfalls[Math.floor(kept * shortfalls.length)]! / 2;
  const byFeature = new Map(Array.from(rows, ([hash, row]) => [hash, weights.subarray(row, row + LABELS)]));
  const bytes = packClassifier(byFeature, maxWeights + 1);
  writeFileSync(new URL(`../../packages/language-${reader}/training/origins.bin`, import.meta.url), bytes);
  const names = heldOut.filter(({ label, weight }) => label !== home && weight > 1);
  const guesses = names.map(({ features }) => scoresOf(features)).map((scores) => scores.indexOf(Math.max(...scores)));
  const [right, missed] = [
    guesses.filter((label, at) => label === names[at]!.label),
    guesses.filter((label) => label === home),
  ];
  console.log(
    `${reader}: of ${names.length} held-out foreign names ${right.length} are placed, and ${missed.length} taken for its own`,
  );
}

train("hu", hungarian, 30_000, 0.955);
train(
  "en",
  examples.filter(({ origin }) => origin === "en"),
  16_000,
  0.92,
);
