// What passes between the server and the threads that speak.
import type { AudioFormat } from "@syntagm/encoders/formats";
import type { PhoneTiming, SpeechOptions, WordTiming } from "@syntagm/engine";
import type { Hertz, Seconds } from "@syntagm/utterance";

/** All of OpenAI's formats have this rate, and its raw PCM has no header to say otherwise. */
export const SAMPLE_RATE: Hertz = 24_000;

/** What a thread starts with. */
export interface Setup {
  /** The sources of the voices to load at the start, the default one first. The lexicons reach only these. */
  readonly voices: readonly string[];
  readonly lexicon: readonly string[];
  /** With a region, as in `en-GB`, the voices of its language read that region's dates. */
  readonly tag: string;
}

/** One request's speech. */
export interface Utterance extends Pick<SpeechOptions, "rate" | "pitch" | "volume" | "sampleRate" | "skip" | "eager"> {
  /** Without one, the text follows in `text` orders. */
  readonly text?: string;
  /** The source of one of the voices. */
  readonly voice: string;
  readonly format: AudioFormat;
  /** Whether pieces come with their words and phones. */
  readonly timings?: boolean;
}

/**
 * A thread keeps an utterance under its number, from its start until it is dropped. If the next piece needs text that
 * has not come, `next` gives nothing, which frees the thread's turn, and `wait` then gives the piece once it is made.
 * A `text` order with no text ends the text.
 */
export type Order =
  | { readonly type: "load" }
  | { readonly type: "start"; readonly id: number; readonly utterance: Utterance }
  | { readonly type: "text"; readonly id: number; readonly text?: string }
  | { readonly type: "next" | "wait" | "drop"; readonly id: number };

/** Up to a few seconds of encoded audio. */
export interface Piece {
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** How much speech has been made so far. */
  readonly seconds: Seconds;
  /** Those of each sentence that starts in it, timed from the start of the utterance. */
  readonly words: readonly WordTiming[];
  readonly phones: readonly PhoneTiming[];
  readonly last: boolean;
}

/** The answer to `load` is the language of each of the setup's voices. */
export type Answer = string[] | Piece | undefined;
