import { isInverted, markPitch, measurePulses, trackPitch } from "@syntagm/signal";
import type { Milliseconds } from "@syntagm/utterance";
import { align, assess } from "../align/align.ts";
import { type CutPhone, placeCuts } from "../align/cut-points.ts";
import { extractFeatures, type Features, FRAME } from "../align/features.ts";
import { frameLevels } from "../align/levels.ts";
import type { Script } from "../align/script.ts";
import { type Label, layLabels } from "../labels/lay-labels.ts";
import { attempt } from "../take-fault.ts";
import type { Conditioned } from "./condition.ts";
import type { SpeakerModel } from "./speaker-model.ts";

/** Where a take's phones are, and how far to believe it. */
interface Segmentation {
  /** In frames of 5 ms. */
  readonly phones: readonly CutPhone[];
  /** The mean GOP of the worst stretch of the take, pauses included. */
  readonly gop: number;
  /** The frame in the middle of that stretch. */
  readonly worstFrame: number;
  /** Why the user's labels were not used. */
  readonly labelFault?: string;
}

/** What can be found in a take without looking at the others. Plain data. */
export interface TakeAnalysis extends Segmentation {
  /** The take must be turned over to match the speaker's others. */
  readonly inverted: boolean;
  readonly f0: Float32Array;
  readonly pitchMarks: Int32Array;
}

/** About two words: long enough to forgive one odd phone, short enough to show a phrase that the transcript lacks. */
export const GOP_WINDOW: Milliseconds = 800;

function worstStretch(gops: Float32Array): Pick<Segmentation, "gop" | "worstFrame"> {
  const width = Math.min(gops.length, GOP_WINDOW / FRAME);
  let worst = 0;
  let worstFrame = 0;
  for (let frame = 0, sum = 0; frame < gops.length; frame++) {
    sum += gops[frame]! - (frame < width ? 0 : gops[frame - width]!);
    if (sum > worst) [worst, worstFrame] = [sum, Math.max(0, frame - (width >> 1))];
  }
  return { gop: worst / width, worstFrame };
}

const placeOf = ({ word, variant, start, end }: Omit<CutPhone, "middle" | "gop">): string =>
  `${word} ${variant} ${start} ${end}`;

/** The aligner's segmentation, with the user's labels in its place wherever they differ. */
function segment(
  { samples, offset }: Conditioned,
  features: Features,
  script: Script,
  { model, sampleRate }: SpeakerModel,
  labels: readonly Label[] | undefined,
): Segmentation {
  const own = attempt(() => {
    const levels = frameLevels(samples, (sampleRate * FRAME) / 1000, features.frames, 0);
    const { phones, gops } = align(script, features, levels, model);
    return { phones: placeCuts(phones, model.sounds, features, samples, sampleRate), ...worstStretch(gops) };
  });
  const found = own instanceof Error ? [] : own.phones;
  const variants: number[] = [];
  for (const { word, variant } of found) variants[word] = variant;
  const laid = labels && attempt(() => layLabels(script, labels, { offset, frames: features.frames }, variants));
  if (!Array.isArray(laid)) {
    if (own instanceof Error) throw own;
    return laid ? { ...own, labelFault: laid.message } : own;
  }
  const unmoved = new Map(found.map((phone) => [placeOf(phone), phone]));
  if (!(own instanceof Error) && laid.every((phone) => unmoved.has(placeOf(phone)))) return own;
  const { phones, gops } = assess(laid, features, model);
  const cut = placeCuts(phones, model.sounds, features, samples, sampleRate, true);
  const worst = worstStretch(gops);
  return {
    ...(own instanceof Error || worst.gop < own.gop ? worst : own),
    phones: cut.map((phone) => unmoved.get(placeOf(phone)) ?? phone),
  };
}

/** Aligns one take, and finds its F0, polarity and pitch marks. Throws if the script cannot fit. */
export function analyzeTake(
  take: Conditioned,
  script: Script,
  speaker: SpeakerModel,
  labels?: readonly Label[],
): TakeAnalysis {
  const { samples } = take;
  const { sampleRate, range, pulse } = speaker;
  const segmentation = segment(take, extractFeatures(samples, sampleRate), script, speaker, labels);
  const f0 = trackPitch(samples, sampleRate, range);
  const inverted = isInverted(measurePulses(samples, sampleRate, f0), pulse);
  const upright = inverted ? samples.map((sample) => -sample) : samples;
  return { ...segmentation, inverted, f0, pitchMarks: markPitch(upright, sampleRate, f0, pulse) };
}
