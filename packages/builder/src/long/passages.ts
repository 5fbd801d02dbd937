import type { Seconds } from "@syntagm/utterance";
import { inSpreadOrder } from "../analysis/spread.ts";
import type { Pool } from "../workers/pool.ts";
import { clausesOf } from "./match-lengths.ts";
import type { LongAudio } from "./passes.ts";
import { FRAME_RATE, type SpeechRun } from "./runs.ts";
import type { Match } from "./search.ts";
import type { LongText } from "./text-chain.ts";

/** A decoded recording, and the text that it is said to hold. */
export interface LongRecording extends LongAudio {
  readonly text: LongText;
}

/** Some or all of a recording's runs, and where they seem to lie in its text. */
export interface Passage extends LongRecording {
  readonly matches: readonly Match[];
}

/** About thirty phrases, whose lengths fit only one place even in a whole book. */
const PASSAGE: Seconds = 100;
/** This much of the recordings is tried, from all over them, since any part may be missing from the text. */
const TRIED: Seconds = 1000;
/** A passage that scores under this, or under this share of the best one, is misplaced, or is partly not in the text. */
const [LEAST_SCORE, LEAST_SHARE] = [0.03, 0.4];

/** Parts runs into stretches of about `PASSAGE` each. */
function stretchesOf(runs: readonly SpeechRun[]): SpeechRun[][] {
  const [first, frames] = [runs[0]!.start, runs.at(-1)!.end - runs[0]!.start];
  const count = Math.max(1, Math.round(frames / FRAME_RATE / PASSAGE));
  const stretches = Array.from({ length: count }, (): SpeechRun[] => []);
  for (const run of runs) stretches[Math.floor((count * (run.start - first)) / frames)]!.push(run);
  return stretches.filter(({ length }) => length > 0);
}

/** The passages of some recordings that can be placed in their texts by the pauses alone, the surest first. */
export async function findPassages(recordings: readonly LongRecording[], pool: Pool): Promise<Passage[]> {
  const all = recordings.flatMap(({ excerpt, runs, text }) =>
    stretchesOf(runs).map((runs) => ({ excerpt, runs, text })),
  );
  let length: Seconds = 0;
  const tried = inSpreadOrder(all).filter(({ runs }) => {
    const isWanted = length < TRIED;
    length += (runs.at(-1)!.end - runs[0]!.start) / FRAME_RATE;
    return isWanted;
  });
  const place = async (stretch: LongRecording) => ({
    ...stretch,
    ...(await pool.run("matchLengths", { runs: stretch.runs, clauses: clausesOf(stretch.text) })),
  });
  const placed = (await Promise.all(tried.map(place))).filter(
    ({ score, matches }) => score > LEAST_SCORE && matches.length > 0,
  );
  placed.sort((a, b) => b.score - a.score);
  return placed.filter(({ score }) => score >= LEAST_SHARE * placed[0]!.score);
}
