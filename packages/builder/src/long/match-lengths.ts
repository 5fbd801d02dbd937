// Finds some minutes of speech in a text of any length with no model of the speaker. Readers pause at punctuation, so
// the lengths of their phrases follow those of the text's clauses. The two series are aligned as Gale and Church align
// the sentences of a translation.
import type { Seconds } from "@syntagm/utterance";
import { FRAME_RATE, type SpeechRun } from "./runs.ts";
import type { Match } from "./search.ts";
import type { LongText } from "./text-chain.ts";

/** The places where a text has punctuation or, for lack of that, ends a line. Plain data. */
export interface Clauses {
  /** For each place: its cut, the number of the aligner's states before it, and the chance of a pause there. */
  readonly cuts: Int32Array;
  readonly states: Int32Array;
  readonly pauseChances: Float32Array;
}

/** Some runs, matched to the text. */
export interface LengthMatches {
  readonly matches: Match[];
  /** For each second of speech, the log of how much better the text explains the pauses than chance or the same text backwards. */
  readonly score: number;
}

/** A silence between phrases: the run after it, the speech before it, and the chance that it is at punctuation. */
interface Pause {
  readonly run: number;
  readonly time: Seconds;
  readonly chance: number;
}

/** A silence under `shortest` is no pause. The chance that one is at punctuation climbs to `most` at the length `sure`. */
interface Pausing {
  readonly shortest: Seconds;
  readonly sure: Seconds;
  readonly most: number;
}

/** As people read, and as a recording is left when an editor has cut its pauses down to the length of stops' closures. */
const PAUSINGS: readonly Pausing[] = [
  { shortest: 0.15, sure: 0.5, most: 0.95 },
  { shortest: 0.08, sure: 0.12, most: 0.7 },
];
const LEAST_CHANCE = 0.3;
const PAUSE_CHANCE = { sentence: 0.95, clause: 0.5 };
/** The paces that are tried, in states a second: from about 8 to 18 phones. */
const PACES = [28, 32, 36, 41, 46, 52, 59];
/** A phrase ends slowly, as if it had this many more states. */
const FINAL_LENGTHENING = 5;
/** The variance of a phrase's log length: the pace varies, and so does each state, which tells most in a short phrase. */
const [PACE_VARIANCE, STATE_VARIANCE] = [0.008, 0.4];
/** A match holds at most this many phrases, and this many clauses. */
const WIDEST = 4;
/** The log probability of a clause that was not read, or of a phrase that is not written. */
const GAP = -4;
/** A step back along the best path, as `phrases × STEP + clauses`. A gap has none of one of the two. */
const STEP = WIDEST + 1;

/** What `matchLengths` needs of a text. */
export function clausesOf({ text, cuts, chain }: LongText): Clauses {
  const startsLine = (cut: number): boolean => text.slice(cuts[cut - 1]!.offset, cuts[cut]!.offset).includes("\n");
  const marked = Int32Array.from([...cuts.keys()].filter((cut) => !cuts[cut]!.unmarked || startsLine(cut)));
  return {
    cuts: marked,
    states: marked.map((cut) => chain.cutNodes[cut]!),
    pauseChances: Float32Array.from(marked, (cut) => PAUSE_CHANCE[cuts[cut]!.endsSentence ? "sentence" : "clause"]),
  };
}

function backwards({ cuts, states, pauseChances }: Clauses): Clauses {
  return { cuts, states: states.map((before) => -before).reverse(), pauseChances: pauseChances.toReversed() };
}

function pausesAmong(runs: readonly SpeechRun[], { shortest, sure, most }: Pausing): Pause[] {
  const pauses: Pause[] = [];
  for (let run = 0, time = 0; run <= runs.length; run++) {
    const silence = ((runs[run]?.start ?? Infinity) - (runs[run - 1]?.end ?? -Infinity)) / FRAME_RATE;
    const sureness = Math.min(1, (silence - shortest) / (sure - shortest));
    if (sureness >= 0) pauses.push({ run, time, chance: LEAST_CHANCE + sureness * (most - LEAST_CHANCE) });
    else time += silence;
    if (run < runs.length) time += (runs[run]!.end - runs[run]!.start) / FRAME_RATE;
  }
  return pauses;
}

