import { readFile } from "node:fs/promises";
import { Decoder } from "minimp3-wasm";
import type { ByteReader } from "./byte-reader.ts";
import { type Blocks, deinterleave, ForeignCodec } from "./recording.ts";

/** In kbit/s by the header's index, for layers I, II and III of MPEG-1, and for layer I and the others of MPEG-2. */
const BITRATES = [
  [0, 32, 64, 96, 128, 160, 192, 224, 256, 288, 320, 352, 384, 416, 448],
  [0, 32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384],
  [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320],
  [0, 32, 48, 56, 64, 80, 96, 112, 128, 144, 160, 176, 192, 224, 256],
  [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160],
];
const MPEG1_RATES = [44100, 48000, 32000];
/** Two headers in a row may be chance. */
const FRAMES_TO_BELIEVE = 3;
/** The library takes a whole stream, so a long one is given to it in pieces of about this size. */
const PIECE_BYTES = 1 << 18;
/** A frame borrows bits from those before it and overlaps them, so each piece starts this many frames early. */
const WARM_UP_FRAMES = 32;

interface Frame {
  readonly at: number;
  readonly end: number;
  readonly layer: number;
  readonly samples: number;
  /** The same for frames of one rate and one number of channels. */
  readonly kind: number;
}

function frameAt(bytes: Uint8Array, at: number): Frame | undefined {
  if (bytes[at] !== 0xff || !(bytes[at + 1]! >= 0xe0) || at + 4 > bytes.length) return undefined;
  const [version, layer, rest] = [(bytes[at + 1]! >> 3) & 3, 4 - ((bytes[at + 1]! >> 1) & 3), bytes[at + 2]!];
  const bitrate = BITRATES[version === 3 ? layer - 1 : layer === 1 ? 3 : 4]![rest >> 4];
  const rate = MPEG1_RATES[(rest >> 2) & 3]! / (version === 3 ? 1 : version === 2 ? 2 : 4);
  if (version === 1 || layer === 4 || !bitrate || !rate) return undefined;
  const samples = layer === 1 ? 384 : layer === 3 && version !== 3 ? 576 : 1152;
  const slot = layer === 1 ? 4 : 1;
  const slots = Math.floor((125 * samples * bitrate) / rate / slot) + ((rest >> 1) & 1);
  const isMono = bytes[at + 3]! >> 6 === 3;
  return { at, end: at + slot * slots, layer, samples, kind: isMono ? rate : -rate };
}

/** The whole frames in some bytes, past any tags and junk between them. */
function findFrames(bytes: Uint8Array): Frame[] {
  const frames: Frame[] = [];
  for (let at = 0; at < bytes.length; at++) {
    const run: Frame[] = [];
    for (let frame = frameAt(bytes, at); frame && frame.end <= bytes.length; frame = frameAt(bytes, frame.end))
      run.push(frame);
    if (run.length < FRAMES_TO_BELIEVE) continue;
    frames.push(...run);
    at = run.at(-1)!.end - 1;
  }
  return frames;
}

let compiled: Promise<WebAssembly.Module> | undefined;

/** Decodes MP3 with minimp3. The encoder's padding stays, as a few hundredths of a second of silence. */
export async function* decodeMp3(reader: ByteReader): Blocks {
  // A copy of minimp3-wasm's decoder.opt.wasm, since the bundle holds only the library's script.
  compiled ??= readFile(new URL("../../data/minimp3.bin", import.meta.url)).then((code) => WebAssembly.compile(code));
  let earlier: Uint8Array[] = [];
  let kind: number | undefined;
  for (let bytes = await reader.peek(PIECE_BYTES); bytes.length > 0; bytes = await reader.peek(PIECE_BYTES)) {
    const isLast = bytes.length < PIECE_BYTES;
    const found = findFrames(bytes);
    if (found.length === 0 && earlier.length === 0) throw new ForeignCodec("this kind of MP3");
    if (found.some(({ layer }) => layer !== 3)) throw new ForeignCodec("MP2");
    // The next piece must start with enough frames to be believed.
    const whole = isLast || found.length <= FRAMES_TO_BELIEVE ? found : found.slice(0, -FRAMES_TO_BELIEVE);
    // Files that were joined end to end may differ in rate or channels, and the library stops where they do.
    const change = whole.findIndex((frame) => frame.kind !== whole[0]!.kind);
    const frames = change < 0 ? whole : whole.slice(0, change);
    await reader.take(isLast && change < 0 ? bytes.length : (frames.at(-1)?.end ?? bytes.length));
    if (frames.length === 0) continue;
    if (frames[0]!.kind !== kind) [earlier, kind] = [[], frames[0]!.kind];
    const piece = [...earlier, ...frames.map(({ at, end }) => bytes.subarray(at, end))];
    earlier = piece.slice(-WARM_UP_FRAMES);
    const decoder = new Decoder((await WebAssembly.instantiate(await compiled)).exports, Buffer.concat(piece));
    if (!(decoder.duration > 0)) throw new Error("it has no whole frame");
    // Asked for exactly its duration, the library leaves out the last frame.
    const { pcm, numSamples, numChannels, samplingRate } = decoder.decode(decoder.duration + 1);
    const own = numChannels * frames.reduce((sum, { samples }) => sum + samples, 0);
    const interleaved = pcm.subarray(Math.max(0, numSamples - own), numSamples);
    yield { channels: deinterleave(interleaved, numChannels, 2 ** -15), sampleRate: samplingRate };
  }
}
