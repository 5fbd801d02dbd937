import type {
  DocumentText,
  LoadOptions,
  Plan,
  PlanOptions,
  ProsodyOptions,
  RenderOptions,
  Speech,
  SpeechOptions,
  TextSource,
  VoiceInfo,
} from "@syntagm/engine";
import { OPTION_RANGES } from "@syntagm/engine/internal";
import { type Seconds, SyntagmError } from "@syntagm/utterance";
import { AutoplayWatch, resumeInGesture } from "./autoplay.ts";
import { Connection, type Job } from "./connection.ts";
import { Audience, type SpeakerEvents, type SpeakerListeners, type SpeechEnd } from "./events.ts";
import { laterJob, startingAt } from "./jobs.ts";
import { Companion, type PageOptions } from "./page/companion.ts";
import {
  isPagePart,
  isPagePlace,
  type PagePart,
  type PagePlace,
  type Prepared,
  prepare,
  preparePart,
} from "./page/input.ts";
import type { Place, Slice } from "./protocol.ts";
import { Queue } from "./queue.ts";
import { dataOf, isSpeech, type WebSpeech, webSpeechFrom } from "./web-speech.ts";

/** The time constant of a change of volume: too short to notice, and long enough not to click. */
const VOLUME_GLIDE: Seconds = 0.005;

/** What to load, and where to play it. */
export interface SpeakerOptions extends LoadOptions {
  /** The default is the context of `destination`, or a new one. A caller's context is never suspended or closed. */
  readonly context?: AudioContext | undefined;
  /** The default is the context's own destination. */
  readonly destination?: AudioNode | undefined;
}

/** How to speak one utterance. */
export interface SpeakOptions extends Omit<SpeechOptions, "sampleRate" | "trace" | "jobs" | "signal">, PageOptions {
  /** Where to start. A place outside the element that is read is its start. */
  readonly from?: SeekTarget | undefined;
  /** Stops this utterance, or takes it out of the queue. */
  readonly signal?: AbortSignal | undefined;
  /** Listeners for this utterance alone. */
  readonly on?: SpeakerListeners | undefined;
}

/** Speech whose samples a program has replaced with its own. */
type EditedSpeech = Omit<Speech, "samples"> & { readonly samples: Float32Array };

/** A place in an utterance: an offset into its text, the `index` of one of its sentences, or a place in the page. */
export type SeekTarget = { readonly offset: number } | { readonly sentence: number } | PagePlace;

/** Speaks in a web page. Synthesis runs in a worker, and the sound goes through WebAudio. */
export class Speaker {
  readonly voice: VoiceInfo;
  readonly context: AudioContext;
  readonly #ownsContext: boolean;
  readonly #connection: Connection;
  readonly #output: GainNode;
  readonly #audience = new Audience();
  readonly #queue: Queue;
  readonly #autoplay: AutoplayWatch;
  #volume = 1;
  #disposed = false;

