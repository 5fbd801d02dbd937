import type { Milliseconds, Sentence, Syllable, Warning, Word } from "@syntagm/utterance";
import type { Habits } from "./habits.ts";

/** A word that has its sounds, but no place in an accent group yet. */
export interface ReadWord extends Word {
  /** The marks between this word and the next, without spaces. Every dash is `—`, every ellipsis `…`, and the bare end of a line of verse `\v`. */
  readonly punctuation: string;
  /** Set if no space is written between this word and the next, as within `12,486`, `FBI` or `well-known`. */
  readonly joinsNext?: boolean;
  /** The ways to say the word in this sense. The first is the language's default here. */
  readonly variants: readonly (readonly Syllable[])[];
  /** As in `Tag`. */
  readonly detail?: string;
  /** As in `Transcription`. */
  readonly linked?: boolean | undefined;
  /** Ends the syntagm after this word, with exactly this silence. */
  readonly pauseAfter?: Milliseconds;
}

/** One sentence as a flat list of words, before phrasing. */
export interface Reading extends Omit<Sentence, "syntagms"> {
  readonly words: readonly ReadWord[];
  /** Set on every piece but the last of a sentence that was cut for its length. */
  readonly continues?: boolean;
}

/** How to read a text. */
export interface ReadOptions {
  /** Hears of text that could not be spoken. */
  readonly onWarning?: (warning: Warning) => void;
  /**
   * The speaker's preferred variant of a word, as phones joined by spaces. It is used if it is among the word's
   * variants, except where the context demands another ("the" before a vowel).
   */
  readonly pronunciations?: Readonly<Record<string, string>>;
  /** The optional sound rules on which the speaker departs from the standard. */
  readonly habits?: Habits | undefined;
}

/** How to cut a sentence into syntagms. */
export interface PhraseOptions {
  /**
   * The most accent groups that a syntagm may have, unless a number or an acronym would be cut. The default is 7, which
   * suits a normal tempo.
   */
  readonly maxGroups?: number;
}

/** Gives a whole sentence the phrasing of a recording of it, if there is one. `phrase` cuts only at marks and pauses. */
export type AsRecorded = (
  words: readonly ReadWord[],
  phrase: (said: readonly ReadWord[]) => Sentence,
) => Sentence | undefined;
