// The speakers of a page share one worker, so that they hold each language once and its code is compiled once.
import { SyntagmError } from "@syntagm/utterance";
import type { Reply, Request } from "./protocol.ts";
import { type StartedWorker, startWorker } from "./start-worker.ts";

/** What a speaker hears from the worker. It is told of every speaker's jobs. */
export interface WorkerListener {
  onReply(reply: Reply): void;
  onFault(error: SyntagmError): void;
}

/** One speaker's use of a worker. */
export interface WorkerShare {
  readonly files: StartedWorker["files"];
  post(request: Request): void;
  /** Keeps later speakers out of this worker. */
  retire(): void;
  /** The worker ends with its last share. */
  release(): void;
}

interface Shared extends StartedWorker {
  readonly listeners: Set<WorkerListener>;
}

let current: Shared | undefined;

/** Joins the page's worker, or starts it. */
export function shareWorker(listener: WorkerListener): WorkerShare {
  current ??= startShared();
  const shared = current;
  const retire = (): void => {
    if (current === shared) current = undefined;
  };
  shared.listeners.add(listener);
  return {
    files: shared.files,
    post: (request) => shared.worker.postMessage(request),
    retire,
    release() {
      if (!shared.listeners.delete(listener) || shared.listeners.size > 0) return;
      retire();
      shared.end();
    },
  };
}

function startShared(): Shared {
  const shared: Shared = { ...startWorker(), listeners: new Set() };
  const { worker, address, listeners } = shared;
  worker.onmessage = ({ data }: MessageEvent<Reply>) => {
    for (const { onReply } of listeners) onReply(data);
  };
  worker.onerror = ({ message }) => {
    const cause = message || "it is missing, or CORS or the page's Content-Security-Policy does not allow it";
    for (const { onFault } of listeners) onFault(new SyntagmError(`cannot run the worker ${address}: ${cause}`));
  };
  return shared;
}
