import type { Seconds } from "@syntagm/utterance";

/** Time to set a source going before the audio thread, which works `baseLatency` at a time, reaches its start. */
const SET_UP: Seconds = 0.008;

/** A cut takes this long, which is enough not to click. */
const FADE: Seconds = 0.005;

/** What a listener draws takes about two frames to appear, so events wait only for output latency beyond that. */
const DISPLAY_LATENCY: Seconds = 0.035;

/** The audio clock moves in steps, so there is no use in looking at it more often. */
const SHORTEST_WAIT: Seconds = 0.002;

/** On Linux, Firefox asks PulseAudio while it holds up its audio thread, and that can freeze the page for good. */
function outputLatencyOf(context: AudioContext): Seconds {
  return /\(X11;.*Firefox\//.test(navigator.userAgent) ? 0 : (context.outputLatency ?? 0);
}

/** Something to do when a sample is heard. */
export interface Alarm {
  readonly frame: number;
  readonly ring: (contextTime: Seconds) => void;
}

interface Segment {
  readonly owner: object;
  /** Absent if it has only alarms. */
  readonly buffer: AudioBuffer | undefined;
  /** Less than the buffer's, if its end has been dropped. */
  length: number;
  readonly alarms: Alarm[];
  /** How many samples were heard before a pause. */
  skipped: number;
  /** The context's frame for its first sample. Absent while it is not scheduled. */
  origin?: number | undefined;
  nodes?: { readonly source: AudioBufferSourceNode; readonly fader: GainNode } | undefined;
}

/**
 * Plays pieces of audio end to end, and rings their alarms as they are heard. The pieces are at the context's own rate
 * and start on whole frames, so the browser copies them sample for sample. It never suspends the context.
 */
export class Timeline {
  readonly #context: AudioContext;
  readonly #output: AudioNode;
  readonly #onAdvance: () => void;
  #segments: Segment[] = [];
  #paused = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** `onAdvance` is called when some of the audio may have been used up. */
  constructor(context: AudioContext, output: AudioNode, onAdvance: () => void) {
    this.#context = context;
    this.#output = output;
    this.#onAdvance = onAdvance;
  }

  get paused(): boolean {
    return this.#paused;
  }

  /** The length of the pieces that have not been heard to their end. */
  get buffered(): Seconds {
    return this.#segments.reduce((sum, { length }) => sum + length, 0) / this.#context.sampleRate;
  }

  /** Adds a piece, which may be empty. Its alarms must be in order. */
  append(owner: object, samples: Float32Array<ArrayBuffer>, alarms: Alarm[]): void {
    const { length } = samples;
    const buffer = length > 0 ? this.#context.createBuffer(1, length, this.#context.sampleRate) : undefined;
    buffer?.copyToChannel(samples, 0);
    this.#segments.push({ owner, buffer, length, alarms, skipped: 0 });
    this.#schedule();
  }

  /** Silences an owner's pieces, and moves up those that follow. */
  remove(owner: object): void {
    const first = this.#segments.findIndex((segment) => segment.owner === owner);
    if (first < 0) return;
    this.#cut(first);
    this.#segments = this.#segments.filter((segment) => segment.owner !== owner);
    this.#schedule();
  }

  /** Drops everything from the first wanted alarm that is at least so far ahead, and returns that alarm. */
  dropFrom<Wanted extends Alarm>(lead: Seconds, isWanted: (alarm: Alarm) => alarm is Wanted): Wanted | undefined {
    const now = this.#earliest();
    let end = now;
    for (const [index, segment] of this.#segments.entries()) {
      const origin = segment.origin ?? Math.max(end, now) - segment.skipped;
      end = origin + segment.length;
      const found = segment.alarms
        .filter(isWanted)
        .find(({ frame }) => origin + frame - now >= lead * this.#context.sampleRate);
      if (!found) continue;
      const kept = found.frame > 0 ? index + 1 : index;
      this.#cut(kept);
      this.#segments.length = kept;
      segment.length = found.frame;
      segment.alarms.splice(segment.alarms.findIndex(({ frame }) => frame >= found.frame));
      this.#fadeOut(segment, origin + found.frame);
      return found;
    }
    return undefined;
  }

  /** Silences and forgets everything. */
  clear(): void {
    this.#cut(0);
    this.#segments = [];
    this.#paused = false;
  }

  pause(): void {
    this.#paused = true;
    this.#cut(0);
  }

  resume(): void {
    this.#paused = false;
    this.#schedule();
  }

  /** Rings what is due, and waits for the next. Call it when the context starts to run. */
  tick(): void {
    clearTimeout(this.#timer);
    // An alarm may change anything, so each turn looks afresh.
    for (let head = this.#segments[0]; head?.origin !== undefined && !this.#paused; head = this.#segments[0]) {
      const { currentTime, sampleRate, state } = this.#context;
      if (state !== "running") break;
      const due = (head.origin + (head.alarms[0]?.frame ?? head.length)) / sampleRate;
      const wait = due + Math.max(0, outputLatencyOf(this.#context) - DISPLAY_LATENCY) - currentTime;
      if (wait > 0) {
        this.#tickIn(Math.max(wait, SHORTEST_WAIT));
        break;
      }
      if (head.alarms.length > 0) head.alarms.shift()!.ring(due);
      else this.#segments.shift();
    }
    this.#onAdvance();
  }

  #tickIn(wait: Seconds): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.tick(), 1000 * wait);
  }

  /** The first frame that can still be changed. */
  #earliest(): number {
    const { currentTime, baseLatency = 0, sampleRate } = this.#context;
    return Math.ceil((currentTime + baseLatency + SET_UP) * sampleRate);
  }

  #schedule(): void {
    if (this.#paused) return;
    let end = 0;
    for (const segment of this.#segments) {
      segment.origin ??= segment.buffer ? this.#play(segment, end) - segment.skipped : end || this.#earliest();
      end = segment.origin + segment.length;
    }
    this.#tickIn(0);
  }

  /** Starts a segment at this frame or as soon after it as can be, and returns the frame. */
  #play(segment: Segment, wanted: number): number {
    const { sampleRate } = this.#context;
    const source = new AudioBufferSourceNode(this.#context, { buffer: segment.buffer ?? null });
    const fader = new GainNode(this.#context, { gain: segment.skipped > 0 ? 0 : 1 });
    source.connect(fader).connect(this.#output);
    segment.nodes = { source, fader };
    // A hidden tab slows timers down, but not this event, so the supply of audio goes on.
    source.onended = () => {
      source.onended = null;
      fader.disconnect();
      this.tick();
    };
    // The clock is read last, since a source that starts late would run into the next.
    const start = Math.max(wanted, this.#earliest());
    const time = start / sampleRate;
    source.start(time, segment.skipped / sampleRate);
    if (segment.skipped > 0) fader.gain.setValueAtTime(0, time).linearRampToValueAtTime(1, time + FADE);
    if (segment.length < segment.buffer!.length) this.#fadeOut(segment, start - segment.skipped + segment.length);
    return start;
  }

  #fadeOut({ nodes }: Segment, frame: number): void {
    const time = frame / this.#context.sampleRate;
    nodes?.fader.gain.setValueAtTime(1, time).linearRampToValueAtTime(0, time + FADE);
    nodes?.source.stop(time + FADE);
  }

  /** Unschedules what has not been heard of the segments from this one on. */
  #cut(first: number): void {
    const frame = this.#earliest();
    for (const segment of this.#segments.slice(first)) {
      const { origin, length, nodes } = segment;
      if (origin === undefined || (nodes && origin + length <= frame)) continue;
      if (origin + segment.skipped >= frame) nodes?.source.stop();
      else if (nodes) {
        this.#fadeOut(segment, frame);
        segment.skipped = frame - origin;
      }
      segment.origin = segment.nodes = undefined;
    }
  }
}
