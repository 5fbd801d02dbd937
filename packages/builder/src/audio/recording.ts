import type { Hertz } from "@syntagm/utterance";

/** Decoded audio: mono, with full scale at ±1. */
export interface Recording {
  readonly samples: Float32Array;
  readonly sampleRate: Hertz;
}

/** What a decoder gives: one array for each channel, all of one length. */
export interface Channels {
  readonly channels: readonly Float32Array[];
  readonly sampleRate: Hertz;
}

/** A live channel beside a dead one leaves a quarter of its energy in the mix. Less means that channels cancel. */
const MIN_MIX_SHARE = 0.2;

function energyOf(samples: Float32Array): number {
  let energy = 0;
  for (let i = 0; i < samples.length; i++) energy += samples[i]! * samples[i]!;
  return energy;
}

/** The mean of the channels, or the loudest one where they would cancel, as a miswired cable makes them. */
export function toMono({ channels, sampleRate }: Channels): Recording {
  if (channels.length === 1) return { samples: channels[0]!, sampleRate };
  const mix = new Float32Array(channels[0]?.length ?? 0);
  for (const channel of channels) for (let i = 0; i < mix.length; i++) mix[i]! += channel[i]! / channels.length;
  const energies = channels.map(energyOf);
  const most = Math.max(...energies);
  return { samples: energyOf(mix) < MIN_MIX_SHARE * most ? channels[energies.indexOf(most)]! : mix, sampleRate };
}

/** A decoder's output, a block at a time, so that a recording of any length fits in memory. */
export type Blocks = AsyncIterable<Channels>;

/** The file may well be sound, but its codec is not one of those that are built in. The message names it. */
export class ForeignCodec extends Error {
  /** `bareFormat` is FFmpeg's name for a format that has no header to tell it by. */
  constructor(
    message: string,
    readonly bareFormat?: string,
  ) {
    super(message);
  }
}

/** The lowest and the highest sample. */
export function extremes(samples: Float32Array): [lowest: number, highest: number] {
  let lowest = Infinity;
  let highest = -Infinity;
  for (let i = 0; i < samples.length; i++) {
    if (samples[i]! < lowest) lowest = samples[i]!;
    if (samples[i]! > highest) highest = samples[i]!;
  }
  return [lowest, highest];
}

/** The largest magnitude, or 0 if there are no samples. */
export function peakOf(samples: Float32Array): number {
  const [lowest, highest] = extremes(samples);
  return Math.max(0, -lowest, highest);
}
