import { Worker } from "node:worker_threads";
import { ThreadPool } from "@syntagm/threads";
import type { Milliseconds } from "@syntagm/utterance";
import type { Answer, Order, Piece, Setup, Utterance } from "./orders.ts";
import { Turns } from "./turns.ts";

/** Garbage holds on to audio until the young heap is collected, so a small one keeps memory low and flat. */
const YOUNG_HEAP_MB = 6;
/** Far more than a thread holds. Under a lower ceiling V8 lets less garbage pile up between collections. */
const OLD_HEAP_MB = 512;

/** A voice and its language take some 30 MB in each thread. One thread starts so many listeners in a tenth of a second. */
const CROWDED = 8;

/** An utterance's encoder lives in one thread, so each is a pool of its own, which starts it again if it dies. */
interface Lane {
  readonly thread: ThreadPool<Order, Answer>;
  readonly turns: Turns;
  /** The sources of the voices that it has loaded. */
  readonly voices: Set<string>;
  utterances: number;
}

/** Thrown where as many utterances are open as may be. */
export class Busy extends Error {}

/** The threads that speak, which leave the main one free to answer at once. Every protocol shares them and their limit. */
export class SpeechThreads {
  readonly #lanes: readonly Lane[];
  readonly #maxOpen: number;
  #count = 0;
  #pieces = 0;

  constructor(count: number, maxOpen: number, workerData: Setup) {
    const resourceLimits = { maxYoungGenerationSizeMb: YOUNG_HEAP_MB, maxOldGenerationSizeMb: OLD_HEAP_MB };
    const start = (): Worker =>
      new Worker(new URL("./worker.ts", import.meta.url), { workerData, execArgv: [], resourceLimits });
    this.#maxOpen = maxOpen;
    this.#lanes = Array.from({ length: count }, () => ({
      thread: new ThreadPool<Order, Answer>({ start, keepIdle: true, backlog: Number.POSITIVE_INFINITY }),
      turns: new Turns(),
      voices: new Set(workerData.voices),
      utterances: 0,
    }));
  }

  /** How many utterances are being spoken or wait for their turn. */
  get open(): number {
    return this.#lanes.reduce((sum, { utterances }) => sum + utterances, 0);
  }

  /** How many pieces of audio have been made since the start. */
  get piecesMade(): number {
    return this.#pieces;
  }

  /** Has every thread load the voices, and gives their languages. */
  async load(): Promise<string[]> {
    const [languages] = await Promise.all(this.#lanes.map(({ thread }) => thread.run({ type: "load" }, 1)));
    return languages as string[];
  }

  /**
   * Makes each piece only when it is asked for, so a client that is slow or gone costs nothing. An utterance with no
   * text of its own speaks `live` as it arrives.
   */
  async *speak(utterance: Utterance, signal: AbortSignal, live?: AsyncIterable<string>): AsyncGenerator<Piece, void> {
    if (this.open >= this.#maxOpen) throw new Busy(`The server is busy with ${this.open} requests: try again soon.`);
    const lane = this.#laneFor(utterance.voice);
    const id = this.#count++;
    const ask = (type: "next" | "wait") => lane.thread.run({ type, id }, 1) as Promise<Piece | undefined>;
    // Whatever makes one of these fail makes the next piece fail too.
    const tell = (order: Order): void => void lane.thread.run(order, 1).catch(() => {});
    const drop = (): void => tell({ type: "drop", id });
    async function feed(parts: AsyncIterable<string>): Promise<void> {
      for await (const text of parts) tell({ type: "text", id, text });
      tell({ type: "text", id });
    }
    lane.utterances++;
    tell({ type: "start", id, utterance });
    signal.addEventListener("abort", drop);
    if (live) feed(live).catch(drop);
    try {
      let playsUntil: Milliseconds | undefined;
      for (let seconds = 0, last = false; !last; ) {
        const piece = (await lane.turns.take(playsUntil, signal, () => ask("next"))) ?? (await ask("wait"))!;
        playsUntil = Math.max(playsUntil ?? 0, performance.now()) + 1000 * (piece.seconds - seconds);
        ({ seconds, last } = piece);
        this.#pieces++;
        yield piece;
      }
    } finally {
      lane.utterances--;
      signal.removeEventListener("abort", drop);
      drop();
    }
  }

  /** The least busy, but a voice is loaded into one more thread only when those that have it are crowded. */
  #laneFor(voice: string): Lane {
    const load = ({ utterances, voices }: Lane): number => utterances + (voices.has(voice) ? 0 : CROWDED);
    const lane = this.#lanes.reduce((best, each) => (load(each) < load(best) ? each : best));
    lane.voices.add(voice);
    return lane;
  }

  async close(): Promise<void> {
    await Promise.all(this.#lanes.map(({ thread }) => thread.close()));
  }
}
