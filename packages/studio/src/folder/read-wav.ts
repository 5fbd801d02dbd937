import type { Hertz } from "@syntagm/utterance";
import wavefile from "wavefile";
import type { Pcm } from "../pcm.ts";

/** A take's sound. */
export interface Sound {
  readonly samples: Pcm;
  readonly sampleRate: Hertz;
}

/** The first channel of a WAV file, in 16 bits. */
export function readWav(bytes: Uint8Array): Sound {
  const wav = new wavefile.WaveFile(bytes);
  if (wav.bitDepth !== "16") wav.toBitDepth("16");
  const { sampleRate, numChannels } = wav.fmt as { sampleRate: Hertz; numChannels: number };
  const all = wav.getSamples(true, Int16Array);
  const samples = new Int16Array(all.length / numChannels).map((_, i) => all[i * numChannels]!);
  return { samples, sampleRate };
}
