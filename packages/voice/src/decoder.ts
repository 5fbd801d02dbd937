import type { Packets } from "./voice.ts";

/**
 * Decodes packets `first` up to `end`, to `packetSamples` new samples for each, or to `undefined` if they make no sense.
 * The result never depends on what was decoded before.
 */
export type Decoder = (stored: Packets, first: number, end: number) => Float32Array | undefined;
