// The first frame of an MP3 file can hold no sound but a note of the file's length, and of the silence that the encoder
// added at each end. Players then show the right length, and play exactly the samples that were coded.
import type { Hertz } from "@syntagm/utterance";
import { ascii, type Bytes, bigEndian } from "./encoder.ts";

/** The kilobits a second that a frame's header can name. MPEG-1 is for 32 kHz and over. */
const MPEG_1 = {
  frameSamples: 1152,
  sideBytes: 17,
  kilobits: [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320],
};
const MPEG_2 = {
  frameSamples: 576,
  sideBytes: 9,
  kilobits: [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160],
};
const versionAt = (sampleRate: Hertz) => (sampleRate >= 32_000 ? MPEG_1 : MPEG_2);
const HEADER_BYTES = 4;
const PADDED_FRAME = 0x02;
/** The samples of silence that LAME puts before the signal. */
const ENCODER_DELAY = 576;
const HAS_FRAMES_AND_BYTES = 3;
/** In LAME's part of the note: its method, low-pass, gains, flags and bitrate, and later its gain and preset. */
const [UNSTATED_SETTINGS, UNSTATED_PRESET] = [12, 4];

/** What the encoder took, and what it gave. */
export interface Totals {
  readonly samples: number;
  readonly bytes: number;
}

/** The bytes that a sample takes, in a stream of constant bitrate that starts with `first`. */
export function bytesPerSample(first: Uint8Array, sampleRate: Hertz): number {
  return (1000 * versionAt(sampleRate).kilobits[first[2]! >> 4]!) / (8 * sampleRate);
}

/** The frame to put before a mono stream of constant bitrate that starts with `first`. Without totals it is silence. */
export function infoFrame(first: Uint8Array, sampleRate: Hertz, totals?: Totals): Bytes {
  const { frameSamples, sideBytes, kilobits } = versionAt(sampleRate);
  const meanFrameBytes = (frameSamples * 1000 * kilobits[first[2]! >> 4]!) / (8 * sampleRate);
  const frame = new Uint8Array(Math.floor(meanFrameBytes));
  frame.set(first.subarray(0, HEADER_BYTES));
  frame[2]! &= ~PADDED_FRAME;
  if (!totals) return frame;

  const frames = Math.round(totals.bytes / meanFrameBytes);
  const padding = frames * frameSamples - ENCODER_DELAY - totals.samples;
  const fileBytes = bigEndian(frame.length + totals.bytes, 4);
  const zeros = (count: number): number[] => bigEndian(0, count);
  const note = [
    [ascii("Info"), bigEndian(HAS_FRAMES_AND_BYTES, 4), bigEndian(frames, 4), fileBytes],
    [ascii("LAME3.100"), zeros(UNSTATED_SETTINGS), bigEndian((ENCODER_DELAY << 12) | padding, 3)],
    [zeros(UNSTATED_PRESET), fileBytes, zeros(2)],
  ].flat(2);
  const end = HEADER_BYTES + sideBytes + note.length;
  frame.set(note, end - note.length);
  frame.set(bigEndian(crc16(frame.subarray(0, end)), 2), end);
  return frame;
}

function crc16(bytes: Uint8Array): number {
  let crc = 0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (-(crc & 1) & 0xa001);
  }
  return crc;
}
