// The program of a thread that speaks and encodes.
import { workerData } from "node:worker_threads";
import { serve } from "@syntagm/threads";
import { LiveText } from "./live-text.ts";
import type { Answer, Order, Piece, Setup, Utterance } from "./orders.ts";
import { piecesOf } from "./pieces.ts";
import { Voices } from "./voices.ts";

interface Speaking {
  readonly pieces: AsyncGenerator<Piece, void>;
  readonly text: LiveText;
  readonly dropped: AbortController;
  /** The piece that was last asked for. */
  next?: Promise<IteratorResult<Piece, void>>;
}

const setup = workerData as Setup;
const voices = new Voices(setup);
const utterances = new Map<number, Speaking>();

async function load(): Promise<string[]> {
  const voiceSets = await Promise.all(setup.voices.map((source) => voices.get(source)));
  return voiceSets.map((voiceSet) => voiceSet.get(undefined)!.language.code);
}

function start(utterance: Utterance): Speaking {
  const [text, dropped] = [new LiveText(), new AbortController()];
  return { text, dropped, pieces: piecesOf(utterance, utterance.text ?? text, voices, dropped.signal) };
}

async function obey(order: Order): Promise<Answer> {
  if (order.type === "load") return load();
  if (order.type === "start") return void utterances.set(order.id, start(order.utterance));
  const speaking = utterances.get(order.id);
  if (!speaking) throw new Error("the utterance was lost with the thread that spoke it");
  switch (order.type) {
    case "text":
      return void speaking.text.push(order.text);
    case "next":
      speaking.next = speaking.pieces.next();
      return (await Promise.race([speaking.next, speaking.text.runsOut()]))?.value ?? undefined;
    case "wait":
      return (await speaking.next)?.value ?? undefined;
    case "drop":
      utterances.delete(order.id);
      speaking.dropped.abort();
      return void (await speaking.pieces.return());
  }
}

serve(obey, (answer) => (answer && "bytes" in answer ? [answer.bytes.buffer] : []));
