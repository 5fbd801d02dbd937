// What did not match, told so that a person can find it.
import type { Seconds } from "@syntagm/utterance";
import type { DroppedTake } from "../annotated-take.ts";
import { FRAME_RATE, type SpeechRun } from "./runs.ts";
import type { Match } from "./search.ts";
import type { LongText } from "./text-chain.ts";

/** Less sound than this between two sentences is a breath or a click. */
const SHORTEST_LISTED: Seconds = 0.6;
const QUOTED_CHARACTERS = 60;
const WHY = { mismatch: "does not match the text", retaken: "is read again, and the later take is used" };

/** `12:03.4`, or `1:02:03.4` from an hour on. */
export function clockTime(time: Seconds): string {
  const tenths = Math.round(10 * time);
  const [hours, minutes] = [Math.floor(tenths / 36000), Math.floor(tenths / 600) % 60];
  const seconds = ((tenths % 600) / 10).toFixed(1).padStart(4, "0");
  return hours > 0 ? `${hours}:${String(minutes).padStart(2, "0")}:${seconds}` : `${minutes}:${seconds}`;
}

/** The id of what starts at some time in a recording, such as `one@12m03.4s`. It is fit to be a file's name. */
export function idAt(recording: string, time: Seconds): string {
  return `${recording}@${clockTime(time)
    .replace(/:(?=.*:)/, "h")
    .replace(":", "m")}s`;
}

/** Names some runs of a recording, with their times. */
export function leftOut(
  id: string,
  runs: readonly SpeechRun[],
  from: number,
  to: number,
  kind: keyof typeof WHY,
): DroppedTake {
  const [start, end] = [runs[from]!.start / FRAME_RATE, runs[to - 1]!.end / FRAME_RATE];
  return { id: idAt(id, start), kind, reason: `${clockTime(start)} to ${clockTime(end)} ${WHY[kind]}` };
}

/** The speech between the pieces of a recording. */
export function unwrittenSpeech(id: string, runs: readonly SpeechRun[], pieces: readonly Match[]): DroppedTake[] {
  return [...pieces, undefined].flatMap((piece, index) => {
    const [from, to] = [pieces[index - 1]?.toRun ?? 0, piece?.fromRun ?? runs.length];
    const frames = runs.slice(from, to).reduce((sum, { start, end }) => sum + end - start, 0);
    return frames < SHORTEST_LISTED * FRAME_RATE ? [] : [leftOut(id, runs, from, to, "mismatch")];
  });
}

/** A piece of some recording, and when it ends there. */
export interface Reading {
  readonly id: string;
  readonly piece: Match;
  readonly end: Seconds;
}

/** The stretches of a text that none of its recordings holds, and their whole sentences. */
export function unreadText(id: string, { text, cuts }: LongText, readings: readonly Reading[]) {
  const readBy = new Array<Reading | undefined>(cuts.length - 1).fill(undefined);
  for (const reading of readings) readBy.fill(reading, reading.piece.fromCut, reading.piece.toCut);
  const between = (from: number, to: number): string =>
    text.slice(cuts[from]!.offset, cuts[to]!.offset).replace(/\s+/g, " ").trim();
  const dropped: DroppedTake[] = [];
  const sentences: string[] = [];
  for (let from = 0, to = 0, line = 1, counted = 0; from < readBy.length; from = ++to) {
    while (to < readBy.length && !readBy[to]) to++;
    if (to === from) continue;
    for (; counted < cuts[from]!.offset; counted++) if (text[counted] === "\n") line++;
    const [words, before] = [between(from, to), readBy[from - 1]];
    const quoted = words.length > QUOTED_CHARACTERS ? `${words.slice(0, QUOTED_CHARACTERS)}…` : words;
    const place = before
      ? `after ${clockTime(before.end)}${before.id === id ? "" : ` of ${before.id}`}`
      : "at the start";
    dropped.push({ id: `${id}, line ${line}`, kind: "unread", reason: `"${quoted}" was not heard ${place}` });
    const ends = [...Array(to - from + 1).keys()].map((i) => from + i).filter((cut) => cuts[cut]!.endsSentence);
    for (let i = 1; i < ends.length; i++) sentences.push(between(ends[i - 1]!, ends[i]!));
  }
  return { dropped, sentences };
}
