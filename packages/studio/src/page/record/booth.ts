import { type Milliseconds, SyntagmError } from "@syntagm/utterance";
import type { Pcm } from "../../pcm.ts";
import { MAX_TAKE } from "../../protocol.ts";
import { chosenTake, type Line, type Take } from "../../take.ts";
import { FOLDER, fetchFile } from "../api.ts";
import type { App } from "../app.ts";
import { element } from "../elements.ts";
import { Input } from "./input.ts";
import { claimRecording, isEmpty, Outbox } from "./outbox.ts";
import { nextToDo, type Prompt, promptsOf, warningOn } from "./prompts.ts";
import { Store } from "./store.ts";
import { TakeWriter } from "./take-writer.ts";

/** The last of the speech is still on its way from the microphone when the reader presses Stop. */
const INPUT_DELAY: Milliseconds = 120;
/** A second press of Record or Stop within this time is a bounce of the first. */
const BOUNCE: Milliseconds = 600;

/** The reader's place. */
export interface Place {
  readonly prompts: readonly Prompt[];
  readonly index: number;
  /** There is none in an empty list. */
  readonly prompt: Prompt | undefined;
}

/** What the reader can do in the first step. All but `press` must be run through the app, one at a time. */
export class Booth {
  readonly #app: App;
  readonly #store = new Store();
  readonly input: Input;
  readonly outbox: Outbox;
  /** Whether the messages are on show, and not the sentences. */
  showsMessages = false;
  /** Whether a good take leads to the next line. */
  movesOn = true;
  #shown: Line | undefined;
  #recording: { readonly writer: TakeWriter; readonly release: () => void } | undefined;
  /** When Record or Stop can next be pressed. */
  #deafUntil = 0;

  private constructor(app: App) {
    this.#app = app;
    this.outbox = new Outbox(app, this.#store);
    this.input = new Input(app, this.#store, {
      onSamples: (samples) => this.#hear(samples),
      onLost: () =>
        app.run(async () => {
          await this.leave();
          throw new SyntagmError("The microphone was cut off. Check it, and record again.");
        }),
    });
  }

  /** Opens the booth where the reader left it. */
  static async open(app: App): Promise<Booth> {
    const booth = new Booth(app);
    booth.goTo(await booth.#store.recall(`place ${FOLDER}`));
    await booth.outbox.findStrays();
    return booth;
  }

  /** Whether a take is in progress. */
  get isRecording(): boolean {
    return this.#recording !== undefined;
  }

  /** The line on show among its kind. Until one is chosen, it is the first that needs a take. */
  get place(): Place {
    const prompts = promptsOf(this.#app.state, this.showsMessages, this.#shown);
    const prompt = prompts.find(({ text }) => text === this.#shown?.text) ?? nextToDo(prompts, 0) ?? prompts[0];
    // Once on show it stays, whatever another tab records.
    this.#shown = prompt;
    return { prompts, prompt, index: prompt ? prompts.indexOf(prompt) : 0 };
  }

  /** Shows another line, unless this one is being recorded. */
  goTo(line: Line | undefined): void {
    if (!line || this.#recording) return;
    this.#app.hush();
    this.#shown = { text: line.text, message: line.message };
    this.showsMessages = line.message;
    void this.#store.remember(`place ${FOLDER}`, this.#shown);
  }

  /** Shows the first of the sentences or the messages that needs a take. */
  show(messages: boolean): void {
    if (this.#recording) return;
    this.showsMessages = messages;
    this.#shown = undefined;
    this.goTo(this.place.prompt);
  }

  /** Shows the line before or after. */
  step(by: -1 | 1): void {
    const { prompts, index } = this.place;
    this.goTo(prompts[index + by]);
  }

  /** Shows the next line that needs a take. */
  goToNext(): void {
    const { prompts, index } = this.place;
    this.goTo(nextToDo(prompts, index + 1));
  }

  /** Starts a take or ends it, unless the last press is only just made, or still being carried out. */
  async press(): Promise<void> {
    const now = performance.now();
    if (now < this.#deafUntil) return;
    this.#deafUntil = Infinity;
    await this.#app.perform(() => (this.#recording ? this.#finish() : this.#start()));
    this.#deafUntil = now + BOUNCE;
  }

  /** Throws away the take in progress, and stops what is playing. */
  async cancel(): Promise<void> {
    this.#app.hush();
    if (!this.#recording) return;
    await this.#end("cancelled");
    this.#app.news = "Cancelled. Start again when you are ready.";
  }

  /** Turns the microphone off. A take in progress is kept, as an interrupted one. */
  async leave(): Promise<void> {
    this.#app.hush();
    this.input.close();
    await this.#end("interrupted");
  }

  /** Plays a take, or stops it. */
  async play(take: Take | undefined): Promise<void> {
    if (!take || this.#recording || this.#app.playing === take.name) return this.#app.hush();
    await this.#app.play(take.name, await fetchFile("GET", `takes/${encodeURIComponent(take.name)}`));
  }

  /** Keeps a take despite its faults, deletes it, or undoes that. */
  async change({ name, text }: Take, change: { kept: true } | { deleted: boolean }): Promise<void> {
    this.#app.hush();
    await this.#app.send("PATCH", `takes/${encodeURIComponent(name)}`, change);
    const done = "kept" in change ? "Using" : change.deleted ? "Deleted" : "Brought back";
    this.#app.news = `${done} take ${name} of “${text}”`;
  }

  async #start(): Promise<void> {
    const { prompt } = this.place;
    if (!prompt) return;
    this.goTo(prompt);
    const { sampleRate } = await this.input.connect();
    const release = await claimRecording();
    const { text, message } = prompt;
    this.#recording = { writer: new TakeWriter(this.#store, { folder: FOLDER, text, message, sampleRate }), release };
    element("record")?.focus({ preventScroll: true });
  }

  async #finish(): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve, INPUT_DELAY));
    if (!(await this.#end("finished"))) throw new SyntagmError("That was too short to keep. Try again.");
    const { prompts, prompt, index } = this.place;
    const take = prompt?.takes.at(-1);
    if (!take || take !== chosenTake(prompt!.takes)) return;
    const next = nextToDo(prompts, index + 1);
    const kind = take.message ? "Message" : "Sentence";
    const remark = warningOn(take)?.advice ?? (next ? "" : "That was the last one.");
    this.#app.news = `${kind} ${index + 1} is saved. ${remark}`;
    if (this.movesOn) this.goTo(next);
  }

  /** Ends the take in progress, if there is one, and says whether it was kept. */
  async #end(ending: "finished" | "interrupted" | "cancelled"): Promise<boolean> {
    if (!this.#recording) return false;
    const { writer, release } = this.#recording;
    this.#recording = undefined;
    try {
      const take = await writer.close(ending === "finished");
      const isKept = ending !== "cancelled" && !isEmpty(take);
      await (isKept ? this.outbox.send(take) : this.outbox.discard(take));
      return isKept;
    } finally {
      release();
    }
  }

  #hear(samples: Pcm): void {
    const recording = this.#recording;
    if (!recording || recording.writer.length > MAX_TAKE) return;
    recording.writer.push(samples);
    const { length } = recording.writer;
    element("timer")?.replaceChildren(`Recording, ${Math.floor(length)} s`);
    if (length > MAX_TAKE) void this.#app.run(() => this.#recording === recording && this.#end("interrupted"));
  }
}
