import type { Plan, ProsodyOptions, Synthesizer } from "@syntagm/engine";
import { type Phonology, quantile, type Semitones } from "@syntagm/utterance";
import { focusesOf, withFocus } from "./focus.ts";
import { between, endingOf, footOf, hear, peakOf } from "./hear.ts";
import { peaksOnNucleus } from "./peaks.ts";
import type { TextSet } from "./texts/text-set.ts";

/** A voice with one of its models, and what it is to say. */
export interface Trial {
  readonly tts: Synthesizer;
  readonly options: ProsodyOptions;
  readonly phonology: Phonology;
  readonly texts: TextSet;
}

/** How far a yes/no question must end above its statement, and a wh-question below the peak of its nucleus. */
const RISE: Semitones = 3;
const FALL: Semitones = 2;
/** How far a phrase before a comma must end above its statement. */
const CONTINUATION: Semitones = 2;

const share = (passed: readonly boolean[]) => `${Math.round((100 * passed.filter(Boolean).length) / passed.length)}%`;
const summary = (intervals: readonly Semitones[], least: Semitones) =>
  `${share(intervals.map((interval) => interval >= least))} (${quantile(intervals.filter(Number.isFinite), 0.5).toFixed(1)} st)`;

/** The share of yes/no questions that end well above the same words as a statement, and the median interval. */
export async function measureRises({ tts, options, texts }: Trial): Promise<string> {
  const plans = texts.yesNo.flatMap((text) => [tts.plan(`${text}?`, options), tts.plan(`${text}.`, options)]);
  const endings = (await hear(tts, plans)).map(({ frames }) => endingOf(frames));
  return summary(
    texts.yesNo.map((_, index) => endings[2 * index]! - endings[2 * index + 1]!),
    RISE,
  );
}

/** The share of phrases that end higher before a comma than before a full stop, and the median interval. */
export async function measureContinuations({ tts, options, texts }: Trial): Promise<string> {
  const { phrases, sequel } = texts;
  const plans = phrases.flatMap((text) => [tts.plan(`${text}, ${sequel}.`, options), tts.plan(`${text}.`, options)]);
  const endings = (await hear(tts, plans)).map(({ frames, words }, index) => {
    const last = words.at(index % 2 === 0 ? -2 : -1)!;
    return footOf(between(frames, 0, last.endTime));
  });
  return summary(
    phrases.map((_, index) => endings[2 * index]! - endings[2 * index + 1]!),
    CONTINUATION,
  );
}

async function shareThatPeak({ tts, phonology }: Trial, plans: readonly Plan[]): Promise<string> {
  return share((await hear(tts, plans)).map((heard, index) => peaksOnNucleus(plans[index]!, heard, phonology)));
}

/** The share of yes/no questions that peak on the nucleus, where the text puts it. */
export function measurePeaks(trial: Trial): Promise<string> {
  const plans = trial.texts.yesNo.map((text) => trial.tts.plan(`${text}?`, trial.options));
  return shareThatPeak(trial, plans);
}

/** The same share when the nucleus is moved to another word, and when that word has emphasis too. */
export async function measureMovedPeaks(trial: Trial): Promise<string> {
  const { tts, options, texts } = trial;
  const focuses = focusesOf(tts, texts.focused, "?");
  const moved = (emphasised: boolean) => focuses.map((focus) => tts.replan(withFocus(focus, emphasised), options));
  return `${await shareThatPeak(trial, moved(false))}, ${await shareThatPeak(trial, moved(true))}`;
}

/** The share of wh-questions that fall from the start of their nuclear group, and the median fall. */
export async function measureFalls({ tts, options, texts }: Trial): Promise<string> {
  const plans = texts.wh.map((text) => tts.plan(`${text}?`, options));
  const falls = (await hear(tts, plans)).map(({ frames, words }, index) => {
    const { groups, nucleus } = plans[index]!.sentences[0]!.syntagms.at(-1)!;
    const { startTime } = words.at(-groups.slice(nucleus).flatMap((group) => group.words).length)!;
    const last = between(frames, startTime, Number.POSITIVE_INFINITY);
    return peakOf(last) - footOf(last);
  });
  return summary(falls, FALL);
}

/** The share of emphasised words that hold their sentence's highest pitch, and that share without the emphasis. */
export async function measureEmphasis({ tts, options, texts }: Trial): Promise<string> {
  const focuses = focusesOf(tts, texts.focused, ".");
  const onWord = async (plans: readonly Plan[]) =>
    (await hear(tts, plans)).map(({ frames, words }, at) => {
      const peaks = words.map(({ startTime, endTime }) => peakOf(between(frames, startTime, endTime)));
      return peaks.indexOf(Math.max(...peaks)) === focuses[at]!.word;
    });
  const stressed = await onWord(focuses.map((focus) => tts.replan(withFocus(focus, true), options)));
  return `${share(stressed)} (${share(await onWord(focuses.map(({ plan }) => tts.replan(plan, options))))} without)`;
}
