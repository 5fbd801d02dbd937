// Speech on its way to a player or to files.
import { statSync } from "node:fs";
import { type SpeechChunk, type SpeechOptions, SyntagmError } from "@syntagm/engine";
import { speechFrom } from "@syntagm/engine/internal";
import { type Encoding, writeAudio } from "./audio-output.ts";
import { tell } from "./messages.ts";
import { isStdout } from "./output.ts";
import { TimingsFile } from "./timings-output.ts";

/** Thrown where a text gives no sound. */
export class NothingToSay extends SyntagmError {
  constructor() {
    super("there is nothing to say: the text has no words that this voice can read");
  }
}

/** How to speak, and where to. */
export interface Delivery extends SpeechOptions, Encoding {
  /** Without one, the speech is played. */
  readonly output?: string | undefined;
  readonly timings?: readonly string[];
  /** In LUFS. */
  readonly loudness?: number | undefined;
}

let toldOfMiss = false;

function onMiss(reached: number): void {
  if (!toldOfMiss) tell(`warning: under its peak limit, some speech reaches only ${reached.toFixed(1)} LUFS`);
  toldOfMiss = true;
}

/** The chunks that have sound, at the loudness that was asked for. The files of timings hear of all. There must be some. */
export async function* heard(
  chunks: AsyncIterable<SpeechChunk>,
  { loudness, format, bitrate }: Delivery,
  timings: readonly TimingsFile[],
  live = false,
): AsyncGenerator<SpeechChunk> {
  let silent = true;
  const levelled =
    loudness === undefined
      ? chunks
      : (await import("@syntagm/encoders/loudness")).atLoudness(chunks, { loudness, format, bitrate, live, onMiss });
  for await (const chunk of levelled) {
    for (const file of timings) file.add(chunk);
    if (chunk.samples.length === 0) continue;
    silent = false;
    // Its `toWav` would give the samples from before the levelling.
    yield loudness === undefined ? chunk : { ...chunk, ...speechFrom(chunk) };
  }
  if (silent) throw new NothingToSay();
}

/** Plays or writes speech, and writes its timings. With `live`, nothing is held back from a pipe. */
export async function deliver(chunks: AsyncIterable<SpeechChunk>, delivery: Delivery, live = false): Promise<void> {
  const { output, format, timings = [] } = delivery;
  const files = timings.map((path) => new TimingsFile(path));
  const speech = heard(chunks, delivery, files, live && hasListener(delivery));
  if (output === undefined) await (await import("./playback/play.ts")).play(speech);
  else if (format !== "m4b") await writeAudio(output, speech, delivery, live);
  else await (await import("./tagged-output.ts")).writeTagged(output, speech, delivery);
  for (const file of files) await file.write();
}

/** Whether speech may be heard as it is written. A file is not, so what it holds need not depend on a pipe's pace. */
export function hasListener({ output }: Delivery): boolean {
  return output === undefined || isStdout(output) || statSync(output, { throwIfNoEntry: false })?.isFile() === false;
}
