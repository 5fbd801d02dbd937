// What passes between the server and the threads that speak.
import type { AudioFormat } from "@syntagm/encoders/formats";
import type { Hertz, Seconds } from "@syntagm/utterance";

/** All of OpenAI's formats have this rate, and its raw PCM has no header to say otherwise. */
export const SAMPLE_RATE: Hertz = 24_000;

/** One request's speech. */
export interface Utterance {
  readonly text: string;
  readonly voice: string;
  readonly format: AudioFormat;
  readonly speed: number;
}

/** A thread keeps an utterance under its number, from its first piece to its last or until it is dropped. */
export type Order =
  | { readonly type: "load"; readonly voice: string }
  | { readonly type: "next"; readonly id: number; readonly start?: Utterance | undefined }
  | { readonly type: "drop"; readonly id: number };

/** About a sentence of encoded audio. */
export interface Piece {
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** How much speech has been made so far. */
  readonly seconds: Seconds;
  readonly last: boolean;
}

/** The answer to `load` is the voice's language. */
export type Answer = string | Piece | undefined;
