import { Worker } from "node:worker_threads";
import type { Voice } from "@syntagm/voice";
import type { VoiceSet } from "../../load/voice-set.ts";
import type { SpeechOptions } from "../../options.ts";
import type { Task } from "../../plan/tasks.ts";
import type { SpeechData } from "../../render/speech-data.ts";

/** Enough tasks in hand that a thread stays busy while the main one is speaking a long sentence. */
const BACKLOG = 6;
/** A thread is kept this long for the next text, and then gives its memory back. */
const IDLE_MS = 10_000;

/** What a thread starts with. */
export type Voices = ReadonlyMap<string | undefined, Voice>;

/** What a thread is asked. */
export interface Request {
  readonly task: Task;
  readonly options: SpeechOptions;
}

/** A thread's first message, or its answer to the oldest request: the speech, or nothing if it failed. */
export type Reply = "ready" | SpeechData | undefined;

type Listener = (speech: SpeechData | undefined) => void;

interface Thread {
  readonly worker: Worker;
  readonly listeners: Listener[];
  ready: boolean;
  idle?: NodeJS.Timeout;
}

/** The worker threads of one set of voices. A thread keeps the process alive only while it owes an answer. */
export class Pool {
  static readonly #pools = new WeakMap<VoiceSet, Pool>();
  readonly #voices: Voices;
  readonly #threads: Thread[] = [];
  #shared: Voices | undefined;
  #broken = false;

  private constructor(voiceSet: VoiceSet) {
    this.#voices = new Map([...voiceSet].map(([name, { voice }]) => [name, voice]));
  }

  /** The pool for these voices. It has no threads until it grows. */
  static of(voiceSet: VoiceSet): Pool {
    if (!Pool.#pools.has(voiceSet)) Pool.#pools.set(voiceSet, new Pool(voiceSet));
    return Pool.#pools.get(voiceSet)!;
  }

  /** Starts threads until there are so many. */
  grow(count: number): void {
    try {
      while (this.#threads.length < count && !this.#broken) this.#start();
    } catch (error) {
      this.#giveUp(error as Error);
    }
  }

  /** Hands a task to one of the first `count` threads, if any has room. */
  send(task: Task, { signal, onWarning, ...options }: SpeechOptions, count: number, listener: Listener): boolean {
    const [thread] = this.#threads
      .slice(0, count)
      .filter(({ ready, listeners }) => ready && listeners.length < BACKLOG)
      .sort((a, b) => a.listeners.length - b.listeners.length);
    if (!thread) return false;
    const plain = Object.entries(options).filter(([, value]) => Object(value) !== value);
    thread.worker.postMessage({ task, options: Object.fromEntries(plain) } satisfies Request);
    thread.listeners.push(listener);
    thread.worker.ref();
    clearTimeout(thread.idle);
    return true;
  }

  #start(): void {
    this.#shared ??= inSharedMemory(this.#voices, new Map());
    // The parent's flags, such as --input-type, are not meant for this file.
    const worker = new Worker(new URL("./worker.ts", import.meta.url), { workerData: this.#shared, execArgv: [] });
    const thread: Thread = { worker, listeners: [], ready: false };
    this.#threads.push(thread);
    worker.on("message", (reply: Reply) => {
      if (reply === "ready") thread.ready = true;
      else thread.listeners.shift()?.(reply);
      if (thread.listeners.length > 0) return;
      worker.unref();
      thread.idle = setTimeout(() => this.#retire(thread), IDLE_MS).unref();
    });
    worker.on("error", (error: Error) => {
      this.#giveUp(error);
      this.#retire(thread);
    });
    worker.unref();
  }

  #giveUp({ message }: Error): void {
    if (!this.#broken) process.emitWarning(`Syntagm goes on with fewer jobs, since a worker thread failed: ${message}`);
    this.#broken = true;
  }

  #retire(thread: Thread): void {
    const index = this.#threads.indexOf(thread);
    if (index >= 0) this.#threads.splice(index, 1);
    if (this.#threads.length === 0) this.#shared = undefined;
    void thread.worker.terminate();
    for (const listener of thread.listeners.splice(0)) listener(undefined);
  }
}

/** A copy of plain data whose typed arrays lie in shared memory, so that all threads read the one copy. */
function inSharedMemory<T>(value: T, copies: Map<unknown, unknown>): T {
  if (typeof value !== "object" || value === null) return value;
  if (copies.has(value)) return copies.get(value) as T;
  const share = <U>(part: U): U => inSharedMemory(part, copies);
  let copy: unknown;
  if (ArrayBuffer.isView(value)) {
    const buffer = new SharedArrayBuffer(value.byteLength);
    new Uint8Array(buffer).set(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
    const View = value instanceof Uint8Array ? Uint8Array : value.constructor;
    copy = new (View as new (buffer: SharedArrayBuffer) => unknown)(buffer);
  } else if (value instanceof Map) copy = new Map([...value].map(([key, part]) => [key, share(part)]));
  else if (Array.isArray(value)) copy = value.map(share);
  else copy = Object.fromEntries(Object.entries(value).map(([key, part]) => [key, share(part)]));
  copies.set(value, copy);
  return copy as T;
}
