import type { TextSource } from "@syntagm/engine";
import { piecesOf } from "@syntagm/engine/internal";
import { type Hertz, SyntagmError } from "@syntagm/utterance";
import { callListener } from "./events.ts";
import {
  type Course,
  errorOf,
  type JobStart,
  packed,
  type Reply,
  type Request,
  type Setting,
  type Task,
} from "./protocol.ts";
import { startWorker } from "./start-worker.ts";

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

/** The page's end of a worker. */
export class Connection {
  readonly #started = startWorker();
  readonly #jobs = new Map<number, OpenJob>();
  #lastJob = 0;
  #closed: Error | undefined;

  constructor() {
    const { worker, address } = this.#started;
    worker.onmessage = ({ data }: MessageEvent<Reply>) => this.#jobs.get(data.job)?.receive(data);
    worker.onerror = ({ message }) => {
      const cause = message || "it is missing, or CORS or the page's Content-Security-Policy does not allow it";
      this.close(new SyntagmError(`cannot run the worker ${address}: ${cause}`));
    };
  }

  /** What the worker needs to know before it loads a voice. */
  setting(contextRate: Hertz): Setting {
    return { base: document.baseURI, files: this.#started.files, contextRate };
  }

  /** Prepares a job. Options that are functions are called back in the page. */
  open<T>(task: Task, input: unknown, options: object): Job<T> {
    if (this.#closed) throw this.#closed;
    const job = ++this.#lastJob;
    const post = (request: Request): void => this.#started.worker.postMessage(request);
    const entries = Object.entries(options);
    const callbacks = new Map(entries.filter(([, value]) => typeof value === "function"));
    const reading = new AbortController();
    const text = isStream(input) ? piecesOf(input, reading.signal) : undefined;
    let request: JobStart | { readonly type: "next" } = {
      type: "start",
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

  /** Ends the worker. Its jobs, and any later ones, fail with this error. */
  close(error: Error): void {
    this.#closed ??= error;
    for (const job of this.#jobs.values()) job.cancel(error);
    this.#started.end();
  }
}
