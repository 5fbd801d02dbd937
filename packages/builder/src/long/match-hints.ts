// The times of subtitles are set for reading, and often cut a word or belong to another edit of the recording. So no
// take is cut by them, but they may be near enough to train a first model on.
import type { Seconds } from "@syntagm/utterance";
import type { TimeHint } from "../corpus/entry.ts";
import { FRAME_RATE, type SpeechRun } from "./runs.ts";
import type { Match } from "./search.ts";
import type { Cut } from "./text-chain.ts";

/** A silence this long lies between words. */
const PAUSE: Seconds = 0.2;
/** A match is at least this long, so that a wrong word at each end is a small part of it. */
const SHORTEST: Seconds = 2;
/** A longer one is music, or speech with no subtitles. */
const LONGEST: Seconds = 20;

/** Matches the speech between pauses with the words that are shown meanwhile. */
export function matchHints(runs: readonly SpeechRun[], hints: readonly TimeHint[], cuts: readonly Cut[]): Match[] {
  let [hint, cut] = [0, 0];
  /** The times must come in order. */
  const cutAt = (time: Seconds): number => {
    while (hint + 1 < hints.length && hints[hint + 1]!.start <= time) hint++;
    const { start, end, from, to } = hints[hint]!;
    const shown = Math.max(1 / FRAME_RATE, Math.min(end, hints[hint + 1]?.start ?? end) - start);
    const offset = from + (to - from) * Math.max(0, Math.min(1, (time - start) / shown));
    while (cut + 1 < cuts.length && cuts[cut + 1]!.offset - offset < offset - cuts[cut]!.offset) cut++;
    return cut;
  };
  const matches: Match[] = [];
  for (let fromRun = 0, toRun = 1, fromCut = cutAt(runs[0]!.start / FRAME_RATE); toRun <= runs.length; toRun++) {
    const [start, end] = [runs[fromRun]!.start / FRAME_RATE, runs[toRun - 1]!.end / FRAME_RATE];
    const next = toRun < runs.length ? runs[toRun]!.start / FRAME_RATE : Infinity;
    if (next - end < PAUSE || end - start < SHORTEST) continue;
    const toCut = cutAt(Math.min(next, end + 2 * PAUSE));
    if (toCut > fromCut && end - start <= LONGEST) matches.push({ fromRun, toRun, fromCut, toCut });
    [fromRun, fromCut] = [toRun, toCut];
  }
  return matches;
}
