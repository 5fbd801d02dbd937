import type { MarkTiming, PhoneTiming, SentenceTiming, Viseme, WordTiming } from "@syntagm/engine";
import type { Seconds } from "@syntagm/utterance";

/** What every event during playback has. Its other times count from the start of its own utterance. */
export interface OnAudioClock {
  /** When it happens, on the clock of `context.currentTime`. */
  readonly contextTime: Seconds;
}

/** What the events of words and sentences have when a part of a page is read. */
interface InPage {
  /** Where it is in the page now. It is absent if the page no longer has it. */
  readonly range?: Range;
}

/** How an utterance ended. */
export interface SpeechEnd {
  /** False if it was stopped or aborted. */
  readonly completed: boolean;
}

/** What the worker finds in the timings, by the name of its event. */
export interface Cues {
  /** A sentence may start before its end has been made. */
  readonly sentence: Omit<SentenceTiming, "endTime"> & {
    /** Its number in the utterance, from 0, as `seek` takes it. */
    readonly index: number;
  };
  readonly word: WordTiming;
  readonly phone: PhoneTiming;
  /** The mouth takes a new shape, and keeps it until the next. */
  readonly viseme: { readonly viseme: Viseme };
  readonly mark: MarkTiming;
}

/** What each event tells its listeners. Every utterance finishes with one `end` or one `error`. */
export type SpeakerEvents = { readonly [Type in keyof Cues]: Cues[Type] & OnAudioClock } & {
  readonly word: InPage;
  readonly sentence: InPage;
  /** The first sample of an utterance. */
  readonly start: OnAudioClock;
  readonly end: SpeechEnd;
  readonly error: Error;
};

/** Listeners by the name of their event. */
export type SpeakerListeners = {
  readonly [Type in keyof SpeakerEvents]?: ((event: SpeakerEvents[Type]) => void) | undefined;
};

/** Calls the user's function. As with DOM events, what it throws goes to the console and disturbs nothing. */
export function callListener<T>(listener: (event: T) => void, event: T): void {
  try {
    listener(event);
  } catch (error) {
    reportError(error);
  }
}

/** The listeners of a speaker. */
export class Audience {
  readonly #entries = new Set<SpeakerListeners>();

  /** Returns a function that removes them again. */
  add(listeners: SpeakerListeners): () => void {
    this.#entries.add(listeners);
    return () => void this.#entries.delete(listeners);
  }

  /** Tells an utterance's own listener and then the others. Returns whether there was any. */
  tell<Type extends keyof SpeakerEvents>(own: SpeakerListeners, type: Type, event: SpeakerEvents[Type]): boolean {
    let heard = false;
    for (const listeners of [own, ...this.#entries]) {
      const listener = listeners[type];
      if (!listener) continue;
      heard = true;
      callListener(listener, event);
    }
    return heard;
  }
}
