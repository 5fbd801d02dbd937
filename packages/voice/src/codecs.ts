import type { Milliseconds } from "@syntagm/utterance";
import { malformed } from "./container.ts";
import type { Decoder } from "./decoder.ts";
import type { Coding } from "./voice.ts";

/** An Opus packet overlaps the one before it by 2.5 ms, and the de-emphasis filter settles a millisecond later. */
const SETTLING: Milliseconds = 4;

/** A way of coding audio. */
export interface Codec {
  /**
   * The packets that must be decoded for the samples from `from` up to `to` to come out right. The reader leaves out
   * those beyond the block, so a fragment's samples must not depend on another fragment's packets.
   */
  packetsFor(coding: Coding, from: number, to: number): [first: number, end: number];
  /** Loads the decoder's code, which only the voices that use it pay for. */
  start(coding: Coding): Promise<Decoder>;
}

async function startMdct({ tables, sampleRate, packetSamples }: Coding): Promise<Decoder> {
  const codec = await import("@syntagm/codec");
  if (!codec.canDecode(tables, sampleRate, packetSamples)) throw malformed("its codec's tables do not fit its audio");
  const decoder = new codec.Decoder(tables, sampleRate);
  return ({ packets, packetOffsets }, first, end, samples) => {
    if (!(end >= first)) return false;
    decoder.decode(packets, packetOffsets, first, end, samples);
    return true;
  };
}

const mdct: Codec = {
  // A packet overlaps each neighbour by up to half its length.
  packetsFor: ({ packetSamples }, from, to) => [
    Math.floor(from / packetSamples - 0.5),
    Math.ceil(to / packetSamples + 0.5),
  ],
  start: startMdct,
};

/** The codecs, by the names that files give them. */
export const CODECS: Readonly<Record<string, Codec>> = {
  mdct,
  // The same with coarse packets. It has its own name so that a release that cannot read those refuses the file.
  "mdct-graded": mdct,
  opus: {
    packetsFor: ({ sampleRate, packetSamples }, from, to) => [
      Math.floor((from - (SETTLING * sampleRate) / 1000) / packetSamples),
      Math.ceil(to / packetSamples),
    ],
    start: async (coding) => (await import("@syntagm/voice/opus")).startOpus(coding),
  },
};

/** The codec of some recordings. */
export function codecOf({ codec = "opus" }: Coding): Codec {
  return CODECS[codec]!;
}
