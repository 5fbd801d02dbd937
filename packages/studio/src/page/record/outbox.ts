import { type Milliseconds, type Seconds, SyntagmError } from "@syntagm/utterance";
import { FOLDER } from "../api.ts";
import type { App } from "../app.ts";
import type { HeldTake, Store } from "./store.ts";
import type { Recorded } from "./take-writer.ts";

/** A shorter take holds no word, and is a slip of the hand. */
const LEAST_TAKE: Seconds = 0.3;
/** A tab holds it while it records, so that no other takes the growing take for one that a crash left. */
const LOCK = "syntagm-recording";
/** Long enough for a tab that only sends what was left. */
const LOCK_PATIENCE: Milliseconds = 2000;

/** Whether a take is too short to keep. */
export function isEmpty({ samples, sampleRate }: Recorded): boolean {
  return samples.length < LEAST_TAKE * sampleRate;
}

/** Waits until no other tab records, and keeps them from it. Gives the release. */
function takeLock(signal?: AbortSignal): Promise<() => void> {
  return new Promise((resolve, reject) => {
    navigator.locks.request(LOCK, { signal }, () => new Promise<void>((release) => resolve(release))).catch(reject);
  });
}

/** Makes this the one tab that records. Gives the release. */
export function claimRecording(): Promise<() => void> {
  return takeLock(AbortSignal.timeout(LOCK_PATIENCE)).catch(() => {
    throw new SyntagmError("Another tab is recording. Stop it there first.");
  });
}

/** Brings takes from the browser to the folder. The browser lets go of a take only when the folder has it. */
export class Outbox {
  readonly #app: App;
  readonly #store: Store;
  /** Takes that the folder has yet to accept, the oldest first. */
  readonly waiting: Recorded[] = [];
  /** Takes that belong to no folder, which this one has not been offered. */
  strays: readonly HeldTake[] = [];

  constructor(app: App, store: Store) {
    this.#app = app;
    this.#store = store;
    // The store may have been too full for them.
    addEventListener("beforeunload", (event) => this.waiting.length > 0 && event.preventDefault());
  }

  /** Sends a take, after any that wait. One that fails goes on waiting, and holds up no other. */
  async send(take?: Recorded): Promise<void> {
    if (take) this.waiting.push(take);
    let fault: unknown;
    for (const next of [...this.waiting]) {
      try {
        await this.#upload(next);
        await this.discard(next);
        this.waiting.splice(this.waiting.indexOf(next), 1);
      } catch (error) {
        fault = error;
      }
    }
    if (fault) throw fault;
  }

  /** Lets go of a take. */
  async discard({ id }: HeldTake): Promise<void> {
    if (id !== undefined) await this.#store.delete(id);
  }

  /** Sends what a reload, a crash or a silent studio left behind, as soon as no tab is recording. */
  async recover(): Promise<void> {
    const release = await takeLock();
    const left: Recorded[] = [];
    try {
      for (const take of await this.#store.takes(FOLDER)) left.push(await this.#withSound(take));
    } finally {
      release();
    }
    // The folder stores a take once, however many tabs send it.
    await this.#app.run(() => {
      this.waiting.push(...left.filter(({ id }) => !this.waiting.some((take) => take.id === id)));
      return this.send();
    });
  }

  /** Looks for takes that belong to no folder. */
  async findStrays(): Promise<void> {
    if (!(await this.#store.recall(`offered ${FOLDER}`))) this.strays = await this.#store.takes(undefined);
  }

  /** Copies them into the folder, with their script if the folder has no takes yet. The browser keeps them too. */
  async copyStrays(): Promise<void> {
    const script = await this.#store.recall("script");
    if (script && this.#app.state.takes.length === 0)
      await this.#app.send("PUT", "script", new Blob([script.join("\n")]));
    for (const [index, take] of this.strays.entries()) {
      this.#app.news = `Copying take ${index + 1} of ${this.strays.length}…`;
      this.#app.draw();
      await this.#upload(await this.#withSound(take));
    }
    await this.#store.remember(`offered ${FOLDER}`, true);
    this.#app.news = "Your earlier takes are now in this folder.";
    this.strays = [];
  }

  async #withSound(take: HeldTake): Promise<Recorded> {
    return { ...take, samples: await this.#store.samples(take.id!) };
  }

  async #upload(take: Recorded): Promise<void> {
    if (isEmpty(take)) return;
    const { text, message = false, finished, sampleRate, samples } = take;
    const query = { text, message: `${message}`, interrupted: `${!finished}`, sampleRate: `${sampleRate}` };
    await this.#app.send("POST", `takes?${new URLSearchParams(query)}`, new Blob([samples]));
  }
}
