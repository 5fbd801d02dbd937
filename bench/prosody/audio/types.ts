import type { CommunicativeType, Plan } from "@syntagm/engine";
import { COMMUNICATIVE_TYPES, quantile } from "@syntagm/utterance";
import { FAMILIES } from "../../../packages/intonation/src/families.ts";
import type { Trial } from "./cues.ts";
import { between, endingOf, type Frame, type Heard, hear, medianOf, peakOf } from "./hear.ts";
import { trainSoftmax } from "./softmax.ts";

/** Each phrase is classed by a classifier that was trained on the other four fifths of the phrases. */
const FOLDS = 5;

/** How many equal stretches of voiced speech are read before the last word, and in it. */
const STRETCHES = { before: 4, last: 8 } as const;

/** For each type that was spoken, how often it was taken for each type. */
export async function confuseTypes(trial: Trial): Promise<number[][]> {
  const { phrases } = trial.texts;
  const plans = phrases.flatMap((text) => COMMUNICATIVE_TYPES.map((type) => planAs(trial, text, type)));
  const examples = (await hear(trial.tts, plans)).map((heard, index) => {
    const phrase = Math.floor(index / COMMUNICATIVE_TYPES.length);
    const features = featuresOf(heard, phrases[phrase]!.split(" ").length);
    return { fold: phrase % FOLDS, label: index % COMMUNICATIVE_TYPES.length, features };
  });
  const table = COMMUNICATIVE_TYPES.map(() => COMMUNICATIVE_TYPES.map(() => 0));
  for (let fold = 0; fold < FOLDS; fold++) {
    const training = examples.filter((example) => example.fold !== fold);
    const classify = trainSoftmax(training, COMMUNICATIVE_TYPES.length);
    for (const { label, features } of examples.filter((example) => example.fold === fold)) {
      table[label]![classify(features)]!++;
    }
  }
  return table;
}

/** A phrase as one type. A type that leaves the sentence open is followed by more, which is not measured. */
export function planAs({ tts, options, texts }: Trial, text: string, type: CommunicativeType): Plan {
  const plan = tts.plan(FAMILIES[type] === "open" ? `${text}, ${texts.sequel}.` : `${text}.`, options);
  const sentence = plan.sentences[0]!;
  const syntagms = sentence.syntagms.with(0, { ...sentence.syntagms[0]!, type });
  return tts.replan({ ...plan, sentences: [{ ...sentence, syntagms }] }, options);
}

/** F0 along the phrase, and the length of its last word. The pause after it is left out. */
function featuresOf({ frames, words }: Heard, wordCount: number): number[] {
  const { startTime, endTime } = words[wordCount - 1]!;
  const all = between(frames, 0, endTime);
  const last = between(frames, startTime, endTime);
  const middle = medianOf(all);
  const pitches = [
    ...stretches(between(frames, 0, startTime), STRETCHES.before),
    ...stretches(last, STRETCHES.last),
    endingOf(all),
    peakOf(last),
    quantile(
      last.map(({ pitch }) => pitch),
      0.1,
    ),
  ].map((pitch) => (Number.isFinite(pitch) ? pitch : middle));
  return [...pitches, endTime - startTime, endTime - all.at(-1)!.time];
}

function stretches(frames: readonly Frame[], count: number): number[] {
  const edge = (index: number) => Math.round((index * frames.length) / count);
  return Array.from({ length: count }, (_, index) => medianOf(frames.slice(edge(index), edge(index + 1))));
}
