import { Worker } from "node:worker_threads";
import { inSharedMemory, ThreadPool } from "@syntagm/threads";
import type { LoadedVoice } from "../../load/voice.ts";
import type { VoiceSet } from "../../load/voice-set.ts";
import type { SpeechOptions } from "../../options.ts";
import type { Task } from "../../plan/tasks.ts";
import type { SpeechData } from "../../render/speech-data.ts";

/** Enough tasks in hand that a thread stays busy while the main one is speaking a long sentence. */
const BACKLOG = 6;

/** What a thread starts with. */
export type Voices = ReadonlyMap<string | undefined, LoadedVoice>;

/** What a thread is asked. */
export interface Request {
  readonly task: Task;
  readonly options: SpeechOptions;
}

/** The worker threads that speak with one set of voices. */
export class VoiceThreads {
  static readonly #all = new WeakMap<VoiceSet, VoiceThreads>();
  readonly #voices: Voices;
  readonly #pool = new ThreadPool<Request, SpeechData>({
    start: () => this.#start(),
    backlog: BACKLOG,
    onCrash: (error) => this.#giveUp(error),
  });
  /** The copy that the threads read. It is dropped with the last of them. */
  #shared: Voices | undefined;
  #running = 0;
  #broken = false;

  private constructor(voiceSet: VoiceSet) {
    this.#voices = new Map([...voiceSet].map(([name, { voice }]) => [name, voice]));
  }

  /** Those of these voices. There are none until they grow. */
  static of(voiceSet: VoiceSet): VoiceThreads {
    if (!VoiceThreads.#all.has(voiceSet)) VoiceThreads.#all.set(voiceSet, new VoiceThreads(voiceSet));
    return VoiceThreads.#all.get(voiceSet)!;
  }

  /** Starts threads until there are so many. */
  grow(count: number): void {
    try {
      if (!this.#broken) this.#pool.grow(count);
    } catch (error) {
      this.#giveUp(error as Error);
    }
  }

  /** Hands a task to one of the first `count` threads, if any has room. */
  offer(task: Task, options: SpeechOptions, count: number): Promise<SpeechData> | undefined {
    // Signals and listeners cannot pass between threads.
    const plain = Object.entries(options).filter(([, value]) => Object(value) !== value);
    return this.#pool.offer({ task, options: Object.fromEntries(plain) }, count);
  }

  #start(): Worker {
    this.#shared ??= inSharedMemory(this.#voices);
    // The parent's flags, such as --input-type, are not meant for this file.
    const worker = new Worker(new URL("./worker.ts", import.meta.url), { workerData: this.#shared, execArgv: [] });
    this.#running++;
    return worker.on("exit", () => {
      if (--this.#running === 0) this.#shared = undefined;
    });
  }

  #giveUp({ message }: Error): void {
    if (!this.#broken) process.emitWarning(`Syntagm goes on with fewer jobs, since a worker thread failed: ${message}`);
    this.#broken = true;
  }
}