  private constructor(voice: VoiceInfo, connection: Connection, destination: AudioNode, ownsContext: boolean) {
    this.voice = voice;
    this.context = destination.context as AudioContext;
    this.#ownsContext = ownsContext;
    this.#connection = connection;
    this.#output = new GainNode(this.context);
    this.#output.connect(destination);
    this.#queue = new Queue(this.context, this.#output, this.#audience);
    this.#autoplay = new AutoplayWatch(this.context, {
      isBusy: () => this.speaking,
      onRunning: () => this.#queue.wake(),
      onFault: (error) => this.#queue.clear(error),
    });
  }

  /** Loads a voice and its language, in the worker that the page's speakers share. It needs no gesture. */
  static async load({ context, destination, ...options }: SpeakerOptions = {}): Promise<Speaker> {
    if (typeof AudioContext === "undefined" || typeof Worker === "undefined")
      throw new SyntagmError('Speaker needs a web page: elsewhere, use Synthesizer from "syntagm"');
    options.signal?.throwIfAborted();
    const given = context ?? destination?.context;
    if (given && typeof (given as Partial<AudioContext>).close !== "function")
      throw new SyntagmError("context must be an AudioContext: for an offline one, use synthesize and toAudioBuffer");
    if (destination && destination.context !== given)
      throw new SyntagmError("destination must be an AudioNode of the same context");

    const connection = new Connection();
    const used = (given as AudioContext | undefined) ?? new AudioContext();
    if (!given) resumeInGesture(used);
    try {
      const voice = await connection.load(used.sampleRate, options);
      return new Speaker(voice, connection, destination ?? used.destination, !given);
    } catch (error) {
      connection.close(error as Error);
      if (!given) void used.close();
      throw error;
    }
  }

  /** Whether an utterance is playing, paused or waiting. */
  get speaking(): boolean {
    return this.#queue.busy;
  }

  /** Whether `pause` is in force. */
  get paused(): boolean {
    return this.#queue.paused;
  }

  /** A factor from 0 to 1, as on a media element. A change applies at once. */
  get volume(): number {
    return this.#volume;
  }

  set volume(volume: number) {
    if (typeof volume !== "number" || !(volume >= 0 && volume <= 1))
      throw new SyntagmError(`a speaker's volume must be a number from 0 to 1, not ${String(volume)}`);
    this.#volume = volume;
    const { gain } = this.#output;
    if (this.speaking) gain.setTargetAtTime(volume, this.context.currentTime, VOLUME_GLIDE);
    else gain.cancelScheduledValues(0).setValueAtTime(volume, 0);
  }

  /**
   * A factor of speed from 0.25 to 4, on top of each utterance's own `rate`. A change is heard from the next word, and
   * keeps the pitch. Speech from `synthesize` or `render` is played as it is.
   */
  get rate(): number {
    return this.#queue.rate;
  }

  set rate(rate: number) {
    const [slowest, fastest] = OPTION_RANGES.rate;
    if (typeof rate !== "number" || !(rate >= slowest && rate <= fastest))
      throw new SyntagmError(`a speaker's rate must be a number from ${slowest} to ${fastest}, not ${String(rate)}`);
    this.#queue.rate = rate;
  }

  /**
   * Plays text, a stream of text, a part of the page, a document, a plan or finished speech, after whatever is queued. The
   * promise resolves when it has been heard or stopped, and rejects on an error or an abort. The first call must
   * follow a user's gesture.
   */
  speak(
    input: TextSource | PagePart | DocumentText | Plan | Speech | EditedSpeech,
    { signal, on = {}, from, wholePage, highlight, mediaSession, ...options }: SpeakOptions = {},
  ): Promise<SpeechEnd> {
    if (!this.#disposed) this.#autoplay.start();
    const companion = new Companion(
      isSpeech(input) ? dataOf(input) : input,
      { highlight, mediaSession, wholePage },
      this,
    );
    const open = (): Job<Slice> => {
      let start: Place | Promise<Place | undefined> | undefined;
      if (isPagePlace(from)) {
        let found!: (place: Place | undefined) => void;
        start = new Promise((resolve) => {
          found = resolve;
        });
        companion.locate(from, found);
      } else if (from) start = placeOf(from);
      const prepared = companion.prepare();
      const play = ({ input }: Prepared): Job<Slice> => this.#connection.open("play", input, options);
      const job = prepared instanceof Promise ? laterJob(prepared.then(play)) : play(prepared);
      return start ? startingAt(job, start) : job;
    };
    return this.#queue.add({ open, companion, isMade: isSpeech(input), listeners: on, signal });
  }

  /**
   * Jumps within the present utterance: to a sentence, or to the word at an offset or at a place in the page. Past its
   * end, the utterance is over. A pause stays in force. A click outside the element that is read does nothing.
   */
  seek(target: SeekTarget): void {
    const { companion } = this.#queue;
    if (!isPagePlace(target)) this.#queue.seek(placeOf(target));
    else companion?.locate(target, (place) => place && this.#queue.companion === companion && this.#queue.seek(place));
  }

  /** Holds the speech where it is. Other sound in the context goes on. */
  pause(): void {
    this.#queue.pause();
  }

  /** Goes on after `pause`. In a user's gesture, it also gets the browser's leave to speak later. */
  resume(): void {
    if (!this.#disposed) this.#autoplay.start();
    this.#queue.resume();
  }

  /** Ends the speech, empties the queue and lifts a pause. */
  stop(): void {
    this.#queue.clear();
  }

  /** Listens to an event of every utterance. Returns a function that stops listening. */
  on<Type extends keyof SpeakerEvents>(type: Type, listener: (event: SpeakerEvents[Type]) => void): () => void {
    return this.#audience.add({ [type]: listener });
  }

  /** Makes the speech for a whole text, without playing it. */
  async synthesize(
    text: TextSource | PagePart | DocumentText,
    { wholePage, ...options }: SpeechOptions & Pick<PageOptions, "wholePage"> = {},
  ): Promise<WebSpeech> {
    const { input } = isPagePart(text) ? await preparePart(text, wholePage) : prepare(text);
    return webSpeechFrom(await this.#connection.call("synthesize", input, options));
  }

  /** Decides the phones, lengths and F0 for a text, without making sound. */
  async plan(
    text: string | PagePart | DocumentText,
    { wholePage, ...options }: PlanOptions & Pick<PageOptions, "wholePage"> = {},
  ): Promise<Plan> {
    const { input } = isPagePart(text) ? await preparePart(text, wholePage) : prepare(text);
    return this.#connection.call("plan", input, options);
  }

  /** Predicts a plan's lengths and F0 afresh, after a change to its types, nuclei, emphasis or phones. */
  replan(plan: Plan, options: ProsodyOptions = {}): Promise<Plan> {
    return this.#connection.call("replan", plan, options);
  }

  /** Makes the speech for a plan, without playing it. */
  async render(plan: Plan, options: RenderOptions = {}): Promise<WebSpeech> {
    return webSpeechFrom(await this.#connection.call("render", plan, options));
  }

  /** Stops, and frees the voice, and the worker if no other speaker is left. It closes the context only if the speaker made it. */
  dispose(): void {
    if (this.#disposed) return;
    this.#disposed = true;
    this.#connection.close(new SyntagmError("the speaker has been disposed of"));
    this.#autoplay.end();
    this.stop();
    this.#output.disconnect();
    if (this.#ownsContext && this.context.state !== "closed") void this.context.close();
  }
}

function placeOf(target: SeekTarget): Place {
  const { offset, sentence } = (target ?? {}) as { offset?: number; sentence?: number };
  if (!Number.isInteger(offset ?? sentence) || (offset !== undefined && sentence !== undefined))
    throw new SyntagmError("seek takes { offset } or { sentence }, with a whole number, or a place in the page");
  return offset === undefined ? { sentence: Math.max(0, sentence!) } : { offset };
}
