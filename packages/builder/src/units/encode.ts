import { encodeAudio } from "@syntagm/codec/encoder";
import type { Hertz, Milliseconds } from "@syntagm/utterance";
import type { Recordings } from "@syntagm/voice";
import { audioOf, type Fragment, PACKET } from "./fragments.ts";

const FULL_SCALE = 32768;
/** The rest of a fragment's last packet is never read. It fades out over this time, which costs less than a cut. */
const FADE: Milliseconds = 8;

function packetsOf(fragment: Fragment, sampleRate: Hertz): Float32Array {
  const { start, end, packets } = audioOf(fragment, sampleRate);
  const { samples } = fragment.sentence.take;
  const audio = new Float32Array((packets * PACKET * sampleRate) / 1000);
  const used = end - start;
  const fade = Math.min(audio.length - used, (FADE * sampleRate) / 1000);
  for (let i = 0; i < used + fade; i++) {
    const gain = i < used ? 1 : (1 + Math.cos((Math.PI * (i - used + 0.5)) / fade)) / 2;
    audio[i] = (gain * (samples[start + i] ?? 0)) / FULL_SCALE;
  }
  return audio;
}

/** Compresses the audio of fragments, end to end, to an average of `bitrate` bits a second. `coarse` marks packets to skimp on. */
export async function encodeFragments(
  fragments: readonly Fragment[],
  sampleRate: Hertz,
  bitrate: number,
  coarse?: readonly Uint8Array[],
  onProgress?: (done: number, total: number) => void,
): Promise<Recordings> {
  const source = {
    packetCounts: fragments.map((fragment) => audioOf(fragment, sampleRate).packets),
    samplesOf: (index: number) => packetsOf(fragments[index]!, sampleRate),
    coarse,
  };
  const audio = encodeAudio(source, sampleRate, bitrate, onProgress);
  return { codec: coarse ? "mdct-graded" : "mdct", sampleRate, packetSamples: (PACKET * sampleRate) / 1000, ...audio };
}
