import { clockTime, type Seconds } from "@syntagm/utterance";
import type { Timings, WordTiming } from "../../render/timings.ts";
import { oneLine, type TimingsWriter } from "./writer.ts";

/** Broadcasters' limit for a line of a subtitle, which has at most two. */
const LINE_LENGTH = 42;
/** A subtitle does not stay up through a longer silence. */
const LONG_PAUSE: Seconds = 1.5;
/** A cut at punctuation is worth this many characters of imbalance. */
const PUNCTUATION_BONUS = 24;
/** It has no width, and it keeps a player from seeing a tag, for SRT has no escapes. */
const WORD_JOINER = "\u2060";

interface Phrase {
  text: string;
  readonly startTime: Seconds;
  endTime: Seconds;
}

/** WebVTT, with a cue for each sentence, or several for a long one. */
export function vttWriter(): TimingsWriter {
  const escaped = (text: string): string =>
    text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
  return {
    add: (timings) => [
      cuesOf(timings)
        .map((cue) => `\n${timesOf(cue, ".")}\n${escaped(cue.text)}\n`)
        .join(""),
    ],
    frame: () => ["WEBVTT\n", ""],
  };
}

/** SubRip, with the same cues. */
export function srtWriter(): TimingsWriter {
  let count = 0;
  const escaped = (text: string): string => text.replace(/[<{\\]|--(?=>)/g, `$&${WORD_JOINER}`);
  return {
    add: (timings) => [
      cuesOf(timings)
        .map((cue) => `${++count}\n${timesOf(cue, ",")}\n${escaped(cue.text)}\n\n`)
        .join(""),
    ],
    frame: () => ["", ""],
  };
}

function timesOf({ startTime, endTime }: Phrase, point: string): string {
  return `${clockTime(startTime)} --> ${clockTime(endTime)}`.replaceAll(".", point);
}

function cuesOf({ sentences, words }: Timings): Phrase[] {
  let next = 0;
  return sentences.flatMap(({ endTime }) => {
    const first = next;
    while (next < words.length && words[next]!.endTime <= endTime) next++;
    return cut(writtenWords(words.slice(first, next)));
  });
}

/** Joins the spoken words of each written one. */
function writtenWords(words: readonly WordTiming[]): Phrase[] {
  const written: Phrase[] = [];
  for (const { caption, startTime, endTime } of words) {
    const last = written.at(-1);
    if (last && (caption === "" || (!last.text.endsWith(" ") && last.text.length < LINE_LENGTH)))
      Object.assign(last, { text: last.text + caption, endTime });
    else written.push({ text: caption, startTime, endTime });
  }
  return written;
}

const textOf = (words: readonly Phrase[]): string => oneLine(words.map(({ text }) => text).join(""));

function cut(words: readonly Phrase[]): Phrase[] {
  const text = textOf(words);
  if (text === "") return [];
  const pause = words.findIndex((word, i) => i > 0 && word.startTime - words[i - 1]!.endTime > LONG_PAUSE);
  const span = { startTime: words[0]!.startTime, endTime: words.at(-1)!.endTime };
  if (pause < 0 && (text.length <= LINE_LENGTH || words.length === 1)) return [{ ...span, text }];
  const even = middleOf(words, 0);
  const lines = [words.slice(0, even), words.slice(even)].map(textOf).filter(Boolean);
  if (pause < 0 && lines.every((line) => line.length <= LINE_LENGTH)) return [{ ...span, text: lines.join("\n") }];
  const at = pause > 0 ? pause : middleOf(words, PUNCTUATION_BONUS);
  return [...cut(words.slice(0, at)), ...cut(words.slice(at))];
}

/** The index of the word before which two or more are best halved. */
function middleOf(words: readonly Phrase[], bonus: number): number {
  let imbalance = -words.reduce((sum, { text }) => sum + text.length, 0);
  const costs = words.slice(0, -1).map(({ text }) => {
    imbalance += 2 * text.length;
    return Math.abs(imbalance) - (/[,;:—)]\s*$/.test(text) ? bonus : 0);
  });
  return 1 + costs.indexOf(Math.min(...costs));
}
