import type { Seconds } from "@syntagm/utterance";
import { soundsOf } from "../align/script.ts";
import { trainModel } from "../align/train.ts";
import type { AnalysisContext } from "../analysis/context.ts";
import { inSpreadOrder } from "../analysis/spread.ts";
import type { LongAudio, prepareMatch, SearchModel } from "./passes.ts";
import { joinMatches } from "./pieces.ts";
import { FRAME_RATE, spanOf } from "./runs.ts";
import { type LongText, reversedChain } from "./text-chain.ts";

/** A decoded recording, and the text that it is said to hold. */
export interface LongRecording extends LongAudio {
  readonly text: LongText;
}

/** How much speech each round trains on. The seed's matches are often wrong, and the later rounds mend that. */
const TRAINING_LENGTH: Seconds = 220;
/** A model is good enough once it has been trained on matches of which this share follow on from the one before. */
const IN_ORDER = 0.7;
const [LEAST_ROUNDS, MOST_ROUNDS] = [2, 4];
/**
 * The ways to start, of which the second is tried only if the first leads nowhere. The first lets the seed roam, so it
 * can pass an unread preface. The second holds it to the order of the text, and needs less of it.
 */
const STARTS = [
  { ranking: "cepstra", caution: 1, fillerFactor: 1 },
  { ranking: "bands", caution: 3, fillerFactor: 1.2 },
] as const;
/** A round gives up after hearing this many times as much as it wants. */
const PATIENCE = 8;
/** With fewer seconds of matches there is nothing to learn from. */
const LEAST_MATCHED: Seconds = 15;
/** A round hears at most this many recordings at its first try, unless they are short. */
const MOST_RECORDINGS = 4;
const WRONG_TEXT_CUTS = 200;
/** In frames. */
const TRAINING_MARGIN = 20;

/** How many steps `bootstrap` reports. */
export const BOOTSTRAP_STEPS = LEAST_ROUNDS;

/** Searches the openings of the recordings, and then ever more of them, until enough has matched. */
async function harvest(
  recordings: readonly LongRecording[],
  model: SearchModel,
  wanted: Seconds,
  { pool }: AnalysisContext,
) {
  let requests: Parameters<typeof prepareMatch>[0][] = [];
  let matched: Seconds = 0;
  let inOrder = 0;
  for (let effort = 1.5, isAllHeard = false; effort <= PATIENCE && matched < wanted / 2 && !isAllHeard; effort *= 4) {
    const each = (effort * wanted) / Math.min(MOST_RECORDINGS, recordings.length);
    let heard: Seconds = 0;
    [requests, matched, inOrder] = [[], 0, 0];
    const search = async ({ excerpt, runs, text }: LongRecording) => {
      const limit = runs.filter(({ start }) => start < runs[0]!.start + each * FRAME_RATE).length;
      isAllHeard &&= limit === runs.length;
      return pool.run("findText", { excerpt, runs, chain: text.chain, model, limit });
    };
    const chosen = recordings.filter(({ runs }) => {
      const isWanted = heard < effort * wanted;
      heard += Math.min(each, (runs.at(-1)!.end - runs[0]!.start) / FRAME_RATE);
      return isWanted;
    });
    isAllHeard = chosen.length === recordings.length;
    for await (const [{ excerpt, runs, text }, matches] of pool.each(chosen, search)) {
      if (matches instanceof Error) throw matches;
      let reached = 0;
      for (const { fromRun, toRun, fromCut, toCut } of joinMatches(matches, runs, text.cuts)) {
        if (matched >= wanted) break;
        if (fromCut === reached) inOrder++;
        reached = toCut;
        const span = spanOf(runs, fromRun, toRun, TRAINING_MARGIN);
        const script = text.script.slice(text.cuts[fromCut]!.word, text.cuts[toCut]!.word);
        requests.push({ excerpt, span, gain: runs[fromRun]!.gain, script });
        matched += (span[1] - span[0]) / FRAME_RATE;
      }
    }
  }
  if (matched < LEAST_MATCHED) return undefined;
  const takes = await Promise.all(requests.map((request) => pool.run("prepareMatch", request)));
  return { takes, inOrder: inOrder / takes.length };
}

/**
 * Learns the speaker's sounds from recordings whose text has no times. A coarse seed finds some sentences, a model is
 * trained on those, and it finds more. Undefined if nothing matches.
 */
export async function bootstrap(
  all: readonly LongRecording[],
  context: AnalysisContext,
  onStep: () => void,
): Promise<SearchModel | undefined> {
  const { language, pool } = context;
  const sounds = soundsOf(language.phones);
  const classes = new Map([...language.phones.values()].map((phone) => [phone.base, phone]));
  const ordered = inSpreadOrder(all);
  let length: Seconds = 0;
  const recordings = ordered
    .filter(({ runs }, index) => {
      length += runs.at(-1)!.end / FRAME_RATE;
      return index < MOST_RECORDINGS || length < TRAINING_LENGTH;
    })
    .map(({ excerpt, runs }) => ({ excerpt, runs }));
  const longest = all.reduce((a, b) => (b.text.script.length > a.text.script.length ? b : a));
  const wrongText = reversedChain(longest.text, WRONG_TEXT_CUTS);

  const seedSounds = sounds.map(({ base }) => classes.get(base)!);
  let steps = 0;
  let fallback: SearchModel | undefined;
  for (const { ranking, caution, fillerFactor } of STARTS) {
    const seed = await pool.run("learnSeed", { recordings, sounds: seedSounds, ranking });
    const { fillerCost } = await pool.run("calibrate", { recordings, states: seed, wrongText });
    let model: SearchModel = { states: seed, fillerCost: fillerFactor * fillerCost, caution };
    for (let round = 1; round <= MOST_ROUNDS; round++) {
      const found = await harvest(ordered, model, TRAINING_LENGTH, context);
      if (!found) break;
      const { states } = await trainModel(found.takes, sounds, (batch) => pool.run("labelBatch", batch));
      model = await pool.run("calibrate", { recordings, states, wrongText });
      if (steps++ < BOOTSTRAP_STEPS) onStep();
      if (round >= LEAST_ROUNDS && found.inOrder >= IN_ORDER) return model;
      // The text may simply have been read in another order.
      if (round === MOST_ROUNDS) fallback ??= model;
    }
  }
  return fallback;
}
