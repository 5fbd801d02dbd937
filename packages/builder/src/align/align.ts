import { type Decibels, quantile } from "@syntagm/utterance";
import { TakeFault } from "../take-fault.ts";
import { DIMENSIONS, type Features, FRAME } from "./features.ts";
import { buildGraph, type PhoneSlot } from "./graph.ts";
import { scoreFrame } from "./mixture.ts";
import { type Script, SILENCE_STATE, STATES_PER_SOUND, stateOf } from "./script.ts";
import type { AcousticModel } from "./train.ts";
import { findPath } from "./viterbi.ts";

/** A phone and its frames; `end` is exclusive. Pauses are the gaps between phones. */
export interface PhoneSpan extends PhoneSlot {
  readonly start: number;
  readonly end: number;
  /**
   * Witt and Young's goodness of pronunciation: how much better some other state explains its frames, in log likelihood
   * per frame. 0 is a perfect label, and higher is worse.
   */
  readonly gop: number;
}

/** A script laid over a take. */
export interface Alignment {
  readonly phones: readonly PhoneSpan[];
  /** The GOP of each frame, pauses included. */
  readonly gops: Float32Array;
}

/** GOP needs every state's score, so it is measured only once in this many frames, fewer than any phone has. */
const GOP_STRIDE = 4;

/** How much better some other state explains each frame than the best of those that it was given. */
function measureGops(features: Features, model: AcousticModel, statesAt: (frame: number) => number[]): Float32Array {
  const gops = new Float32Array(features.frames);
  for (let first = 0; first < gops.length; first += GOP_STRIDE) {
    const frame = Math.min(gops.length - 1, first + GOP_STRIDE / 2);
    const at = frame * DIMENSIONS;
    let own = -Infinity;
    for (const state of statesAt(frame)) own = scoreFrame(model.states[state]!, features.values, at, own);
    let best = own;
    for (const state of model.states) best = scoreFrame(state, features.values, at, best);
    gops.fill(best - own, first, first + GOP_STRIDE);
  }
  return gops;
}

/** Measures the GOP of phones whose places are given. */
export function assess(phones: readonly Omit<PhoneSpan, "gop">[], features: Features, model: AcousticModel): Alignment {
  const sounds = new Int32Array(features.frames).fill(-1);
  for (const { sound, start, end } of phones) sounds.fill(sound, start, end);
  const gops = measureGops(features, model, (frame) =>
    sounds[frame]! < 0
      ? [SILENCE_STATE]
      : Array.from({ length: STATES_PER_SOUND }, (_, part) => stateOf(sounds[frame]!, part)),
  );
  const mean = (start: number, end: number): number =>
    gops.subarray(start, end).reduce((sum, gop) => sum + gop, 0) / (end - start);
  return { phones: phones.map((phone) => ({ ...phone, gop: mean(phone.start, phone.end) })), gops };
}

/** A script of a word or two has no more phones than this. */
export const FEW_PHONES = 10;
/** A frame within this of a take's loud ones is no pause, by this much log likelihood: more than a real phone's GOP. */
const LOUD_RANGE: Decibels = 15;
const LOUD_PAUSE_COST = 10;

/**
 * Silence is modelled broadly, to cover breath and creak, so it can fit a drawn-out word better than phones learnt from
 * running speech do, which leaves those to hide in a click. In a longer take the phones hold each other in place, and a
 * loud pause is how words that the transcript lacks are found.
 */
function pauseCostsOf(script: Script, levels: Float32Array): Float32Array | undefined {
  if (script.flatMap(({ variants }) => variants[0]!).length > FEW_PHONES) return undefined;
  const loud = quantile([...levels], 0.95) - LOUD_RANGE;
  return levels.map((level) => (level > loud ? LOUD_PAUSE_COST : 0));
}

/** Finds the pronunciations, pauses and boundaries that best explain a take, whose frames have these levels. */
export function align(script: Script, features: Features, levels: Float32Array, model: AcousticModel): Alignment {
  const graph = buildGraph(script, model.sounds, FRAME);
  const path = findPath(graph, model.states, features, pauseCostsOf(script, levels));
  if (!path) throw new TakeFault("mismatch", "the recording does not hold all the words of its transcript");

  const gops = measureGops(features, model, (frame) => [graph.states[path[frame]!]!]);
  const phones: PhoneSpan[] = [];
  for (let start = 0, end = 0; start < path.length; start = end) {
    const slot = graph.slots[path[start]!];
    let gop = 0;
    while (end < path.length && graph.slots[path[end]!] === slot) gop += gops[end++]!;
    if (slot) phones.push({ ...slot, start, end, gop: gop / (end - start) });
  }
  return { phones, gops };
}
