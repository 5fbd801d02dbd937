// The program of a thread that speaks and encodes.
import { workerData } from "node:worker_threads";
import { loadVoiceSet, type VoiceSet } from "@syntagm/engine/internal";
import { serve } from "@syntagm/threads";
import { LiveText } from "./live-text.ts";
import type { Answer, Order, Piece, Setup, Utterance } from "./orders.ts";
import { piecesOf } from "./pieces.ts";
import { warmUp } from "./warm-up.ts";

interface Speaking {
  readonly pieces: AsyncGenerator<Piece, void>;
  readonly text: LiveText;
  readonly dropped: AbortController;
  /** The piece that was last asked for. */
  next?: Promise<IteratorResult<Piece, void>>;
}

const { voices, lexicon } = workerData as Setup;
const utterances = new Map<number, Speaking>();
let loaded: Promise<VoiceSet> | undefined;

/** The voices by their sources. They are one set, so that each entry of a lexicon finds those of its language. */
async function load(): Promise<VoiceSet> {
  const [voice, ...others] = voices;
  const voiceSet = await loadVoiceSet({ voice, voices: Object.fromEntries(others.entries()), lexicon });
  return new Map(voices.map((source, i) => [source, voiceSet.get(i === 0 ? undefined : String(i - 1))!]));
}

function start(utterance: Utterance, voiceSet: VoiceSet): Speaking {
  const [text, dropped] = [new LiveText(), new AbortController()];
  return { text, dropped, pieces: piecesOf(utterance, utterance.text ?? text, voiceSet, dropped.signal) };
}

async function obey(order: Order): Promise<Answer> {
  loaded ??= load();
  const voiceSet = await loaded;
  if (order.type === "load") {
    await warmUp(voices, voiceSet);
    return voices.map((source) => voiceSet.get(source)!.language.code);
  }
  if (order.type === "start") return void utterances.set(order.id, start(order.utterance, voiceSet));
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
