// LAME is three times as slow as speaking, so a long MP3 is coded in stretches that threads can share. A frame borrows
// bits from the frames before it, so each stretch needs a fresh encoder, and is cut in a pause, where nothing overlaps.
import { joinSamples } from "@syntagm/signal";
import type { Seconds } from "@syntagm/utterance";
import type { Audio } from "./encode-chunks.ts";
import { type Bytes, type Encoder, joinBytes } from "./encoder.ts";
import { openMp3Frames, withInfo } from "./mp3.ts";
import { bytesPerSample } from "./mp3-info.ts";

const STRETCH: Seconds = 20;
/** A stretch is whole frames at any rate. */
const FRAME = 1152;
/** The encoder's delay and its windows reach back less far than this from a cut. */
const SILENCE = 2 * FRAME;

/** Samples for a coder. Without an `end`, the stretch goes on in the next piece. */
export interface Piece extends Audio {
  readonly bitrate: number | undefined;
  readonly end?: "stretch" | "file";
}

/** Gives the frames for pieces, which it must get one at a time. */
export type Coder = (piece: Piece) => Promise<Bytes>;

/** A coder on this thread. */
export function newCoder(): Coder {
  let stretch: { readonly encoder: Encoder; samples: number; bytes: number; first?: Bytes } | undefined;
  return async ({ samples, sampleRate, bitrate, end }) => {
    stretch ??= { encoder: await openMp3Frames(sampleRate, bitrate), samples: 0, bytes: 0 };
    const open = stretch;
    const frames = joinBytes([open.encoder.push(samples), ...(end ? [open.encoder.finish().rest] : [])]);
    const before = open.bytes;
    open.first ??= frames;
    open.samples += samples.length;
    open.bytes += frames.length;
    if (!end) return frames;
    open.encoder.close?.();
    stretch = undefined;
    if (end === "file") return frames;
    // The frames that would hold the delayed end of the pause are those that open the next stretch.
    const length = Math.round(open.samples * bytesPerSample(open.first, sampleRate));
    return frames.slice(0, length - before);
  };
}

/** The last place, at the end of a frame and of enough silence, or 0. */
function lastCut(samples: Float32Array): number {
  let cut = samples.length - (samples.length % FRAME);
  for (let at = cut - 1; cut >= SILENCE; at--) {
    if (samples[at] !== 0) at = cut = at - (at % FRAME);
    else if (cut - at === SILENCE) return cut;
  }
  return 0;
}

/** The pieces of a file. They do not depend on how many coders there are. */
async function* piecesOf(chunks: AsyncIterable<Audio>, bitrate: number | undefined): AsyncGenerator<Piece> {
  let held: Float32Array[] = [];
  let [count, sampleRate] = [0, 0];
  for await (const chunk of chunks) {
    ({ sampleRate } = chunk);
    held.push(chunk.samples);
    count += chunk.samples.length;
    if (count < STRETCH * sampleRate) continue;
    const all = joinSamples(held);
    const cut = lastCut(all);
    const length = cut || count - (count % FRAME);
    [held, count] = [[all.slice(length)], count - length];
    yield { samples: all.subarray(0, length), sampleRate, bitrate, ...(cut > 0 && { end: "stretch" }) };
  }
  if (sampleRate > 0) yield { samples: joinSamples(held), sampleRate, bitrate, end: "file" };
}

/**
 * An MP3 file of chunks at a rate that MP3 has, and that is a multiple of 1000 Hz: at the others, frames differ in length.
 * This thread codes the first stretch, which is all of a short file, and the others take the rest in turn.
 */
export async function* mp3InStretches(
  chunks: AsyncIterable<Audio>,
  bitrate: number | undefined,
  others: readonly Coder[],
  onHeader: (header: Bytes) => void,
): AsyncGenerator<Bytes, void> {
  const own = newCoder();
  const pending: Promise<readonly [Bytes, samples: number]>[] = [];
  let file: ReturnType<typeof withInfo> | undefined;
  let stretch = 0;
  for await (const piece of piecesOf(chunks, bitrate)) {
    file ??= withInfo(piece.sampleRate);
    const coder = (stretch > 0 && others[stretch % others.length]) || own;
    if (piece.end) stretch++;
    const coding = coder(piece).then((frames) => [frames, piece.samples.length] as const);
    // A fault is thrown when its turn comes.
    coding.catch(() => {});
    pending.push(coding);
    const ahead = coder === own || piece.end === "file" ? 0 : 2 * others.length;
    while (pending.length > ahead) yield file.add(...(await pending.shift()!));
  }
  const header = file?.header();
  if (header) onHeader(header);
}
