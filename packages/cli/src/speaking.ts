// Speech on its way to a player or to files: one for a whole text, or one for each line.
import { statSync } from "node:fs";
import { join } from "node:path";
import type { SpeechDocument } from "@syntagm/documents";
import { type SpeechChunk, type SpeechOptions, SyntagmError } from "@syntagm/engine";
import { endingAtSilences, type SpeechInput, speechFrom, streamSpeech, type VoiceSet } from "@syntagm/engine/internal";
import { makeFolder } from "@syntagm/files";
import { type Encoding, writeAudio } from "./audio-output.ts";
import { warningsAboutDocument } from "./document-input.ts";
import { type Input, linesIn } from "./input.ts";
import { LineCounter } from "./line-counter.ts";
import { namedSign } from "./lone-sign.ts";
import { tell } from "./messages.ts";
import { isStdout } from "./output.ts";
import { TimingsFile, timingsExtension } from "./timings-output.ts";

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

/** Hears how many characters of the text have been spoken. */
export type Advance = (done: number) => void;

let toldOfMiss = false;

function onMiss(reached: number): void {
  if (!toldOfMiss) tell(`warning: under its peak limit, some speech reaches only ${reached.toFixed(1)} LUFS`);
  toldOfMiss = true;
}

/** The chunks that have sound, at the loudness that was asked for. The listeners hear of all. There must be some. */
export async function* heard(
  chunks: AsyncIterable<SpeechChunk>,
  { loudness, format, bitrate }: Delivery,
  listeners: readonly { add(chunk: SpeechChunk): void }[],
  live = false,
): AsyncGenerator<SpeechChunk> {
  let silent = true;
  const levelled =
    loudness === undefined
      ? chunks
      : (await import("@syntagm/encoders/loudness")).atLoudness(chunks, { loudness, format, bitrate, live, onMiss });
  for await (const chunk of levelled) {
    for (const listener of listeners) listener.add(chunk);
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

/** Speaks a text to one output. */
export function sayText(voiceSet: VoiceSet, input: Input, delivery: Delivery, advance: Advance): Promise<void> {
  const { pieces, length } = input;
  const sign = delivery.ssml ? undefined : namedSign(input);
  const lines = new LineCounter();
  const live = length === undefined;
  async function* text(): AsyncGenerator<string> {
    let first = !delivery.ssml;
    for await (const piece of lines.watch(pieces)) {
      if (first && /^\s*<(?:speak|\?xml)\b/.test(piece))
        tell("warning: the tags are read as text: for SSML, add --ssml");
      first = false;
      yield piece;
    }
  }
  async function* chunks(): AsyncGenerator<SpeechChunk> {
    const eager = live && delivery.eager;
    const source = live && !eager && hasListener(delivery) ? endingAtSilences(text()) : text();
    for await (const [, chunk] of streamSpeech([{ text: sign ?? source }], voiceSet, { ...delivery, eager })) {
      for (const { start, message } of chunk.warnings) tell(`warning: line ${lines.lineAt(start)}: ${message}`);
      yield chunk;
      for (const { start, end } of chunk.sentences) {
        lines.forget(start);
        advance(end);
      }
    }
  }
  return deliver(chunks(), delivery, live);
}

/** Speaks a document to one output. */
export function sayDocument(
  voiceSet: VoiceSet,
  document: SpeechDocument,
  delivery: Delivery,
  advance: Advance,
): Promise<void> {
  const options = { ...delivery, onWarning: warningsAboutDocument(document) };
  async function* chunks(): AsyncGenerator<SpeechChunk> {
    for await (const [, chunk] of streamSpeech([{ text: document }], voiceSet, options)) {
      yield chunk;
      for (const { end } of chunk.sentences) advance(end);
    }
  }
  return deliver(chunks(), delivery);
}

/** A line, or the empty script after it, which tells that its file can be closed without waiting for the next line. */
type Line = SpeechInput & { readonly number: number; readonly end: number };

/** Speaks each line into its own file. A line with nothing to say gets none, but keeps its number. */
export async function sayLines(
  voiceSet: VoiceSet,
  { pieces }: Input,
  delivery: Delivery,
  advance: Advance,
): Promise<void> {
  const { output: folder = ".", format } = delivery;
  makeFolder(folder);
  let number = 0;
  async function* scripts(): AsyncGenerator<Line> {
    let end = 0;
    for await (const text of linesIn(pieces)) {
      number++;
      end += text.length + 1;
      if (text.trim() === "") continue;
      yield { text, number, end };
      yield { sentences: [{ start: 0, end: 0, syntagms: [] }], number, end };
    }
  }
  const spoken = streamSpeech(scripts(), voiceSet, delivery);
  async function* chunksOfLine(first: readonly [Line, SpeechChunk]): AsyncGenerator<SpeechChunk> {
    for (let [line, chunk] = first; "text" in line; [line, chunk] = (await spoken.next()).value!) {
      for (const { message } of chunk.warnings) tell(`warning: line ${line.number}: ${message}`);
      yield chunk;
    }
  }
  let written = 0;
  try {
    for await (const first of spoken) {
      const [line] = first;
      const stem = join(folder, String(line.number).padStart(4, "0"));
      const timings = (delivery.timings ?? []).map((kind) => `${stem}.${timingsExtension(kind)}`);
      try {
        await deliver(chunksOfLine(first), { ...delivery, output: `${stem}.${format}`, timings });
        written++;
      } catch (error) {
        if (!(error instanceof NothingToSay)) throw error;
        tell(`warning: line ${line.number}: there is nothing to say, so it gets no file`);
      }
      advance(line.end);
    }
  } catch (error) {
    // Reading stops at a faulty line, which knows itself only as line 1.
    if (!(error instanceof SyntagmError && error.message.startsWith("SSML"))) throw error;
    throw new SyntagmError(
      error.message.replace(/^SSML(, line 1\b)?/, (_, placed) =>
        placed ? `SSML, line ${number}` : `line ${number}: SSML`,
      ),
    );
  }
  if (written === 0) throw new NothingToSay();
}
