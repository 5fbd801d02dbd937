import type { CommunicativeType, Opening, Sentence } from "@syntagm/utterance";
import type { Language, Token } from "../language.ts";
import type { ReadWord } from "../reading.ts";
import type { TokenSentence } from "../sentences.ts";
import type { Skip } from "./skip.ts";

/** What markup asked of one word. */
export interface Asked extends Pick<ReadWord, "emphasis" | "prosody" | "marks" | "pauseMarks" | "pauseAfter"> {
  /** Emphasis on a few words in a row, of which one will carry it. */
  readonly highlight?: ReadWord["emphasis"];
  /** The melody of the syntagm that ends with this word. */
  readonly type?: CommunicativeType;
}

/** A word with what markup asked of it. */
export interface StyledToken extends Token {
  readonly asked?: Asked;
}

/**
 * A sentence, or the part of one that one voice says. It is plain data and needs its text no longer. Its offsets point
 * into the source. It has no tokens when it holds only a break or a mark.
 */
export interface Segment extends TokenSentence, Pick<Sentence, "lead" | "place" | "voice" | "marks"> {
  readonly tokens: readonly StyledToken[];
  /** One for each token. */
  readonly captions: readonly string[];
  readonly opens?: Opening | undefined;
  /** The words of its sentence that were spoken early. They are read again as its context. */
  readonly earlier?: readonly Token[];
}

/** How to cut a text into segments. */
export interface SegmentOptions {
  /** The factor of speed that the text will be spoken at. Slow sentences are cut shorter. */
  readonly rate?: number | undefined;
  /** The loaded voices by name, with the main one under `undefined` too. */
  readonly voices?: ReadonlyMap<string | undefined, { readonly language: Language }> | undefined;
  /** Languages that no loaded voice speaks. Their words are said with the nearest sounds. */
  readonly languages?: readonly Language[] | undefined;
  readonly skip?: readonly Skip[] | undefined;
  /** The name of the voice that reads quoted speech. */
  readonly dialogueVoice?: string | undefined;
}
