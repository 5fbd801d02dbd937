import type { Recordings } from "../voice.ts";

/** An Opus packet holds at most 120 ms, and a frame at most this many bytes. */
const MOST_MS = 120;
const LONGEST_FRAME = 1275;
/** The decoder's input buffer is a little larger than this. */
const MOST_BYTES = 3800;
/** A frame's length under this is written in one byte. */
const SHORT_FRAME = 252;
const SEVERAL_FRAMES = 0x03;
const VARIABLE_RATE = 0x80;

/**
 * Packets `first` up to `end`, put together into as few as the standard allows (RFC 6716, 3.2.5). They decode to the
 * same samples, with fewer calls of the decoder. There are none if a packet is not one frame.
 */
export function bundlePackets(
  { packets, packetOffsets, packetSamples, sampleRate }: Recordings,
  first: number,
  end: number,
): Uint8Array[] {
  const mostFrames = Math.floor((MOST_MS * sampleRate) / 1000 / packetSamples);
  const frameLength = (packet: number): number => packetOffsets[packet + 1]! - packetOffsets[packet]! - 1;
  const bytes = new Uint8Array(packetOffsets[end]! - packetOffsets[first]! + 2 * (end - first));
  const bundles: Uint8Array[] = [];
  for (let from = first, to = first, at = 0; from < end; from = to) {
    // The first byte names the mode, which all frames of a packet share.
    const mode = packets[packetOffsets[from]!]!;
    do {
      if (frameLength(to) > LONGEST_FRAME || (mode & SEVERAL_FRAMES) !== 0) return [];
      to++;
    } while (
      to < end &&
      to - from < mostFrames &&
      packets[packetOffsets[to]!] === mode &&
      packetOffsets[to + 1]! - packetOffsets[from]! <= MOST_BYTES
    );

    const start = at;
    bytes[at++] = mode | SEVERAL_FRAMES;
    bytes[at++] = VARIABLE_RATE | (to - from);
    for (let packet = from; packet < to - 1; packet++) {
      const length = frameLength(packet);
      bytes[at++] = length < SHORT_FRAME ? length : SHORT_FRAME + (length & 3);
      if (length >= SHORT_FRAME) bytes[at++] = (length - SHORT_FRAME) >> 2;
    }
    for (let packet = from; packet < to; packet++) {
      for (let i = packetOffsets[packet]! + 1; i < packetOffsets[packet + 1]!; i++) bytes[at++] = packets[i]!;
    }
    bundles.push(bytes.subarray(start, at));
  }
  return bundles;
}
