import { DIMENSIONS, type Features, FRAME } from "./features.ts";
import type { TrainingTake } from "./flat-start.ts";
import { buildGraph, type Graph } from "./graph.ts";
import { fitMixture, type Mixture, moments } from "./mixture.ts";
import { hasClosure, SILENCE_STATE, type Sound, STATES_PER_SOUND, stateOf } from "./script.ts";
import { findPath } from "./viterbi.ts";

/** How one speaker's sounds sound. Plain data, so that it can be stored or sent to a worker. */
export interface AcousticModel {
  readonly sounds: readonly Sound[];
  /** Indexed by `stateOf` and `SILENCE_STATE`. */
  readonly states: readonly Mixture[];
}

/** Which states share their frames: those of a manner of sound, those of one sound, or none. */
type Tying = "manner" | "sound" | "none";

interface Round {
  readonly tying: Tying;
  readonly components: number;
}

const repeat = (times: number, round: Round): Round[] => Array.from({ length: times }, () => round);

/**
 * From coarse to fine. While a sound's states are tied they cannot learn a neighbour's frames, so boundaries settle
 * where the sound changes, and the freer models that follow start from there.
 */
const SCHEDULE: readonly Round[] = [
  ...repeat(3, { tying: "manner", components: 1 }),
  ...repeat(4, { tying: "sound", components: 1 }),
  ...repeat(4, { tying: "none", components: 1 }),
  ...repeat(2, { tying: "none", components: 4 }),
];
/** How many times `trainModel` reports progress. */
export const TRAINING_ROUNDS = SCHEDULE.length;
/** Silence also has to cover breath, lip noise and the room. */
const SILENCE_COMPONENTS = 4;
/** A state with fewer frames borrows those of its sound, then of its manner. */
const MIN_FRAMES = 8;
const UNALIGNED = -1;
/** Enough work to outweigh sending the model to a thread. */
const BATCH_TAKES = 16;

/** The name of the pool that a state's frames go to. A stop's release is never pooled with its closure. */
function poolOf(sound: Sound, part: number, tying: Tying): string {
  if (tying === "none") return `state ${sound.base} ${part}`;
  const release = hasClosure(sound) && part === STATES_PER_SOUND - 1;
  return `${tying} ${tying === "sound" ? sound.base : `${sound.manner} ${sound.voiced}`} ${release}`;
}

/** All the training frames, with their variance and the one Gaussian that fits them all. No round changes these. */
interface Frames {
  readonly values: Float32Array;
  readonly prior: Float64Array;
  readonly anything: Mixture;
}

function estimate(
  { values, prior, anything }: Frames,
  labels: Int32Array,
  sounds: readonly Sound[],
  round: Round,
): Mixture[] {
  const framesOf = Array.from({ length: stateOf(sounds.length, 0) }, (): number[] => []);
  for (let frame = 0; frame < labels.length; frame++) framesOf[labels[frame]!]?.push(frame * DIMENSIONS);
  const parts = sounds.flatMap((sound) => Array.from({ length: STATES_PER_SOUND }, (_, part) => ({ sound, part })));
  const fitted = new Map<string, Mixture | undefined>();
  const fitPool = (pool: string, tying: Tying): Mixture | undefined => {
    if (!fitted.has(pool)) {
      const frames = parts.flatMap(({ sound, part }, i) =>
        poolOf(sound, part, tying) === pool ? framesOf[1 + i]! : [],
      );
      fitted.set(pool, frames.length < MIN_FRAMES ? undefined : fitMixture(values, frames, round.components, prior));
    }
    return fitted.get(pool);
  };
  const silent = framesOf[SILENCE_STATE]!;
  const tyings: readonly Tying[] = ["none", "sound", "manner"];
  return [
    silent.length < MIN_FRAMES
      ? anything
      : fitMixture(values, silent, round.tying === "manner" ? 1 : SILENCE_COMPONENTS, prior),
    ...parts.map(({ sound, part }) => {
      for (const tying of tyings.slice(tyings.indexOf(round.tying))) {
        const mixture = fitPool(poolOf(sound, part, tying), tying);
        if (mixture) return mixture;
      }
      return anything;
    }),
  ];
}

/** Some takes to align with one round's model. Plain data, whose features are shared between threads. */
export interface Batch {
  readonly takes: readonly { readonly features: Features; readonly graph: Omit<Graph, "slots"> }[];
  readonly states: readonly Mixture[];
}

/** The state of each frame of each take. */
export function labelBatch({ takes, states }: Batch): Int32Array[] {
  return takes.map(
    ({ features, graph }) =>
      findPath(graph, states, features)?.map((node) => graph.states[node]!) ??
      new Int32Array(features.frames).fill(UNALIGNED),
  );
}

/**
 * Learns a speaker's sounds from takes and their scripts alone, by Viterbi training from a flat start.
 * `label` runs `labelBatch`, on whatever thread.
 */
export async function trainModel(
  takes: readonly TrainingTake[],
  sounds: readonly Sound[],
  label: (batch: Batch) => Promise<Int32Array[]>,
  onRound?: (done: number) => void,
): Promise<AcousticModel> {
  const total = takes.reduce((sum, take) => sum + take.features.frames, 0);
  const values = new Float32Array(new SharedArrayBuffer(total * DIMENSIONS * Float32Array.BYTES_PER_ELEMENT));
  const labels = new Int32Array(total);
  let first = 0;
  const prepared = takes.map(({ features: { frames, values: own }, guess, script }) => {
    labels.set(guess, first);
    values.set(own, first * DIMENSIONS);
    const features = { frames, values: values.subarray(first * DIMENSIONS, (first + frames) * DIMENSIONS) };
    first += frames;
    const { slots: _, ...graph } = buildGraph(script, sounds, 2 * FRAME);
    return { features, graph };
  });
  const batches = Array.from({ length: Math.ceil(takes.length / BATCH_TAKES) }, (_, index) =>
    prepared.slice(index * BATCH_TAKES, (index + 1) * BATCH_TAKES),
  );
  const everything = Array.from(labels, (_, frame) => frame * DIMENSIONS);
  const prior = moments(values, everything).variance;
  const frames = { values, prior, anything: fitMixture(values, everything, 1, prior) };
  let states: Mixture[] = [];
  for (const [index, round] of SCHEDULE.entries()) {
    if (index > 0) {
      let at = 0;
      for (const own of (await Promise.all(batches.map((batch) => label({ takes: batch, states })))).flat()) {
        labels.set(own, at);
        at += own.length;
      }
    }
    states = estimate(frames, labels, sounds, round);
    onRound?.(index + 1);
  }
  return { sounds, states };
}
