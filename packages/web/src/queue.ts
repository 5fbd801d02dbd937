import type { Viseme } from "@syntagm/engine";
import type { Seconds } from "@syntagm/utterance";
import { holdAudioSession, releaseAudioSession } from "./audio-session.ts";
import type { Job } from "./connection.ts";
import type { Audience, SpeakerEvents, SpeakerListeners, SpeechEnd } from "./events.ts";
import type { Companion } from "./page/companion.ts";
import type { Course, Place, Slice } from "./protocol.ts";
import { type Alarm, Timeline } from "./timeline.ts";

/** How far synthesis runs ahead of the ear: it bridges a busy page, and bounds the memory of a long reading. */
const LOOK_AHEAD: Seconds = 10;

/** A new rate starts at the first word that is this far ahead, which is time enough to make it. */
const RATE_LEAD: Seconds = 0.15;

const NO_SAMPLES = new Float32Array(0);

interface Utterance {
  readonly job: Job<Slice>;
  readonly listeners: SpeakerListeners;
  readonly companion: Companion;
  /** Settles the promise that `speak` returned. */
  readonly settle: (outcome: Outcome, handled: boolean) => void;
  supply: "wanted" | "awaited" | "complete";
  course: Course;
  /** The course under which its last audio was made. */
  supplied?: Course;
  started?: boolean;
  /** Speech that is made already keeps its rate. */
  readonly isMade: boolean;
  mouth: Viseme;
}

/** The alarm of a word, from which its utterance can be made again. */
interface WordAlarm extends Alarm {
  readonly utterance: Utterance;
  readonly course: Course;
}

/** What to play. */
export interface Order {
  open(): Job<Slice>;
  readonly companion: Companion;
  readonly isMade: boolean;
  readonly listeners: SpeakerListeners;
  readonly signal: AbortSignal | undefined;
}

/** An abort is an end for listeners, and a rejection for the promise. */
type Outcome = { readonly end: SpeechEnd } | { readonly aborted: unknown } | { readonly error: unknown };

/** Plays utterances in turn, drawing each from the worker as it is needed. */
export class Queue {
  readonly #context: AudioContext;
  readonly #audience: Audience;
  readonly #timeline: Timeline;
  readonly #utterances = new Set<Utterance>();
  #rate = 1;

  constructor(context: AudioContext, output: AudioNode, audience: Audience) {
    this.#context = context;
    this.#audience = audience;
    this.#timeline = new Timeline(context, output, () => this.#supply());
  }

  get busy(): boolean {
    return this.#utterances.size > 0;
  }

  /** That of the utterance whose turn it is. */
  get companion(): Companion | undefined {
    const [first] = this.#utterances;
    return first?.companion;
  }

  get paused(): boolean {
    return this.#timeline.paused;
  }

  get rate(): number {
    return this.#rate;
  }

