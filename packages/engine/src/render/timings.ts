import type { Rendering } from "@syntagm/acoustic";
import {
  type Hertz,
  type PhoneSet,
  type PlannedSentence,
  type Seconds,
  type Viseme,
  wordsOf,
} from "@syntagm/utterance";

/** A stretch of the audio. */
export interface TimeSpan {
  readonly startTime: Seconds;
  readonly endTime: Seconds;
}

/** When a sentence is heard, and where it is in the source text, in UTF-16 code units. `end` is exclusive. */
export interface SentenceTiming extends TimeSpan {
  readonly start: number;
  readonly end: number;
}

/** When a word is heard, and where it is in the source text. "$3" makes two words, and both have its offsets. */
export interface WordTiming extends SentenceTiming {
  /** As spoken, in lower case. */
  readonly text: string;
  /** As written, with its punctuation and the space after it. Only the first of the words of "$3" has any. */
  readonly caption: string;
}

/** When a phone is heard. Pauses are the gaps between phones. */
export interface PhoneTiming extends TimeSpan {
  readonly symbol: string;
  /** The shape of the mouth. */
  readonly viseme: Viseme;
}

/** When a mark is passed. */
export interface MarkTiming {
  readonly name: string;
  readonly time: Seconds;
}

/** What is heard when. These are the times at which the units were placed, not predictions. */
export interface Timings {
  readonly sentences: readonly SentenceTiming[];
  readonly words: readonly WordTiming[];
  readonly phones: readonly PhoneTiming[];
  readonly marks: readonly MarkTiming[];
}

/** The timings of a rendered sentence. */
export function timingsOf(
  sentence: PlannedSentence,
  { samples: { length }, starts, ends }: Rendering,
  sampleRate: Hertz,
  phoneSet: PhoneSet,
): Timings {
  const words: WordTiming[] = [];
  const phones: PhoneTiming[] = [];
  const marks: MarkTiming[] = [];
  const pauseEnd = (): Seconds => (starts[2 * phones.length] ?? length) / sampleRate;
  for (const word of wordsOf(sentence)) {
    const startTime = starts[2 * phones.length]! / sampleRate;
    for (const syllable of word.syllables) {
      for (const { symbol } of syllable.phones) {
        const unit = 2 * phones.length;
        const { viseme } = phoneSet.get(symbol)!;
        phones.push({ symbol, viseme, startTime: starts[unit]! / sampleRate, endTime: ends[unit + 1]! / sampleRate });
      }
    }
    for (const name of word.marks ?? []) marks.push({ name, time: startTime });
    const { text, caption = `${text} `, start, end } = word;
    const { endTime } = phones.at(-1)!;
    words.push({ text, caption, start, end, startTime, endTime });
    for (const { name, after } of word.pauseMarks ?? [])
      marks.push({ name, time: Math.min(endTime + after / 1000, pauseEnd()) });
  }
  const endTime = words.at(-1)?.endTime ?? length / sampleRate;
  for (const name of sentence.marks ?? []) marks.push({ name, time: endTime });
  const sentences =
    words.length > 0 ? [{ start: sentence.start, end: sentence.end, startTime: words[0]!.startTime, endTime }] : [];
  return { sentences, words, phones, marks: marks.sort((a, b) => a.time - b.time) };
}
