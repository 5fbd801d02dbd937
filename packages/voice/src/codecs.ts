import { canDecode, startDecoder } from "@syntagm/codec";
import type { Core } from "@syntagm/simd";
import type { Milliseconds } from "@syntagm/utterance";
import { malformed } from "./container.ts";
import type { Decoder } from "./decoder.ts";
import type { Coding } from "./voice.ts";

/** An Opus packet overlaps the one before it by 2.5 ms, and the de-emphasis filter settles a millisecond later. */
const SETTLING: Milliseconds = 4;

/** A way of coding audio. */
export interface Codec {
  /** How many samples before and after a stretch must be decoded for it to come out right. */
  reach(coding: Coding): [before: number, after: number];
  /** Starts the core's decoder, or loads another, which only the voices that use it pay for. */
  start(coding: Coding, core: Core): Promise<Decoder | undefined>;
}

const mdct: Codec = {
  // A packet overlaps each neighbour by up to half its length.
  reach: ({ packetSamples }) => [packetSamples / 2, packetSamples / 2],
  async start({ tables, sampleRate, packetSamples }, core) {
    if (!canDecode(tables, sampleRate, packetSamples)) throw malformed("its codec's tables do not fit its audio");
    startDecoder(core, tables, sampleRate);
    return undefined;
  },
};

/** The codecs, by the names that files give them. */
export const CODECS: Readonly<Record<string, Codec>> = {
  mdct,
  // The same with coarse packets. It has its own name so that a release that cannot read those refuses the file.
  "mdct-graded": mdct,
  opus: {
    reach: ({ sampleRate }) => [(SETTLING * sampleRate) / 1000, 0],
    start: async (coding) => (await import("@syntagm/voice/opus")).startOpus(coding),
  },
};
