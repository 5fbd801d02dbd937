import type { Seconds } from "@syntagm/utterance";
import { FRAME_RATE, type SpeechRun } from "./runs.ts";
import type { Match } from "./search.ts";
import type { Cut } from "./text-chain.ts";

/** A sentence that is longer than this is parted at its next comma with a pause. */
const LONG_PIECE: Seconds = 12;
/** Where the text has no punctuation, a silence this long most likely ends a sentence. */
const SENTENCE_PAUSE: Seconds = 0.45;
/** A shorter match fits by chance too easily, unless the text goes on from it or up to it. */
const SHORTEST_ALONE: Seconds = 1.2;
/** The same words within this time are a retake. Further apart, each reading stands. */
const RETAKE_WITHIN: Seconds = 120;

/** Joins matches into sentences, or into clauses where a sentence is long or was read only in part. */
export function joinMatches(matches: readonly Match[], runs: readonly SpeechRun[], cuts: readonly Cut[]): Match[] {
  const lengthOf = ({ fromRun, toRun }: Match): Seconds => (runs[toRun - 1]!.end - runs[fromRun]!.start) / FRAME_RATE;
  const pieces: Match[] = [];
  /** The run up to which the last piece has been followed by nothing but breaths. */
  let reached = -1;
  for (const match of matches) {
    const last = pieces.at(-1);
    const goesOn = last?.toCut === match.fromCut && reached === match.fromRun;
    if (goesOn || match.toCut > match.fromCut) reached = match.toRun;
    // A match with no words is a breath.
    if (match.toCut === match.fromCut) continue;
    const pause = last ? (runs[match.fromRun]!.start - runs[last.toRun - 1]!.end) / FRAME_RATE : 0;
    const { endsSentence, unmarked } = cuts[match.fromCut]!;
    if (goesOn && !endsSentence && lengthOf(last) < LONG_PIECE && !(unmarked && pause >= SENTENCE_PAUSE))
      pieces[pieces.length - 1] = { ...last, toRun: match.toRun, toCut: match.toCut };
    else pieces.push(match);
  }
  return pieces.filter(
    (piece, i) =>
      lengthOf(piece) >= SHORTEST_ALONE ||
      pieces[i - 1]?.toCut === piece.fromCut ||
      pieces[i + 1]?.fromCut === piece.toCut,
  );
}

/** Whether the reader soon said some of a piece's words again. The later reading is the one that they meant to keep. */
export function isRetaken(pieces: readonly Match[], index: number, runs: readonly SpeechRun[]): boolean {
  const { fromCut, toCut, toRun } = pieces[index]!;
  const until = runs[toRun - 1]!.end + RETAKE_WITHIN * FRAME_RATE;
  for (let i = index + 1; i < pieces.length && runs[pieces[i]!.fromRun]!.start < until; i++)
    if (pieces[i]!.fromCut < toCut && pieces[i]!.toCut > fromCut) return true;
  return false;
}
