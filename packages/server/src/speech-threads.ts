import { Worker } from "node:worker_threads";
import { ThreadPool } from "@syntagm/threads";
import type { Milliseconds } from "@syntagm/utterance";
import type { Answer, Order, Piece, Utterance } from "./orders.ts";
import { Turns } from "./turns.ts";

/** Garbage holds on to audio until the young heap is collected, so a small one keeps memory low and flat. */
const YOUNG_HEAP_MB = 6;

/** An utterance's encoder lives in one thread, so each is a pool of its own, which starts it again if it dies. */
interface Lane {
  readonly thread: ThreadPool<Order, Answer>;
  readonly turns: Turns;
  utterances: number;
}

function startWorker(): Worker {
  const resourceLimits = { maxYoungGenerationSizeMb: YOUNG_HEAP_MB };
  return new Worker(new URL("./worker.ts", import.meta.url), { execArgv: [], resourceLimits });
}

/** The threads that speak, which leave the main one free to answer at once. */
export class SpeechThreads {
  readonly #lanes: readonly Lane[];
  #count = 0;
  #pieces = 0;

  constructor(count: number) {
    this.#lanes = Array.from({ length: count }, () => ({
      thread: new ThreadPool<Order, Answer>({ start: startWorker, keepIdle: true }),
      turns: new Turns(),
      utterances: 0,
    }));
  }

  /** How many pieces of audio have been made since the start. */
  get piecesMade(): number {
    return this.#pieces;
  }

  /** Has every thread load a voice, and gives its language. */
  async load(voice: string): Promise<string> {
    const [language] = await Promise.all(this.#lanes.map(({ thread }) => thread.run({ type: "load", voice }, 1)));
    return language as string;
  }

  /** Makes each piece only when it is asked for, so a client that is slow or gone costs nothing. */
  async *speak(utterance: Utterance, signal: AbortSignal): AsyncGenerator<Piece, void> {
    const lane = this.#lanes.reduce((best, each) => (each.utterances < best.utterances ? each : best));
    const id = this.#count++;
    let firstSent: Milliseconds | undefined;
    lane.utterances++;
    try {
      for (let piece: Piece | undefined; !piece?.last; ) {
        const order: Order = { type: "next", id, start: piece ? undefined : utterance };
        const playsUntil = piece && firstSent! + 1000 * piece.seconds;
        piece = (await lane.turns.take(playsUntil, signal, () => lane.thread.run(order, 1))) as Piece;
        firstSent ??= performance.now();
        this.#pieces++;
        yield piece;
      }
    } finally {
      lane.utterances--;
      // A thread that has died has dropped it already.
      lane.thread.run({ type: "drop", id }, 1).catch(() => {});
    }
  }

  async close(): Promise<void> {
    await Promise.all(this.#lanes.map(({ thread }) => thread.close()));
  }
}