  set rate(rate: number) {
    if (rate === this.#rate) return;
    this.#rate = rate;
    for (const utterance of this.#utterances) {
      const { course, supplied, supply } = utterance;
      if (supplied !== course && supply !== "complete")
        Object.assign(utterance, { course: { ...course, rate }, supply: "wanted" });
    }
    this.#followRate();
    this.#supply();
  }

  /** Moves the first utterance to a place in it. */
  seek(from: Place): void {
    const [first] = this.#utterances;
    if (!first) return;
    for (const utterance of [...this.#utterances].reverse()) this.#timeline.remove(utterance);
    this.#remake(first, { rate: this.#rate, from });
    this.#supply();
    this.#closeMouth(first);
  }

  /** Queues what `open` yields. Whatever goes wrong, in `open` too, is told to listeners and rejects the promise. */
  add({ open, companion, isMade, listeners, signal }: Order): Promise<SpeechEnd> {
    const abort = (): void => this.#finish([utterance], { aborted: signal?.reason });
    let settle!: Utterance["settle"];
    const promise = new Promise<SpeechEnd>((resolve, reject) => {
      settle = (outcome, handled) => {
        signal?.removeEventListener("abort", abort);
        if ("end" in outcome) return resolve(outcome.end);
        // An error that nobody has heard of is left to show in the console.
        if (handled) promise.catch(() => {});
        reject("error" in outcome ? outcome.error : outcome.aborted);
      };
    });
    const job = jobOrFailure(open);
    const utterance: Utterance = {
      job,
      listeners,
      settle,
      isMade,
      companion,
      course: { rate: this.#rate },
      supply: "wanted",
      mouth: "sil",
    };
    void holdAudioSession(this);
    // Safari lets a media element start only within the user's gesture.
    if (!this.busy) companion.keys?.take(this.paused);
    this.#utterances.add(utterance);
    signal?.addEventListener("abort", abort);
    if (signal?.aborted) abort();
    this.#supply();
    return promise;
  }

  pause(): void {
    this.#timeline.pause();
    this.companion?.keys?.show(true);
    for (const utterance of this.#utterances) this.#closeMouth(utterance);
  }

  resume(): void {
    this.#timeline.resume();
    this.companion?.keys?.show(false);
  }

  /** Takes up the clock again after the context has stood still. */
  wake(): void {
    this.#timeline.tick();
  }

  /** Ends every utterance: with an error if there is one, and otherwise as stopped. */
  clear(error?: Error): void {
    this.#timeline.clear();
    this.#finish([...this.#utterances], error ? { error } : { end: { completed: false } });
  }

  /** Drops the audio that was made at another rate, from a word on. If no such word has come yet, a later call does. */
  #followRate(): void {
    const isStale = (alarm: Alarm | WordAlarm): alarm is WordAlarm =>
      "course" in alarm && alarm.course.rate !== this.#rate;
    const word = this.#timeline.dropFrom(RATE_LEAD, isStale);
    if (word) this.#remake(word.utterance, { ...word.course, rate: this.#rate });
  }

  /** Sets an utterance on a new course. The audio of those after it has been dropped too, so they start again. */
  #remake(first: Utterance, course: Course): void {
    const utterances = [...this.#utterances];
    for (const utterance of utterances.slice(utterances.indexOf(first))) {
      utterance.course = utterance === first ? course : { rate: this.#rate };
      utterance.supply = "wanted";
    }
  }

  #supply(): void {
    for (const utterance of this.#utterances) {
      if (utterance.supply === "complete") continue;
      if (utterance.supply === "wanted" && this.#timeline.buffered < LOOK_AHEAD) void this.#fetch(utterance);
      return;
    }
  }

  async #fetch(utterance: Utterance): Promise<void> {
    utterance.supply = "awaited";
    const { course } = utterance;
    const result = await utterance.job.next(course).then(
      (slice) => slice ?? { end: { completed: true } },
      (error: unknown) => ({ error }),
    );
    if (!this.#utterances.has(utterance) || course !== utterance.course) return;
    utterance.supply = "samples" in result ? "wanted" : "complete";
    if ("samples" in result) this.#append(utterance, result);
    else if ("error" in result && !utterance.supplied) this.#finish([utterance], result);
    else this.#timeline.append(utterance, NO_SAMPLES, [{ frame: 0, ring: () => this.#finish([utterance], result) }]);
    if (course.rate !== this.#rate) this.#followRate();
    this.#supply();
  }

  #append(utterance: Utterance, { samples, cues }: Slice): void {
    const { course, isMade, supplied } = utterance;
    const alarms = cues.map((cue): Alarm | WordAlarm => ({
      frame: cue.frame,
      ...(cue.type === "word" &&
        !isMade && { utterance, course: { rate: course.rate, from: cue.place, time: cue.detail.startTime } }),
      ring: (contextTime) => {
        if (cue.type === "viseme") utterance.mouth = cue.detail.viseme;
        this.#tell(utterance, cue.type, { ...cue.detail, contextTime });
      },
    }));
    const start = (contextTime: Seconds): void => {
      if (utterance.started) return;
      utterance.started = true;
      this.#tell(utterance, "start", { contextTime });
    };
    if (supplied !== course) alarms.unshift({ frame: 0, ring: start });
    utterance.supplied = course;
    this.#timeline.append(utterance, samples, alarms);
  }

  /** All are out of the queue before any listener runs, since a listener may speak or stop. */
  #finish(utterances: readonly Utterance[], outcome: Outcome): void {
    const finished = utterances.filter((utterance) => this.#utterances.delete(utterance));
    for (const utterance of finished) {
      utterance.job.cancel();
      if ("aborted" in outcome) this.#timeline.remove(utterance);
    }
    if (!this.busy) releaseAudioSession(this);
    for (const utterance of finished) {
      this.#closeMouth(utterance);
      if ("error" in outcome) utterance.settle(outcome, this.#tell(utterance, "error", outcome.error as Error));
      else {
        this.#tell(utterance, "end", "end" in outcome ? outcome.end : { completed: false });
        utterance.settle(outcome, true);
      }
    }
    this.#supply();
  }

  /** A face that follows the visemes must not be left gaping when the sound breaks off. */
  #closeMouth(utterance: Utterance): void {
    if (utterance.mouth === "sil") return;
    utterance.mouth = "sil";
    this.#tell(utterance, "viseme", { viseme: "sil", contextTime: this.#context.currentTime });
  }

  #tell<Type extends keyof SpeakerEvents>(utterance: Utterance, type: Type, event: SpeakerEvents[Type]): boolean {
    return this.#audience.tell(utterance.listeners, type, utterance.companion.pass(type, event));
  }
}

function jobOrFailure(open: () => Job<Slice>): Job<Slice> {
  try {
    return open();
  } catch (error) {
    return { next: () => Promise.reject(error), cancel() {} };
  }
}
