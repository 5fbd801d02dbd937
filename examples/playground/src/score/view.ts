import type { PhoneTiming, WordTiming } from "syntagm";
import type { TimeSpan } from "../page/player.ts";
import type { Edit } from "../plan/edits.ts";
import { type Anchor, anchorsOf, type Place, targetsOf } from "../plan/melody.ts";
import { type Phrase, phonesOf, phrasesOf, wordsOf } from "../plan/phrases.ts";
import type { Take } from "../plan/take.ts";

/** Semitones of room to drag into, above and below what the model predicted. */
const HEADROOM = 4;
/** Semitones between a moved point and the edge, so that it can be dragged further next time. */
const MARGIN = 2;

/** The ends of the pitch axis, in semitones. All phrases share it, so that their heights can be compared. */
export interface PitchAxis {
  readonly low: number;
  readonly high: number;
}

/** All that is drawn for one phrase. Its syntagm is the model's, before any bends. */
export interface PhraseView extends Phrase, TimeSpan {
  readonly edit: Edit;
  readonly anchors: readonly Anchor[];
  readonly speech: Take["speech"];
  readonly words: readonly WordTiming[];
  readonly phones: readonly PhoneTiming[];
  readonly axis: PitchAxis;
  /** The largest amplitude in the whole speech. */
  readonly peak: number;
}

/** A take, phrase by phrase. */
export function viewsOf({ predicted, plan, edits, vowels, speech }: Take): PhraseView[] {
  const phrases = phrasesOf(predicted);
  const axis = { low: Number.POSITIVE_INFINITY, high: Number.NEGATIVE_INFINITY };
  const include = (list: readonly Phrase[], room: number): void => {
    for (const { value } of list.flatMap(({ syntagm }) => targetsOf(syntagm))) {
      axis.low = Math.min(axis.low, value - room);
      axis.high = Math.max(axis.high, value + room);
    }
  };
  include(phrases, HEADROOM);
  include(phrasesOf(plan), MARGIN);
  let peak = Number.EPSILON;
  for (const sample of speech.samples) peak = Math.max(peak, Math.abs(sample));
  return phrases.map((phrase) => {
    const planned = wordsOf(phrase.syntagm);
    const words = speech.words.slice(phrase.firstWord, phrase.firstWord + planned.length);
    const phones = speech.phones.slice(phrase.firstPhone, phrase.firstPhone + phonesOf(planned).length);
    const times = { startTime: phones[0]!.startTime, endTime: phones.at(-1)!.endTime };
    const anchors = anchorsOf(phrase.syntagm, vowels);
    return { ...phrase, ...times, anchors, edit: edits.get(phrase.key) ?? {}, speech, words, phones, axis, peak };
  });
}

/** A time as a percentage of the phrase's width. */
export const xOf = ({ startTime, endTime }: TimeSpan, time: number): number =>
  (100 * (time - startTime)) / (endTime - startTime);

/** A place in the plan as a percentage of the width. It goes by where its phone was heard, not where it was planned. */
export function xOfPlace(view: PhraseView, { phone, at }: Place): number {
  const { startTime, endTime } = view.phones[phone]!;
  return xOf(view, startTime + at * (endTime - startTime));
}

/** Semitones as a percentage of the height, from the top. */
export const yOf = ({ low, high }: PitchAxis, pitch: number): number => (100 * (high - pitch)) / (high - low);

/** Lays an element over a stretch of the phrase. */
export function spanning<Laid extends HTMLElement>(element: Laid, view: TimeSpan, span: TimeSpan): Laid {
  element.style.left = `${xOf(view, span.startTime)}%`;
  element.style.width = `${xOf(view, span.endTime) - xOf(view, span.startTime)}%`;
  return element;
}

/** The attributes of an SVG whose coordinates are percentages, so that it fits any width without being redrawn. */
export const STRETCHED = { viewBox: "0 0 100 100", preserveAspectRatio: "none", "aria-hidden": "true" } as const;

/** A point of an SVG path. */
export const point = (x: number, y: number): string => `${x.toFixed(2)} ${y.toFixed(2)}`;
