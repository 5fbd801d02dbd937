import { type Milliseconds, type Phonology, type PlannedSentence, phonesOf, quantile } from "@syntagm/utterance";
import { CONTEXT_COUNT, type Context, contextsOf, equivalenceClass, type Kind } from "./context.ts";
import type { Coefficients, Lengths, LengthTable } from "./tables.ts";
import { classesOf, generalLengths } from "./untrained.ts";

/** What a broader class says counts as this many recorded examples. */
const FALL_BACK_WEIGHT = 4;

/** A phone this many times longer than its like has swallowed a pause or a word, and counts as no longer than that. */
const LONGEST_RATIO = 2.5;

interface Example extends Context {
  readonly ms: Milliseconds;
}

/** Learns each phone's mean length and sixteen coefficients. A thin context leans on the phone's equivalence class. */
export function trainCoefficients(annotation: readonly PlannedSentence[], phonology: Phonology): Coefficients {
  const examples = annotation.flatMap((sentence) => {
    const phones = phonesOf(sentence);
    return contextsOf(phones, phonology)
      .map((context, index): Example => ({ ...context, ms: phones[index]!.phone.ms }))
      .filter(({ ms }) => ms > 0);
  });
  const pace = paceOf(examples);

  const table = (kind: Kind): LengthTable => {
    const ofKind = examples.filter((example) => example.kind === kind);
    const phones: Record<string, Lengths> = {};
    const classes: Record<string, Lengths> = {};
    for (const [name, member] of classesOf(phonology, kind)) {
      const ofClass = ofKind.filter(({ sound }) => equivalenceClass(sound) === name);
      const general = generalLengths(member, kind);
      const broad = estimate(ofClass, { ...general, ms: general.ms * pace });
      classes[name] = broad;
      for (const sound of new Set(ofClass.map((example) => example.sound))) {
        phones[sound.symbol] = estimate(
          ofClass.filter((example) => example.sound === sound),
          broad,
        );
      }
    }
    return { phones, classes };
  };
  return { accented: table("accented"), unaccented: table("unaccented"), consonant: table("consonant") };
}

/** How much longer the speaker's phones are than the general ones, for classes that were never recorded. */
function paceOf(examples: readonly Example[]): number {
  if (examples.length === 0) return 1;
  return quantile(
    examples.map(({ sound, kind, ms }) => ms / generalLengths(sound, kind).ms),
    0.5,
  );
}

function estimate(examples: readonly Example[], broader: Lengths): Lengths {
  const cells = Array.from({ length: CONTEXT_COUNT }, (_, context) =>
    capped(examples.filter(({ factors }) => factors === context).map(({ ms }) => ms)),
  );
  const expected = broader.percent.map((percent) => (broader.ms * percent) / 100);
  const total = sum(cells.flat());
  // Comparing context by context keeps a phone that was only heard before pauses from seeming long everywhere.
  const totalExpected = sum(cells.map((cell, context) => cell.length * expected[context]!));
  const padding = FALL_BACK_WEIGHT * broader.ms;
  const scale = (total + padding) / (totalExpected + padding);
  const ms = Math.max(1, Math.round(examples.length > 0 ? total / examples.length : broader.ms));
  const percent = cells.map((cell, context) => {
    const length = (sum(cell) + FALL_BACK_WEIGHT * scale * expected[context]!) / (cell.length + FALL_BACK_WEIGHT);
    return Math.round((100 * length) / ms);
  });
  return { ms, percent };
}

function capped(lengths: readonly Milliseconds[]): Milliseconds[] {
  const longest = LONGEST_RATIO * quantile(lengths, 0.5);
  return lengths.map((ms) => Math.min(ms, longest));
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
