import { type Milliseconds, SyntagmError } from "@syntagm/utterance";

/** A browser that refuses to resume a context says nothing: the promise just stays open. */
const PATIENCE: Readonly<Record<"untouched" | "touched", Milliseconds>> = {
  untouched: 1000,
  /** After a gesture the wait is more likely for the device, and wireless ones take seconds to wake. */
  touched: 4000,
};

/** Whose sound is at stake. */
interface Player {
  /** Whether it has anything to play. */
  isBusy(): boolean;
  onRunning(): void;
  onFault(error: Error): void;
}

/** Resumes a context if this is a user's gesture. Outside one, trying would only earn a warning. */
export function resumeInGesture(context: AudioContext): void {
  if (navigator.userActivation?.isActive) context.resume().catch(() => {});
}

/**
 * Gets a context running, and notices when it will not. A context is `interrupted` while the system has taken the
 * sound away, as for a phone call. That is no fault: the speech waits, however long it takes.
 */
export class AutoplayWatch {
  readonly #context: AudioContext;
  readonly #player: Player;
  readonly #watching = new AbortController();
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(context: AudioContext, player: Player) {
    this.#context = context;
    this.#player = player;
    let last = context.state;
    const changed = (): void => {
      const [before, now] = [last, context.state];
      last = now;
      if (now === "closed") this.#report();
      if (now === "suspended" && before === "interrupted" && player.isBusy()) this.start();
      if (now !== "running") return;
      clearTimeout(this.#timer);
      player.onRunning();
    };
    // Safari may leave a context interrupted when the user comes back to the page, until it is asked.
    const returned = (): void => {
      if (!document.hidden && context.state === "interrupted" && player.isBusy()) this.start();
    };
    const { signal } = this.#watching;
    context.addEventListener("statechange", changed, { signal });
    document.addEventListener("visibilitychange", returned, { signal });
  }

  /** Must be called before any `await`, while the gesture lasts. */
  start(): void {
    const { state } = this.#context;
    if (state === "running") return;
    this.#context.resume().catch(() => {});
    clearTimeout(this.#timer);
    const patience = PATIENCE[navigator.userActivation?.hasBeenActive ? "touched" : "untouched"];
    this.#timer = setTimeout(() => this.#report(), state === "closed" ? 0 : patience);
  }

  end(): void {
    clearTimeout(this.#timer);
    this.#watching.abort();
  }

  #report(): void {
    const { state } = this.#context;
    if (state === "running" || state === "interrupted") return;
    const blocked = "the browser has blocked audio: call speak() or resume() from a click or a key press";
    this.#player.onFault(new SyntagmError(state === "closed" ? "the AudioContext is closed" : blocked));
  }
}
