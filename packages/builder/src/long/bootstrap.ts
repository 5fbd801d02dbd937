import type { Seconds } from "@syntagm/utterance";
import type { TrainingTake } from "../align/flat-start.ts";
import { soundsOf } from "../align/script.ts";
import { trainModel } from "../align/train.ts";
import type { AnalysisContext } from "../analysis/context.ts";
import { inSpreadOrder } from "../analysis/spread.ts";
import type { LongAudio, SearchModel } from "./passes.ts";
import { joinMatches } from "./pieces.ts";
import { FRAME_RATE, spanOf } from "./runs.ts";
import type { Match } from "./search.ts";
import { speakSeed } from "./seed-model.ts";
import { type LongText, reversedChain } from "./text-chain.ts";

/** How much speech each round trains on. The first matches are often wrong, and the later rounds mend that. */
const TRAINING_LENGTH: Seconds = 220;
/** A model is good enough once it has been trained on matches of which this share follow on from the one before. */
const IN_ORDER = 0.7;
const [LEAST_ROUNDS, MOST_ROUNDS] = [2, 4];
/** A model that has gone astray finds little, or the same few words everywhere. A sound one finds this much that differs. */
const LEAST_DISTINCT: Seconds = 60;
/** A borrowed model fits the right text little better than a wrong one, so its filler must cost this many times more. */
const SEED_FILLER = 1.12;
/** A round gives up after hearing this many times as much as it wants. */
const PATIENCE = 8;
/** With fewer seconds of matches there is nothing to learn from. */
const LEAST_MATCHED: Seconds = 10;
/** A round hears at most this many recordings at its first try, unless they are short. */
const MOST_RECORDINGS = 4;
const WRONG_TEXT_CUTS = 200;
/** In frames. */
const TRAINING_MARGIN = 20;

/** How many steps `bootstrap` reports. */
export const BOOTSTRAP_STEPS = LEAST_ROUNDS;

/** A decoded recording, and the text that it is said to hold. */
export interface LongRecording extends LongAudio {
  readonly text: LongText;
}

/** A recording, and where its opening seems to lie in its text. */
type Passage = LongRecording & { readonly matches: readonly Match[] };

/** Takes to train on, the share of them that follow on from the one before, and their length without repeats. */
interface Harvest {
  readonly takes: TrainingTake[];
  readonly inOrder: number;
  readonly distinct: Seconds;
}

/** The first `TRAINING_LENGTH` of some passages' sentences. */
function sentencesOf(passages: readonly Passage[]) {
  const sentences: { passage: Passage; piece: Match; span: [number, number]; follows: boolean }[] = [];
  let length: Seconds = 0;
  for (const passage of passages) {
    const { matches, runs, text } = passage;
    joinMatches(matches, runs, text.cuts).forEach((piece, index, pieces) => {
      if (length >= TRAINING_LENGTH) return;
      const span = spanOf(runs, piece.fromRun, piece.toRun, TRAINING_MARGIN);
      sentences.push({ passage, piece, span, follows: piece.fromCut === (pieces[index - 1]?.toCut ?? 0) });
      length += (span[1] - span[0]) / FRAME_RATE;
    });
  }
  return { sentences, length };
}

async function harvestOf(passages: readonly Passage[], { pool }: AnalysisContext): Promise<Harvest | undefined> {
  const { sentences, length } = sentencesOf(passages);
  if (length < LEAST_MATCHED) return undefined;
  const takes = sentences.map(({ passage: { excerpt, runs, text }, piece: { fromRun, fromCut, toCut }, span }) => {
    const script = text.script.slice(text.cuts[fromCut]!.word, text.cuts[toCut]!.word);
    return pool.run("prepareMatch", { excerpt, span, gain: runs[fromRun]!.gain, script });
  });
  const framesByOpening = new Map(
    sentences.map(({ passage: { text }, piece, span }) => [text.cuts[piece.fromCut], span[1] - span[0]]),
  );
  return {
    takes: await Promise.all(takes),
    inOrder: sentences.filter(({ follows }) => follows).length / takes.length,
    distinct: [...framesByOpening.values()].reduce((sum, frames) => sum + frames) / FRAME_RATE,
  };
}

/** Searches the openings of the sources, and then ever more of them, until enough has matched. */
async function searchOpenings(sources: readonly LongRecording[], model: SearchModel, { pool }: AnalysisContext) {
  for (let effort = 1.5; ; effort *= 4) {
    const each = (effort * TRAINING_LENGTH) / Math.min(MOST_RECORDINGS, sources.length);
    let heard: Seconds = 0;
    const chosen = sources.filter(({ runs }) => {
      const isWanted = heard < effort * TRAINING_LENGTH;
      heard += Math.min(each, (runs.at(-1)!.end - runs[0]!.start) / FRAME_RATE);
      return isWanted;
    });
    let isAllHeard = chosen.length === sources.length;
    const search = async ({ excerpt, runs, text }: LongRecording) => {
      const limit = runs.filter(({ start }) => start < runs[0]!.start + each * FRAME_RATE).length;
      isAllHeard &&= limit === runs.length;
      return pool.run("findText", { excerpt, runs, chain: text.chain, model, limit });
    };
    const passages: Passage[] = [];
    for await (const [source, matches] of pool.each(chosen, search)) {
      if (matches instanceof Error) throw matches;
      passages.push({ ...source, matches });
    }
    if (isAllHeard || 4 * effort > PATIENCE || sentencesOf(passages).length >= TRAINING_LENGTH / 2) return passages;
  }
}

/** The recordings that a model is made from or priced on: a few, or more if they are short. */
function sampleOf(sources: readonly LongRecording[]): LongAudio[] {
  let length: Seconds = 0;
  return sources
    .filter(({ runs }, index) => {
      length += (runs.at(-1)!.end - runs[0]!.start) / FRAME_RATE;
      return index < MOST_RECORDINGS || length < TRAINING_LENGTH;
    })
    .map(({ excerpt, runs }) => ({ excerpt, runs }));
}

/**
 * Learns the speaker's sounds from long recordings. A borrowed model finds some sentences. A model is trained on those,
 * and it finds more. Undefined if nothing matches.
 */
export async function bootstrap(
  all: readonly LongRecording[],
  context: AnalysisContext,
  onStep: () => void,
): Promise<SearchModel | undefined> {
  const { language, pool } = context;
  const sources = inSpreadOrder(all);
  const recordings = sampleOf(sources);
  const longest = all.reduce((a, b) => (b.text.script.length > a.text.script.length ? b : a));
  const wrongText = reversedChain(longest.text, WRONG_TEXT_CUTS);
  const borrowed = await pool.run("learnSeed", { recordings, seed: await speakSeed(language) });
  let model = await pool.run("calibrate", { recordings, states: borrowed, wrongText });
  model = { ...model, fillerCost: SEED_FILLER * model.fillerCost };
  for (let round = 1; ; round++) {
    const found = await harvestOf(await searchOpenings(sources, model, context), context);
    if (!found) return undefined;
    const { states } = await trainModel(found.takes, soundsOf(language.phones), (batch) =>
      pool.run("labelBatch", batch),
    );
    model = await pool.run("calibrate", { recordings, states, wrongText });
    if (round <= BOOTSTRAP_STEPS) onStep();
    if (round >= LEAST_ROUNDS && found.inOrder >= IN_ORDER) return model;
    // The text may simply have been read in another order.
    if (round === MOST_ROUNDS) return found.distinct >= LEAST_DISTINCT ? model : undefined;
  }
}
