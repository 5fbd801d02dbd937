import { tell } from "./messages.ts";

/** Often enough to show that work goes on, and seldom enough to keep a log short. */
const PLAIN_LINE_EVERY_MS = 10_000;

/** How far a stage of the work has come. */
export interface Progress {
  readonly stage: string;
  /** The part of the stage that is being worked on, such as a chapter. */
  readonly step?: string;
  readonly done: number;
  readonly total: number;
}

/** Does some work with its progress on stderr: a bar for each stage on a terminal, and sparse lines elsewhere. */
export async function withProgress<T>(work: (report: (progress: Progress) => void) => Promise<T>): Promise<T> {
  if (!process.stderr.isTTY) return work(plainLines());
  const { SingleBar } = (await import("cli-progress")).default;
  const bar = new SingleBar({
    format: "{stage} [{bar}] {percentage}%, {eta_formatted} left",
    barsize: 24,
    etaBuffer: 200,
    // Otherwise the library changes the terminal's wrapping, and Ctrl-C would leave it so.
    linewrap: true,
    formatTime: (seconds) => (Number.isFinite(seconds) ? clock(seconds) : "-:--"),
  });
  let current: string | undefined;
  try {
    return await work(({ stage, step, done, total }) => {
      if (stage !== current) {
        bar.stop();
        bar.start(total, done, { stage: nameOf(stage, step) });
        current = stage;
      }
      bar.setTotal(total);
      bar.update(done, { stage: nameOf(stage, step) });
    });
  } finally {
    bar.stop();
  }
}

function nameOf(stage: string, step: string | undefined): string {
  return step ? `${stage} ${step}` : stage;
}

function clock(seconds: number): string {
  return `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, "0")}`;
}

function plainLines(): (progress: Progress) => void {
  let current: string | undefined;
  let toldAt = 0;
  let start = { at: 0, done: 0 };
  let told: string | undefined;
  return ({ stage, step, done, total }) => {
    if (nameOf(stage, step) === told && Date.now() - toldAt < PLAIN_LINE_EVERY_MS) return;
    [told, toldAt] = [nameOf(stage, step), Date.now()];
    if (stage !== current || done < start.done) start = { at: toldAt, done };
    current = stage;
    const left = ((toldAt - start.at) / 1000 / (done - start.done)) * (total - done);
    tell(
      `${told}: ${total > 0 ? Math.floor((100 * done) / total) : 0}%${Number.isFinite(left) ? `, ${clock(left)} left` : ""}`,
    );
  };
}
