// MP3, by LAME. That is under the LGPL, so the build leaves its package outside the bundle, where a user can replace it.
import { type Hertz, SyntagmError } from "@syntagm/utterance";
import type { WasmMediaEncoder } from "wasm-media-encoders";
import { type Bytes, type Encoder, joinBytes } from "./encoder.ts";
import { infoFrame, type Totals } from "./mp3-info.ts";

type Lame = WasmMediaEncoder<"audio/mpeg">;
/** Only `createEncoder` has a callback for the compiled module, and it cannot reach the package's own WebAssembly. */
type Instance = { readonly module: { readonly module: WebAssembly.Module } };
type Settings = Parameters<Lame["configure"]>[0];

/** A frame of a lower bitrate has no room for the note of the file's length. */
const KILOBITS = [32, 40, 48, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320] as const;
/** At these bitrates and below, LAME turns the signal down by so much. It is made up for, so that a level is kept. */
const SCALES = [
  [160, 0.95],
  [192, 0.97],
  [224, 0.98],
  [320, 1],
] as const;
const DEFAULT_BITRATE = 64_000;
/** LAME's memory grows with the longest piece that it is given. */
const PIECE = 1 << 14;
/** An instance takes longer to start than a sentence takes to code, so this many are kept for the next files. */
const KEPT_INSTANCES = 32;

const idle: Lame[] = [];
let compiled: Promise<WebAssembly.Module> | undefined;

async function startLame(): Promise<Lame> {
  const library = await import("wasm-media-encoders").catch((cause: unknown) => {
    throw new SyntagmError("MP3 needs the package wasm-media-encoders, which cannot be found: install it", { cause });
  });
  // The library compiles its WebAssembly anew for each instance, unless it is given the module.
  if (compiled) return library.createEncoder("audio/mpeg", await compiled);
  const first = library.createMp3Encoder();
  compiled = first.then((lame) => (lame as unknown as Instance).module.module);
  compiled.catch(() => (compiled = undefined));
  return first;
}

/** Starts the frames of an MP3 file, at the constant bitrate that is nearest to the one asked for. */
export async function openMp3Frames(sampleRate: Hertz, bitrate = DEFAULT_BITRATE): Promise<Encoder> {
  const distance = (kilobits: number): number => Math.abs(1000 * kilobits - bitrate);
  const kilobits = KILOBITS.reduce((best, each) => (distance(each) < distance(best) ? each : best));
  const lame = idle.pop() ?? (await startLame());
  lame.configure({ channels: 1, sampleRate, outputSampleRate: sampleRate, bitrate: kilobits } as Settings);
  const [, scale] = SCALES.find(([highest]) => kilobits <= highest)!;
  // LAME's bytes last only until its next call.
  return {
    push(samples) {
      const parts: Bytes[] = [];
      for (let at = 0; at < samples.length; at += PIECE) {
        const piece = samples.slice(at, at + PIECE);
        for (let index = 0; index < piece.length; index++) piece[index]! /= scale;
        parts.push(lame.encode([piece]).slice());
      }
      return joinBytes(parts);
    },
    finish: () => ({ rest: lame.finalize().slice() }),
    close() {
      if (idle.length < KEPT_INSTANCES) idle.push(lame);
    },
  };
}

/** Puts the frame with a file's length before its other frames, and counts them for it. */
export function withInfo(sampleRate: Hertz): {
  add(frames: Bytes, samples: number): Bytes;
  header(): Bytes | undefined;
} {
  let totals: Totals = { samples: 0, bytes: 0 };
  let first: Bytes | undefined;
  return {
    add(frames, samples) {
      totals = { samples: totals.samples + samples, bytes: totals.bytes + frames.length };
      if (first || frames.length === 0) return frames;
      first = frames;
      return joinBytes([infoFrame(first, sampleRate), first]);
    },
    header: () => first && infoFrame(first, sampleRate, totals),
  };
}

/** Starts an MP3 file. */
export async function openMp3(sampleRate: Hertz, bitrate?: number): Promise<Encoder> {
  const frames = await openMp3Frames(sampleRate, bitrate);
  const file = withInfo(sampleRate);
  return {
    ...frames,
    push: (samples) => file.add(frames.push(samples), samples.length),
    finish: () => ({ rest: file.add(frames.finish().rest, 0), header: file.header() }),
  };
}
