import type { PartOfSpeech } from "@syntagm/utterance";
import type { Sounds } from "./phones.ts";

/** The classes of words that liaison and accent tell apart, with their universal tags. The data file numbers them. */
export const UNIVERSAL_TAGS = {
  noun: "NOUN",
  name: "PROPN",
  adjective: "ADJ",
  numeral: "NUM",
  determiner: "DET",
  /** A pronoun that leans on its verb, as its subject or as its object. */
  subject: "PRON",
  object: "PRON",
  pronoun: "PRON",
  relative: "PRON",
  /** A finite form of "être" or "avoir", and of any other verb. */
  auxiliary: "AUX",
  verb: "VERB",
  infinitive: "VERB",
  participle: "VERB",
  gerund: "VERB",
  adverb: "ADV",
  ne: "PART",
  preposition: "ADP",
  coordinator: "CCONJ",
  subordinator: "SCONJ",
  interjection: "INTJ",
  /** An adjective before its noun. Only the tagger gives this class. */
  prenominal: "ADJ",
} as const satisfies Record<string, PartOfSpeech>;

/** A class of words. It is the `detail` of a French tag. */
export type WordClass = keyof typeof UNIVERSAL_TAGS;

/** The values of grammatical number, in the data file's order. */
export const NUMBERS = ["either", "singular", "plural"] as const;

/** One use of a spelling. */
export interface Entry {
  /** With its accents, which the text may have left out. */
  readonly word: string;
  readonly sounds: Sounds;
  readonly wordClass: WordClass;
  /** A verb is plural only in the third person. */
  readonly number: (typeof NUMBERS)[number];
  readonly feminine: boolean;
  /** The natural logarithm of its frequency, plus a constant. It is 0 where the spelling has no other use. */
  readonly weight: number;
}
