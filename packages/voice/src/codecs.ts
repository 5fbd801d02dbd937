import type { Milliseconds } from "@syntagm/utterance";
import type { Decoder } from "./decoder.ts";
import type { Coding } from "./voice.ts";

/** An Opus packet overlaps the one before it by 2.5 ms, and the de-emphasis filter settles a millisecond later. */
export const SETTLING: Milliseconds = 4;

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

/** The codecs, by the names that files give them. */
export const CODECS: Readonly<Record<string, Codec>> = {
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
