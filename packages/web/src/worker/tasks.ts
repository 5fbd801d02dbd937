import { type LoadOptions, type Plan, type SpeechOptions, Synthesizer } from "@syntagm/engine";
import { fetchAllData, loadMarkup, loadOtherModels, loadPlans, planText, voiceSetOf } from "@syntagm/engine/internal";
import { type Hertz, type Milliseconds, SyntagmError } from "@syntagm/utterance";
import type { Course, Setting, Task } from "../protocol.ts";
import { dataOf } from "../web-speech.ts";
import { Reading } from "./reading.ts";
import { Slicer } from "./slicer.ts";

/** Spoken unheard on loading, so that the code is compiled before the user waits for it. Every language reads digits. */
const WARM_UP: Readonly<Record<string, string>> = {
  en: "Well, is Dr. Quillon reading it today? She paid $3.50 for 21 of them, and then she left!",
};
const WARM_UP_DIGITS = "1, 2, 345? 67, 890!";

/** A page that speaks as soon as it has loaded does so within this time. */
const WARM_UP_DELAY: Milliseconds = 50;

/** The smallest valid module. */
const EMPTY_WASM = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];

type JobOptions = LoadOptions & SpeechOptions & { readonly signal: AbortSignal };

/** Does the jobs of one speaker. */
export class Tasks {
  #tts!: Synthesizer;
  #slicer!: Slicer;
  #warmUpTimer: ReturnType<typeof setTimeout> | undefined;

  /** Returns a function that gives a job's values. That of `play` is called again for each change of course. */
  open(task: Task, input: unknown, options: JobOptions): (course?: Course) => AsyncGenerator<unknown, void> {
    const subject = task === "play" ? this.#reading(input, options) : input;
    return (course) => this.#run(task, subject, options, course);
  }

  /** Ends what goes on behind the jobs, and would keep the voices in memory. */
  close(): void {
    clearTimeout(this.#warmUpTimer);
    if (this.#tts) for (const { pending } of voiceSetOf(this.#tts).values()) pending?.stopFilling();
  }

  /** The engine checks the input and options, whatever they are. */
  async *#run(task: Task, input: unknown, options: JobOptions, course?: Course): AsyncGenerator<unknown, void> {
    clearTimeout(this.#warmUpTimer);
    if (options.ssml) await loadMarkup();
    // An old plan is compared with what every model predicts.
    if (task === "play" ? (input as Reading).isOfPlan : task !== "load" && task !== "synthesize")
      await Promise.all([loadPlans(), loadOtherModels()]);
    else if (options.intonation) await loadOtherModels();
    if (task === "synthesize" || task === "plan") await fetchAllData(voiceSetOf(this.#tts).values(), options.signal);
    if (task === "load") yield this.#load(input as Setting, options);
    else if (task === "play") yield* this.#slicer.slices((input as Reading).parts(course));
    else if (task === "synthesize") yield dataOf(await this.#tts.synthesize(input as string, options));
    else if (task === "render") yield dataOf(await this.#tts.render(input as Plan, options));
    else if (task === "plan") yield this.#tts.plan(input as string, options);
    else yield this.#tts.replan(input as Plan, options);
  }

  async #load({ base, files, contextRate }: Setting, options: JobOptions): Promise<Synthesizer["voice"]> {
    Object.assign(globalThis, { syntagmBase: base, syntagmFiles: files });
    try {
      new WebAssembly.Module(Uint8Array.from(EMPTY_WASM));
    } catch {
      throw new SyntagmError("WebAssembly is off: a Content-Security-Policy must have script-src 'wasm-unsafe-eval'");
    }
    this.#tts = await Synthesizer.load(options);
    if ([...voiceSetOf(this.#tts).values()].some(({ voice }) => !voice.intonation.communicative))
      await loadOtherModels();
    if (options.signal.aborted) this.close();
    options.signal.throwIfAborted();
    this.#slicer = new Slicer(contextRate);
    // A voice that is read on demand is ready so soon that warming up would take most of the time.
    if (voiceSetOf(this.#tts).get(undefined)!.pending) this.#warmUpLater(contextRate);
    else await this.#warmUp(contextRate);
    return this.#tts.voice;
  }

  #warmUpLater(contextRate: Hertz): void {
    this.#warmUpTimer = setTimeout(() => this.#warmUp(contextRate).catch(() => {}), WARM_UP_DELAY);
  }

  async #warmUp(contextRate: Hertz): Promise<void> {
    const prepared = voiceSetOf(this.#tts).get(undefined)!;
    const { pending, selector, language } = prepared;
    const text = WARM_UP[language.code] ?? WARM_UP_DIGITS;
    // Nothing is downloaded for a text that nobody hears.
    if (language.pending?.complete === false) {
      if (!language.pending.hasFailed) this.#warmUpLater(contextRate);
    } else if (pending && !pending.kept) for (const sentence of planText(text, prepared, {})) selector.select(sentence);
    else
      for await (const _ of new Slicer(contextRate).slices(
        this.#reading(text, { signal: new AbortController().signal }).parts(),
      ));
  }

  #reading(input: unknown, options: JobOptions): Reading {
    return new Reading(input as Plan, voiceSetOf(this.#tts), options);
  }
}
