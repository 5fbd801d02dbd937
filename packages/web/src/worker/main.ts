// The worker's entry: it runs the page's jobs, a value at a time.
import { SyntagmError } from "@syntagm/utterance";
import { type Ask, type Course, type JobStart, type Reply, type Request, unpacked } from "../protocol.ts";
import { Tasks } from "./tasks.ts";

interface RunningJob {
  readonly run: (course: Course | undefined) => AsyncGenerator<unknown, void>;
  values?: AsyncGenerator<unknown, void>;
  readonly controller: AbortController;
  /** Takes the piece of text that was asked for. */
  onText?: (piece: string | undefined) => void;
}

const speakers = new Map<number, Tasks>();
const jobs = new Map<number, RunningJob>();

function post(reply: Reply, transfer: Transferable[] = []): void {
  postMessage(reply, { transfer });
}

async function* textFromPage(job: number): AsyncGenerator<string, void> {
  for (let running = jobs.get(job); running; running = jobs.get(job)) {
    const piece = await new Promise<string | undefined>((onText) => {
      Object.assign(running, { onText });
      post({ job, type: "text" });
    });
    if (piece === undefined) return;
    yield piece;
  }
}

function start(job: number, { speaker, task, input, streamed, options, callbacks }: JobStart): void {
  const tasks = speakers.get(speaker) ?? new Tasks();
  speakers.set(speaker, tasks);
  const controller = new AbortController();
  const relays = callbacks.map((name) => [name, (value: unknown) => post({ job, type: "callback", name, value })]);
  const settings = { ...(unpacked(options) as object), ...Object.fromEntries(relays), signal: controller.signal };
  jobs.set(job, { controller, run: tasks.open(task, streamed ? textFromPage(job) : input, settings) });
}

async function advance(job: number, { ask, course }: Ask): Promise<void> {
  const running = jobs.get(job);
  if (running && (course || !running.values)) running.values = running.run(course);
  try {
    const value = (await running?.values?.next())?.value;
    const samples = (value as { samples?: Float32Array<ArrayBuffer> } | undefined)?.samples;
    post({ job, type: "value", ask, value }, samples ? [samples.buffer] : []);
  } catch (error) {
    const { start, end } = Object(error) as SyntagmError;
    const ours =
      error instanceof SyntagmError ? { ...(start !== undefined && end !== undefined && { start, end }) } : undefined;
    post({ job, type: "error", error, ours });
  }
}

function cancel(job: number): void {
  const running = jobs.get(job);
  jobs.delete(job);
  running?.controller.abort();
  running?.onText?.(undefined);
  running?.values?.return().catch(() => {});
}

function unload(speaker: number): void {
  speakers.get(speaker)?.close();
  speakers.delete(speaker);
}

addEventListener("message", ({ data: request }: MessageEvent<Request>) => {
  if (request.type === "unload") return unload(request.speaker);
  if (request.type === "start") start(request.job, request);
  if (request.type === "text") jobs.get(request.job)?.onText?.(request.piece);
  else if (request.type === "cancel") cancel(request.job);
  else void advance(request.job, request);
});
