import type { LoadOptions, TextSource, VoiceInfo } from "@syntagm/engine";
import { piecesOf } from "@syntagm/engine/internal";
import { type Hertz, SyntagmError } from "@syntagm/utterance";
import { callListener } from "./events.ts";
import { type Course, errorOf, type JobStart, packed, type Reply, type Setting, type Task } from "./protocol.ts";
import { shareWorker } from "./worker-share.ts";

/** Work in the worker. It starts when its first value is asked for. */
export interface Job<T> {
  /** The next value, or `undefined` after the last. Ask for one at a time, unless the course is a new one. */
  next(course?: Course): Promise<T | undefined>;
  /** Drops the work. A value that is being waited for rejects with the reason. */
  cancel(reason?: unknown): void;
}

interface OpenJob extends Pick<Job<unknown>, "cancel"> {
  receive(reply: Reply): void;
}

function isStream(input: unknown): input is TextSource {
  return (
    typeof input === "object" &&
    input !== null &&
    ["getReader", Symbol.asyncIterator, Symbol.iterator].some((key) => key in input)
  );
}

/** The number of the page's latest speaker or job. */
let lastNumber = 0;

/** A speaker's end of the worker. */
export class Connection {
  readonly #speaker = ++lastNumber;
  readonly #jobs = new Map<number, OpenJob>();
  readonly #worker = shareWorker({
    onReply: (reply) => this.#jobs.get(reply.job)?.receive(reply),
    onFault: (error) => this.close(error),
  });
  #closed: Error | undefined;

  /** Has the worker load the speaker's voice. */
  async load(contextRate: Hertz, options: LoadOptions): Promise<VoiceInfo> {
    const setting: Setting = { base: document.baseURI, files: this.#worker.files, contextRate };
    try {
      return await this.call("load", setting, options);
    } catch (error) {
      // A worker remembers an import that has failed, so another try needs a new one.
      if (!options.signal?.aborted) this.#worker.retire();
      throw error;
    }
  }

  /** Prepares a job. Options that are functions are called back in the page. */
  open<T>(task: Task, input: unknown, options: object): Job<T> {
    if (this.#closed) throw this.#closed;
    const job = ++lastNumber;
    const { post } = this.#worker;
    const entries = Object.entries(options);
    const callbacks = new Map(entries.filter(([, value]) => typeof value === "function"));
    const reading = new AbortController();
    const text = isStream(input) ? piecesOf(input, reading.signal) : undefined;
    let request: JobStart | { readonly type: "next" } = {
      type: "start",
      speaker: this.#speaker,
      task,
      input: text ? undefined : packed(input),
      streamed: text !== undefined,
      options: packed(Object.fromEntries(entries.filter(([name]) => !callbacks.has(name)))),
      callbacks: [...callbacks.keys()],
    };
    let waiting: { resolve(value: T | undefined): void; reject(reason: unknown): void } | undefined;
    let failure: unknown;
    let ask = 0;
    let followed: Course | undefined;

    const cancel = (reason?: unknown): void => {
      if (!this.#jobs.delete(job)) return;
      post({ job, type: "cancel" });
      reading.abort(reason);
      // A stream that has not been read yet must be opened to be closed.
      text?.next().catch(() => {});
      failure = reason;
      waiting?.reject(reason);
    };
    const receive = (reply: Reply): void => {
      if (reply.type === "callback") callListener(callbacks.get(reply.name), reply.value);
      else if (reply.type === "text")
        text?.next().then(({ value }) => post({ job, type: "text", piece: value ?? undefined }), cancel);
      else if (reply.type === "error") cancel(errorOf(reply));
      else if (reply.ask === ask) waiting?.resolve(reply.value as T | undefined);
    };
    const next = (course?: Course): Promise<T | undefined> =>
      new Promise((resolve, reject) => {
        if (!this.#jobs.has(job)) return reject(failure);
        waiting = { resolve, reject };
        try {
          post({ ...request, job, ask: ++ask, course: course === followed ? undefined : course });
        } catch (error) {
          cancel(new SyntagmError(`the input and options must be plain data (${(error as Error).message})`));
        }
        request = { type: "next" };
        followed = course;
      });
    this.#jobs.set(job, { cancel, receive });
    return { next, cancel };
  }

  /** Runs a job that has one value. */
  async call<T>(
    task: Task,
    input: unknown,
    { signal, ...options }: object & { readonly signal?: AbortSignal | undefined },
  ): Promise<T> {
    signal?.throwIfAborted();
    const job = this.open<T>(task, input, options);
    const abort = (): void => job.cancel(signal?.reason);
    signal?.addEventListener("abort", abort);
    try {
      return (await job.next()) as T;
    } finally {
      signal?.removeEventListener("abort", abort);
      job.cancel();
    }
  }

  /** Frees the speaker's voice. Its jobs, and any later ones, fail with this error. */
  close(error: Error): void {
    this.#closed ??= error;
    for (const job of this.#jobs.values()) job.cancel(error);
    this.#worker.post({ type: "unload", speaker: this.#speaker });
    this.#worker.release();
  }
}
