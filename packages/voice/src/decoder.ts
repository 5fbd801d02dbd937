import type { Packets } from "./voice.ts";

/**
 * Decodes packets `first` up to `end` into `samples`, which has room for `packetSamples` for each, and tells whether they
 * made sense. The result never depends on what was decoded before.
 */
export type Decoder = (stored: Packets, first: number, end: number, samples: Float32Array) => boolean;