/** For the 1 to `WIDEST` clauses that end at each place: their log length, half its precision, and their own score. */
function textSpans({ states, pauseChances }: Clauses): Float32Array {
  const spans = new Float32Array(3 * WIDEST * states.length);
  for (let place = 1; place < states.length; place++) {
    let score = Math.log(pauseChances[place]!);
    for (let width = 1; width <= Math.min(WIDEST, place); width++) {
      const length = states[place]! - states[place - width]! + FINAL_LENGTHENING;
      const variance = PACE_VARIANCE + STATE_VARIANCE / length;
      const span = [Math.log(length), 0.5 / variance, score - Math.log(2 * Math.PI * variance) / 2];
      spans.set(span, 3 * (WIDEST * place + width - 1));
      score += Math.log(1 - pauseChances[place - width]!);
    }
  }
  return spans;
}

/** The best score of the pauses up to each one, if that one is at each place of the text, and the step that gave it. */
function alignAt(pace: number, pauses: readonly Pause[], spans: Float32Array) {
  const places = spans.length / (3 * WIDEST);
  const scores = new Float32Array(pauses.length * places);
  const steps = new Uint8Array(scores.length);
  const pauseRate = pauses.reduce((sum, { chance }) => sum + chance, 0) / pauses.at(-1)!.time;
  for (let pause = 1, row = places; pause < pauses.length; pause++, row += places) {
    for (let cell = row; cell < row + places; cell++) scores[cell] = scores[cell - places]! + GAP;
    steps.fill(STEP, row, row + places);
    let passed = Math.log(pauses[pause]!.chance);
    for (let phrases = 1; phrases <= Math.min(WIDEST, pause); phrases++) {
      const length = pauses[pause]!.time - pauses[pause - phrases]!.time;
      const [logStates, own] = [Math.log(length * pace), passed + pauseRate * length - Math.log(pauseRate * length)];
      for (let place = 1; place < places; place++) {
        for (let clauses = 1, at = 3 * WIDEST * place; clauses <= WIDEST && clauses <= place; clauses++, at += 3) {
          const miss = logStates - spans[at]!;
          const before = scores[row - phrases * places + place - clauses]!;
          const score = before + own + spans[at + 2]! - miss * miss * spans[at + 1]!;
          if (score > scores[row + place]!) {
            scores[row + place] = score;
            steps[row + place] = phrases * STEP + clauses;
          }
          if (miss < 0) break;
        }
      }
      passed += Math.log(1 - pauses[pause - phrases]!.chance);
    }
    for (let cell = row + 1; cell < row + places; cell++) {
      if (scores[cell - 1]! + GAP <= scores[cell]!) continue;
      scores[cell] = scores[cell - 1]! + GAP;
      steps[cell] = 1;
    }
  }
  const ends = scores.subarray(-places);
  const score = ends.reduce((most, one) => Math.max(most, one));
  return { pace, pauses, score: score / pauses.at(-1)!.time, end: ends.indexOf(score), steps };
}

/** Matches runs with the part of a text whose clauses have the most similar lengths. */
export function matchLengths({ runs, clauses }: { runs: readonly SpeechRun[]; clauses: Clauses }): LengthMatches {
  const spans = textSpans(clauses);
  let best: ReturnType<typeof alignAt> | undefined;
  for (const pausing of PAUSINGS) {
    const pauses = pausesAmong(runs, pausing);
    for (const pace of pauses.length > 2 ? PACES : []) {
      const tried = alignAt(pace, pauses, spans);
      if (!best || tried.score > best.score) best = tried;
    }
  }
  if (!best) return { matches: [], score: -Infinity };
  const { pace, pauses, end, steps } = best;
  // Sentences that are all of one length fit well anywhere, and that is no evidence.
  const score = best.score - Math.max(0, alignAt(pace, pauses, textSpans(backwards(clauses))).score);
  const { cuts } = clauses;
  const matches: Match[] = [];
  for (let pause = pauses.length - 1, place = end; pause > 0; ) {
    const step = steps[pause * cuts.length + place]!;
    const [toRun, toCut] = [pauses[pause]!.run, cuts[place]!];
    pause -= Math.floor(step / STEP);
    place -= step % STEP;
    const [fromRun, fromCut] = [pauses[pause]!.run, cuts[place]!];
    if (fromRun < toRun && fromCut < toCut) matches.push({ fromRun, toRun, fromCut, toCut });
  }
  return { matches: matches.reverse(), score };
}
