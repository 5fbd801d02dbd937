import type { Milliseconds } from "@syntagm/utterance";

/** A listener with less audio than this in hand goes before one who has not heard anything yet. */
const LOW_BUFFER: Milliseconds = 600;

interface Waiter {
  readonly playsUntil: Milliseconds | undefined;
  readonly start: () => void;
}

/**
 * Lets listeners use one thread, one at a time. The next is whoever will run out of audio first, so a long text cannot
 * hold up a short one. When there is too much work, newcomers wait and those who are listening hear no gap.
 */
export class Turns {
  readonly #waiting = new Set<Waiter>();
  #taken = false;

  /** Does some work in its turn. `playsUntil` is on the clock of `performance.now`, and a newcomer has none. */
  async take<T>(playsUntil: Milliseconds | undefined, signal: AbortSignal, work: () => Promise<T>): Promise<T> {
    signal.throwIfAborted();
    if (this.#taken) await this.#wait(playsUntil, signal);
    this.#taken = true;
    try {
      return await work();
    } finally {
      this.#passOn();
    }
  }

  #wait(playsUntil: Milliseconds | undefined, signal: AbortSignal): Promise<void> {
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        this.#waiting.delete(waiter);
        reject(signal.reason);
      };
      const start = (): void => {
        this.#waiting.delete(waiter);
        signal.removeEventListener("abort", leave);
        resolve();
      };
      const waiter = { playsUntil, start };
      this.#waiting.add(waiter);
      signal.addEventListener("abort", leave);
    });
  }

  #passOn(): void {
    const newcomer = performance.now() + LOW_BUFFER;
    let next: Waiter | undefined;
    for (const waiter of this.#waiting)
      if (!next || (waiter.playsUntil ?? newcomer) < (next.playsUntil ?? newcomer)) next = waiter;
    this.#taken = next !== undefined;
    next?.start();
  }
}
