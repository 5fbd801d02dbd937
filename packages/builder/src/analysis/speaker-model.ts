import {
  choosePulsePhase,
  measurePulses,
  type PitchRange,
  type PulsePhase,
  speakerRange,
  trackPitch,
} from "@syntagm/signal";
import type { Hertz } from "@syntagm/utterance";
import type { AcousticModel } from "../align/train.ts";

/** How a speaker's voice source is measured. */
export interface GlottalSource {
  readonly range: PitchRange;
  readonly pulse: PulsePhase;
}

/** All that is learnt from a sample of the corpus before each take is analysed on its own. Plain data. */
export interface SpeakerModel extends GlottalSource {
  readonly sampleRate: Hertz;
  readonly model: AcousticModel;
  /** Differs whenever anything else here does. */
  readonly identity: string;
}

/** The pitch range and the phase of the pulses, from a few conditioned takes. */
export function learnGlottalSource({
  takes,
  sampleRate,
}: {
  takes: readonly Float32Array[];
  sampleRate: Hertz;
}): GlottalSource {
  const range = speakerRange(takes.map((samples) => trackPitch(samples, sampleRate)));
  const evidence = takes.map((samples) => measurePulses(samples, sampleRate, trackPitch(samples, sampleRate, range)));
  return { range, pulse: choosePulsePhase(evidence) };
}
