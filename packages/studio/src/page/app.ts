import { type Milliseconds, SyntagmError } from "@syntagm/utterance";
import type { StudioState } from "../protocol.ts";
import { call, NoAnswer } from "./api.ts";

/** How often the page asks while a build runs, or while the studio does not answer. */
const POLL: Milliseconds = 700;

/** A builder's or a command's message as a sentence. */
export function asSentence(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1) + (/[.!?”]$/.test(text) ? "" : ".");
}

/** What the three steps share: the studio's state, what is playing, and the one way to act and then draw. */
export class App {
  state: StudioState;
  /** What went wrong last. */
  fault = "";
  /** What was done last, for the step's status line. */
  news = "";
  /** Draws the page. */
  draw: () => void = () => {};
  /** Called when the studio answers again after a silence. */
  onReturn: () => void = () => {};
  readonly #player = new Audio();
  #played: string | undefined;
  #queue: Promise<void> = Promise.resolve();
  #isCutOff = false;
  #poll: ReturnType<typeof setTimeout> | undefined;

  constructor(state: StudioState) {
    this.state = state;
    this.#player.onpause = () => this.draw();
  }

  /** Runs an action after those before it, and then shows its result or its fault. */
  run(action: () => unknown): Promise<void> {
    this.#queue = this.#queue
      .then(async () => void (await action()))
      .catch((error: Error) => {
        this.#isCutOff ||= error instanceof NoAnswer;
        const message = error.message || error.name;
        this.fault = asSentence(error instanceof SyntagmError ? message : `Something went wrong: ${message}`);
      })
      .then(() => {
        clearTimeout(this.#poll);
        if (this.state.building || this.#isCutOff) this.#poll = setTimeout(() => this.refresh(), POLL);
        this.draw();
      });
    return this.#queue;
  }

  /** Like `run`, for what the reader asks: what was said of the last action goes. */
  perform(action: () => unknown): Promise<void> {
    return this.run(() => {
      this.fault = this.news = "";
      return action();
    });
  }

  /** A handler that performs an action. An unsteady hand clicks twice, so the second click of a pair does nothing. */
  on(action: () => unknown): (event: Event) => void {
    return (event) => {
      event.preventDefault();
      if (!(event instanceof MouseEvent && event.detail > 1)) void this.perform(action);
    };
  }

  /** Makes a call that is answered with the state. */
  async send(method: string, path: string, content?: unknown): Promise<void> {
    this.state = await (await call(method, path, content)).json();
    if (!this.#isCutOff) return;
    this.#isCutOff = false;
    this.fault = "";
    this.onReturn();
  }

  /** Asks for the state, which a build or another tab may have changed. */
  refresh(): void {
    void this.run(() => this.send("GET", "state"));
  }

  /** The name under which the sound that is playing was started. */
  get playing(): string | undefined {
    return this.#player.paused ? undefined : this.#played;
  }

  /** Plays a sound in place of any other. */
  async play(name: string, sound: Blob): Promise<void> {
    URL.revokeObjectURL(this.#player.src);
    this.#player.src = URL.createObjectURL(sound);
    this.#played = name;
    await this.#player.play();
  }

  /** Stops what is playing. */
  hush(): void {
    this.#player.pause();
  }
}
