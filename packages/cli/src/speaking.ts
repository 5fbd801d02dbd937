// Speaks a text or a document to one output, or each line of a text to its own.
import { join } from "node:path";
import type { SpeechDocument } from "@syntagm/documents";
import { type SpeechChunk, SyntagmError } from "@syntagm/engine";
import { endingAtSilences, type SpeechInput, streamSpeech, type VoiceSet } from "@syntagm/engine/internal";
import { makeFolder } from "@syntagm/files";
import { type Delivery, deliver, hasListener, NothingToSay } from "./delivery.ts";
import { warningsAboutDocument } from "./document-input.ts";
import { type Input, linesIn } from "./input.ts";
import { LineCounter } from "./line-counter.ts";
import { namedSign } from "./lone-sign.ts";
import { tell } from "./messages.ts";
import { timingsExtension } from "./timings-output.ts";

/** Hears how many characters of the text have been spoken. */
export type Advance = (done: number) => void;

/** Speaks a text to one output. */
export function sayText(voiceSet: VoiceSet, input: Input, delivery: Delivery, advance: Advance): Promise<void> {
  const { pieces, length } = input;
  const sign = delivery.ssml ? undefined : namedSign(input);
  const lines = new LineCounter();
  const live = length === undefined;
  async function* text(): AsyncGenerator<string> {
    let first = !delivery.ssml;
    for await (const piece of pieces) {
      lines.add(piece);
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

/** A line, or the empty plan after it, which tells that its file can be closed without waiting for the next line. */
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
  async function* lines(): AsyncGenerator<Line> {
    let end = 0;
    for await (const text of linesIn(pieces)) {
      number++;
      end += text.length + 1;
      if (text.trim() === "") continue;
      yield { text, number, end };
      yield { sentences: [{ start: 0, end: 0, syntagms: [] }], number, end };
    }
  }
  const spoken = streamSpeech(lines(), voiceSet, delivery);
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
