// Tinypool 2.2 and Piscina 5.4 start their threads from a file beside their own code, so they fail in any bundle ("Cannot
// find module entry/worker.js"): in ours, or as a dependency, in a user's. Tinypool also took 55 ms of CPU to give its
// first answer and 98 µs for each further one, against 40 ms and 63 µs here. Workerpool 10 can be bundled, but its idle
// threads keep a process alive, and each takes one request at a time, where the server's must hear text while they speak.
import type { Worker } from "node:worker_threads";
import { type Milliseconds, SyntagmError } from "@syntagm/utterance";
import type { Answer, Message } from "./serve.ts";

/** A thread is kept this long for more work, and then gives its memory back. */
const IDLE: Milliseconds = 10_000;

/** How a pool makes and uses its threads. */
export interface ThreadPoolOptions {
  /** Starts a thread whose program calls `serve`. */
  readonly start: () => Worker;
  /** How many requests a thread may hold at once. The default is 1. */
  readonly backlog?: number;
  /** Keeps an idle thread for good, for one that holds state or must answer without delay. */
  readonly keepIdle?: boolean;
  /** Hears of a thread that died. The requests that it held fail with the same error. */
  readonly onCrash?: (error: Error) => void;
}

type Settle<Result> = (answer: Answer<Result>) => void;

interface Thread<Result> {
  readonly worker: Worker;
  /** The requests that it holds, by their numbers. */
  readonly owed: Map<number, Settle<Result>>;
  ready: boolean;
  idle?: NodeJS.Timeout;
}

/** Worker threads that answer requests. A thread keeps the process alive only while it owes an answer. */
export class ThreadPool<Request, Result> {
  readonly #options: ThreadPoolOptions;
  readonly #threads: Thread<Result>[] = [];
  readonly #waiting: { readonly request: Request; readonly limit: number; readonly settle: Settle<Result> }[] = [];
  #sent = 0;
  #closed = false;

  constructor(options: ThreadPoolOptions) {
    this.#options = options;
  }

  /** Starts threads until there are so many. */
  grow(count: number): void {
    while (this.#threads.length < count && !this.#closed) this.#start();
  }

  /** Queues a request for one of `limit` threads, which start when they are first needed. */
  run(request: Request, limit: number): Promise<Result> {
    return promised((settle) => {
      this.#waiting.push({ request, limit, settle });
      this.#dispatch();
    });
  }

  /** Hands a request over only if one of the first `limit` threads is ready and has room, for a caller who can do it too. */
  offer(request: Request, limit: number): Promise<Result> | undefined {
    const thread = this.#withRoom(limit).find(({ ready }) => ready);
    return thread && promised((settle) => this.#send(thread, request, settle));
  }

  /** Ends the threads. Requests that were not finished are never answered. */
  async close(): Promise<void> {
    this.#closed = true;
    this.#waiting.length = 0;
    await Promise.all([...this.#threads].map((thread) => this.#retire(thread)));
  }

  /** The least busy first. */
  #withRoom(limit: number): Thread<Result>[] {
    const { backlog = 1 } = this.#options;
    const threads = this.#threads.slice(0, limit).filter(({ owed }) => owed.size < backlog);
    return threads.sort((a, b) => a.owed.size - b.owed.size);
  }

  #dispatch(): void {
    while (this.#waiting.length > 0 && !this.#closed) {
      const { request, limit, settle } = this.#waiting[0]!;
      const [thread] = this.#withRoom(limit);
      if (!thread && this.#threads.length >= limit) return;
      this.#waiting.shift();
      try {
        this.#send(thread ?? this.#start(), request, settle);
      } catch (error) {
        settle({ error });
      }
    }
  }

  #send(thread: Thread<Result>, request: Request, settle: Settle<Result>): void {
    thread.worker.postMessage([++this.#sent, request]);
    thread.owed.set(this.#sent, settle);
    thread.worker.ref();
    clearTimeout(thread.idle);
  }

  #start(): Thread<Result> {
    const worker = this.#options.start();
    const thread: Thread<Result> = { worker, owed: new Map(), ready: false };
    this.#threads.push(thread);
    worker.on("message", (message: Message<Result>) => {
      if (!this.#threads.includes(thread)) return;
      if (message === "ready") thread.ready = true;
      else {
        const [number, answer] = message;
        thread.owed.get(number)!(answer);
        thread.owed.delete(number);
      }
      this.#dispatch();
      if (thread.owed.size > 0) return;
      worker.unref();
      if (!this.#options.keepIdle) thread.idle = setTimeout(() => this.#retire(thread), IDLE).unref();
    });
    worker.on("error", (error: Error) => this.#crash(thread, error));
    worker.on("exit", (code) => this.#crash(thread, new Error(`a worker thread stopped with code ${code}`)));
    worker.unref();
    return thread;
  }

  #crash(thread: Thread<Result>, error: Error): void {
    if (!this.#threads.includes(thread)) return;
    void this.#retire(thread);
    this.#options.onCrash?.(error);
    for (const settle of thread.owed.values()) settle({ error });
    this.#dispatch();
  }

  async #retire(thread: Thread<Result>): Promise<void> {
    this.#threads.splice(this.#threads.indexOf(thread), 1);
    clearTimeout(thread.idle);
    await thread.worker.terminate();
  }
}

async function promised<Result>(ask: (settle: Settle<Result>) => void): Promise<Result> {
  const answer = await new Promise<Answer<Result>>(ask);
  if ("result" in answer) return answer.result;
  throw "fault" in answer ? new SyntagmError(answer.fault) : answer.error;
}
