import { chunkAt, type SpeechData } from "@syntagm/engine/internal";
import type { Seconds } from "@syntagm/utterance";
import type { Place } from "../protocol.ts";

/** Speech that starts in mid-phrase fades in for as long as the page fades out what it cuts. */
const FADE: Seconds = 0.005;

/** Times that stand for one sample may differ by this much after sums. */
const ROUNDING: Seconds = 1e-6;

/** A part of an utterance. Its timings count from the utterance's start. */
export interface Part extends SpeechData {
  readonly startTime: Seconds;
  /** The number of its first sentence in the utterance. */
  readonly firstSentence: number;
  /** The number of its first word in that sentence. */
  readonly firstWord: number;
  /** Whether it is only the start of the next part, sent ahead. */
  readonly opening?: boolean;
}

/** The number in a part of the first word at or after a place, or −1. */
export function wordAt({ words, sentences, firstSentence }: Part, place: Place): number {
  if ("offset" in place) return words.findIndex(({ end }) => end > place.offset);
  const from = sentences[place.sentence - firstSentence]?.startTime ?? Infinity;
  return place.word ?? words.findIndex(({ startTime }) => startTime >= from);
}

/** What is left of a part from one of its words on, moved so that this word comes at `time`. */
export function fromWord(part: Part, index: number, time: Seconds): Part {
  const { sampleRate } = part;
  const { startTime } = part.words[index]!;
  const samples = part.samples.slice(Math.round((startTime - part.startTime) * sampleRate));
  const fade = Math.min(samples.length, Math.round(FADE * sampleRate));
  for (let i = 0; i < fade; i++) samples[i]! *= i / fade;
  const sentences = part.sentences.filter(({ endTime }) => endTime > startTime + ROUNDING);
  const rest = {
    ...part,
    samples,
    sentences: sentences.map((sentence) => ({ ...sentence, startTime: Math.max(sentence.startTime, startTime) })),
    words: part.words.slice(index),
    phones: part.phones.filter((phone) => phone.startTime > startTime - ROUNDING),
    marks: part.marks.filter((mark) => mark.time > startTime - ROUNDING),
  };
  return {
    ...chunkAt(rest, (time - startTime) * sampleRate),
    startTime: time,
    firstSentence: part.firstSentence + part.sentences.length - sentences.length,
    firstWord: index,
  };
}
