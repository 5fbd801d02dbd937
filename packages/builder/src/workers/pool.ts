import { Worker } from "node:worker_threads";
import { ThreadPool } from "@syntagm/threads";
import { SyntagmError } from "@syntagm/utterance";
import { TakeFault } from "../take-fault.ts";
import { type Outcome, runTask, type TASKS, type TaskName } from "./tasks.ts";

/** What a worker is sent. */
export interface Request {
  readonly name: TaskName;
  readonly input: unknown;
}

type Input<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
type Output<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

/** Takes in hand for each thread, so that none waits while a long take holds up the order. */
const LOOKAHEAD = 8;

function startWorker(): Worker {
  const url = new URL("./worker.ts", import.meta.url);
  // The parent's flags, such as --input-type, may not apply to a worker.
  if (url.pathname.endsWith(".js")) return new Worker(url, { execArgv: [] });
  // Run from source, a worker needs its own TypeScript loader.
  const loader = JSON.stringify(import.meta.resolve("tsx/esm/api"));
  const source = `import(${loader}).then(({ register }) => register()).then(() => import(${JSON.stringify(url)}))`;
  return new Worker(source, { eval: true, execArgv: [] });
}

/** Runs the builder's tasks on worker threads. A pool of one runs them on this thread. */
export class Pool {
  readonly #size: number;
  readonly #signal: AbortSignal | undefined;
  readonly #threads = new ThreadPool<Request, unknown>({ start: startWorker });

  constructor(size: number, signal?: AbortSignal) {
    this.#size = size;
    this.#signal = signal;
  }

  async run<Name extends TaskName>(name: Name, input: Input<Name>): Promise<Output<Name>> {
    this.#signal?.throwIfAborted();
    const output = this.#size === 1 ? runTask(name, input) : this.#threads.run({ name, input }, this.#size);
    const outcome = (await output) as Outcome;
    if ("kind" in outcome) throw new TakeFault(outcome.kind, outcome.message);
    return outcome.output as Output<Name>;
  }

  /** Works on several items at once, and gives the results in order. A fault of an item is given as its result. */
  async *each<T, R>(items: readonly T[], work: (item: T) => Promise<R>): AsyncGenerator<[T, R | SyntagmError]> {
    const ahead = this.#size === 1 ? 1 : LOOKAHEAD * this.#size;
    const started: Promise<{ result: R } | { error: unknown }>[] = [];
    let next = 0;
    for (const item of items) {
      while (started.length < ahead && next < items.length) {
        started.push(
          work(items[next++]!).then(
            (result) => ({ result }),
            (error) => ({ error }),
          ),
        );
      }
      const outcome = await started.shift()!;
      this.#signal?.throwIfAborted();
      if ("result" in outcome) yield [item, outcome.result];
      else if (outcome.error instanceof SyntagmError) yield [item, outcome.error];
      else throw outcome.error;
    }
  }

  /** Ends the threads. Work that was not finished is never answered. */
  close(): Promise<void> {
    return this.#threads.close();
  }
}
