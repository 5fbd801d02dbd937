import { Resampler } from "@syntagm/signal";
import { type Hertz, SyntagmError } from "@syntagm/utterance";
import { type Encoder, joinBytes, type OpenEncoder } from "./encoder.ts";
import { type AudioFormat, BITRATE_RANGE, FORMAT_NAMES } from "./formats.ts";
import { openG711 } from "./g711.ts";
import { openWav, wavData } from "./wav.ts";

/** How to encode. */
export interface EncodeOptions {
  /** Of the file, from 8000 to 96000. The default is 8000 for µ-law and A-law, and otherwise that of the audio. */
  readonly sampleRate?: Hertz | undefined;
  /** Bits a second, from 8000 to 320000. The default is 64000 for MP3 and 48000 for Opus. The others ignore it. */
  readonly bitrate?: number | undefined;
}

const TELEPHONE_RATE: Hertz = 8000;
const RATE_RANGE = [8000, 96_000] as const;
const MP3_RATES = [8000, 11_025, 12_000, 16_000, 22_050, 24_000, 32_000, 44_100, 48_000];
const OPUS_RATES = [8000, 12_000, 16_000, 24_000, 48_000];

/** Each library is fetched when its format is first asked for. */
const ENCODERS: Readonly<Record<AudioFormat, OpenEncoder>> = {
  wav: openWav,
  pcm: () => ({ push: wavData, finish: () => ({ rest: new Uint8Array() }) }),
  mp3: async (rate, bitrate) => (await import("./mp3.ts")).openMp3(rate, bitrate),
  opus: async (rate, bitrate) => (await import("./opus.ts")).openOpus(rate, bitrate),
  flac: async (rate) => (await import("./flac.ts")).openFlac(rate),
  ulaw: () => openG711("mulaw"),
  alaw: () => openG711("alaw"),
};

/** Refuses a format or an option that no audio could be encoded with. */
export function checkEncoding(format: AudioFormat, { sampleRate, bitrate }: EncodeOptions): void {
  if (!FORMAT_NAMES.includes(format))
    throw new SyntagmError(`the format must be one of ${FORMAT_NAMES.join(", ")}, not ${JSON.stringify(format)}`);
  for (const [name, value, [low, high]] of [
    ["sampleRate", sampleRate, RATE_RANGE],
    ["bitrate", bitrate, BITRATE_RANGE],
  ] as const) {
    if (value !== undefined && !(Number.isInteger(value) && value >= low && value <= high))
      throw new SyntagmError(`${name} must be a whole number from ${low} to ${high}, not ${JSON.stringify(value)}`);
  }
  if (format === "mp3" && sampleRate !== undefined && !MP3_RATES.includes(sampleRate))
    throw new SyntagmError(`MP3 cannot hold ${sampleRate} Hz: give one of ${MP3_RATES.join(", ")}`);
}

/** A format that knows only some rates gets the lowest that loses nothing, or else its highest. */
export function rateOfFile(format: AudioFormat, rateOfAudio: Hertz, asked: Hertz | undefined): Hertz {
  if (format === "ulaw" || format === "alaw") return asked ?? TELEPHONE_RATE;
  const wanted = asked ?? rateOfAudio;
  const rates = format === "mp3" ? MP3_RATES : format === "opus" ? OPUS_RATES : [wanted];
  return rates.find((rate) => rate >= wanted) ?? rates.at(-1)!;
}

/** Starts an encoder for audio of this rate, with a resampler before it if the file is to have another. */
export async function openEncoder(format: AudioFormat, rateOfAudio: Hertz, options: EncodeOptions): Promise<Encoder> {
  const rate = rateOfFile(format, rateOfAudio, options.sampleRate);
  if (rate === rateOfAudio) return ENCODERS[format](rate, options.bitrate);
  const resampler = new Resampler(rateOfAudio, rate);
  const encoder = await ENCODERS[format](rate, options.bitrate);
  return {
    ...encoder,
    push: (samples) => encoder.push(resampler.push(samples)),
    finish() {
      const last = encoder.push(resampler.flush());
      const { rest, header } = encoder.finish();
      return { rest: joinBytes([last, rest]), header };
    },
  };
}
