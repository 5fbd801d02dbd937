import { planSentence, planText } from "@syntagm/engine/internal";
import { pointsIn } from "../units/assemble.ts";
import { annotationOf, type CutSentence } from "../units/cut-take.ts";
import { type Fragment, marksOf } from "../units/fragments.ts";
import { type Draft, trialVoice } from "./trial-voice.ts";

/** A use within a recorded run of n half-phones counts n to this power, since a long run saves joins. */
const RUN_POWER = 0.3;
/** One count reads at most this many characters, some 8,000 sentences. A longer text gives each count a part. */
const LONGEST_READING = 400_000;
/** This many of the corpus's sentences are enough to tell which fragments are common. */
const ORDERING_SENTENCES = 500;

/** How much each half-phone of a sentence was used: two entries for each phone. */
export type Uses = ReadonlyMap<CutSentence, Float64Array>;

/** The part of a text that the count with this number reads. */
export function partOf(text: string, count: number): string {
  const parts = Math.ceil(text.length / LONGEST_READING);
  const edge = (part: number): number => {
    const place = Math.round((text.length * part) / parts);
    return part === 0 ? 0 : place + Math.max(0, text.slice(place).search(/\. |\n/));
  };
  return parts <= 1 ? text : text.slice(edge(count % parts), edge((count % parts) + 1));
}

/**
 * Counts how often the search chooses the units of some fragments, for a text or for recorded sentences. A recorded
 * sentence is spoken without its own units.
 */
export function countUses(draft: Draft, fragments: readonly Fragment[], script: string | readonly CutSentence[]): Uses {
  const { selector, inventory, ranges } = trialVoice(draft, fragments);
  const counts = new Float64Array(inventory.halves.length);
  const count = (units: Int32Array): void => {
    for (let start = 0, end = 1; start < units.length; end++) {
      if (units[end] === units[end - 1]! + 1) continue;
      for (let i = start; i < end; i++) counts[units[i]!]! += ((end - start) / 2) ** RUN_POWER;
      start = end;
    }
  };
  if (typeof script === "string") for (const plan of planText(script, draft.planner, {})) count(selector.select(plan));
  else {
    for (const recorded of script) {
      const targets = selector.targetsOf(planSentence(annotationOf(recorded), draft.planner, {}));
      count(selector.search(targets, draft.weights, ranges.get(recorded)));
    }
  }

  const uses = new Map<CutSentence, Float64Array>();
  let point = 0;
  for (const fragment of fragments) {
    const { sentence, first } = fragment;
    if (!uses.has(sentence)) uses.set(sentence, new Float64Array(2 * sentence.usable.length));
    uses.get(sentence)!.set(counts.subarray(point, point + pointsIn(fragment) - 1), 2 * first);
    point += pointsIn(fragment);
  }
  return uses;
}

/** How often a finished voice's units are heard: over the start of a text, or else over a sample of its own sentences. */
export function finalUses(draft: Draft, fragments: readonly Fragment[], text: string | undefined): Uses {
  const { sentences } = draft.units;
  const stride = Math.ceil(sentences.length / ORDERING_SENTENCES);
  const script = text === undefined ? sentences.filter((_, i) => i % stride === 0) : partOf(text, 0);
  return countUses(draft, fragments, script);
}

/** Fragments in the order that a page should fetch them: those with most uses for their length first. */
export function mostUsedFirst(fragments: readonly Fragment[], uses: Uses): Fragment[] {
  const densityOf = (fragment: Fragment): number => {
    const { sentence, first, end } = fragment;
    const [firstMark, lastMark] = marksOf(fragment);
    const own = uses.get(sentence)!.subarray(2 * first, 2 * end);
    return own.reduce((sum, count) => sum + count) / (sentence.marks[lastMark]! - sentence.marks[firstMark]!);
  };
  return fragments
    .map((fragment) => ({ fragment, density: densityOf(fragment) }))
    .sort((a, b) => b.density - a.density)
    .map(({ fragment }) => fragment);
}
