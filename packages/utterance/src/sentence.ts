import type { PauseMark, ProsodySpan } from "./requests.ts";
import type { Decibels, Hertz, Milliseconds, Semitones } from "./units.ts";

/** What a syntagm does in the discourse, which decides its melody. */
export const COMMUNICATIVE_TYPES = [
  "finality",
  "expressive-finality",
  "non-finality",
  "yes-no-question",
  "wh-question",
  "exclamation",
  "enumeration",
  "parenthesis",
  "wh-question-opening",
  "relative-clause",
] as const;

/** One of the ten communicative types. */
export type CommunicativeType = (typeof COMMUNICATIVE_TYPES)[number];

/** The tags of Universal Dependencies that spoken words can have. */
export const PARTS_OF_SPEECH = [
  "ADJ",
  "ADP",
  "ADV",
  "AUX",
  "CCONJ",
  "DET",
  "INTJ",
  "NOUN",
  "NUM",
  "PART",
  "PRON",
  "PROPN",
  "SCONJ",
  "VERB",
  "X",
] as const;

/** A Universal Dependencies tag. */
export type PartOfSpeech = (typeof PARTS_OF_SPEECH)[number];

const FUNCTION_WORDS: readonly PartOfSpeech[] = ["ADP", "AUX", "CCONJ", "DET", "PART", "PRON", "SCONJ"];

/** Whether words of this part of speech serve the grammar, and so are usually said without an accent. */
export function isFunctionWord(pos: PartOfSpeech): boolean {
  return FUNCTION_WORDS.includes(pos);
}

/** A word's part of speech as a number, or 0 for no word. Stored trees depend on it. */
export function speechKind(word: Word | undefined): number {
  return word ? 1 + PARTS_OF_SPEECH.indexOf(word.pos) : 0;
}

/** A speech sound. */
export interface Phone {
  readonly symbol: string;
}

/** A phone with its length. */
export interface TimedPhone extends Phone {
  readonly ms: Milliseconds;
}

/** A point on the F0 contour. Between the points of a syntagm, F0 runs in a straight line. */
export interface PitchTarget {
  /** From 0 at the start of the phone to 1 at its end. */
  readonly at: number;
  readonly hz: Hertz;
}

/** A phone with all its prosody: predicted in a plan, measured in a recording's annotation. */
export interface PlannedPhone extends TimedPhone {
  /** In order of time. An annotation has a point for every voiced 10 ms; a plan has as few as its model needs. */
  readonly f0: readonly PitchTarget[];
  /** RMS level against the voice's average speech. Where a plan has none, a unit keeps its recorded level. */
  readonly level?: Decibels;
  /** In a plan: a note of the values that were predicted, by which an edit is known. */
  readonly predicted?: string;
}

/** A vowel and its consonants. A word with no vowel ("shh") has one syllable all the same. */
export interface Syllable<P extends Phone = Phone> {
  /** Lexical stress: 0 none, 1 primary, 2 secondary. */
  readonly stress: 0 | 1 | 2;
  readonly phones: readonly P[];
}

/** What markup asked of a word, on top of what the models predict. */
export interface WordProsody {
  /** A factor of speed. */
  readonly rate?: number;
  readonly pitch?: Semitones;
  /** A factor of the F0 movements about the speaker's median. */
  readonly range?: number;
  readonly volume?: Decibels;
  readonly span?: ProsodySpan;
}

/** A spoken word. "$3" makes two, and both have its offsets. */
export interface Word<P extends Phone = Phone> {
  /** As spoken, in lower case. */
  readonly text: string;
  /** Offsets into the source, in UTF-16 code units; `end` is exclusive. */
  readonly start: number;
  readonly end: number;
  /** As written, with its punctuation and the space after it. Only the first of the words of "$3" has any. */
  readonly caption?: string;
  readonly pos: PartOfSpeech;
  readonly emphasis?: "reduced" | "moderate" | "strong";
  readonly prosody?: WordProsody;
  /** Names of the marks that come just before this word. */
  readonly marks?: readonly string[];
  readonly pauseMarks?: readonly PauseMark[];
  readonly syllables: readonly Syllable<P>[];
}

/** One accented word with the unaccented words that lean on it. */
export interface AccentGroup<P extends Phone = Phone> {
  /** The index of the accented word. Its syllable with primary stress, or else its first, is the accent centre. */
  readonly accent: number;
  readonly words: readonly Word<P>[];
}

/** An intonation phrase. Pauses fall only between syntagms. */
export interface Syntagm<P extends Phone = Phone> {
  readonly type: CommunicativeType;
  /** The index of the accent group that carries the main movement. */
  readonly nucleus: number;
  /** What ends it: a mark such as `.`, `?` or `;`; a mark such as a comma or a dash; or nothing in the text. */
  readonly boundary: "final" | "comma" | "unmarked";
  /** The silence after it. Before durations are assigned it is set only where markup fixed it, and then it is kept exactly. */
  readonly pause?: Milliseconds;
  readonly groups: readonly AccentGroup<P>[];
}

/** The places in a paragraph that change a sentence's pitch. */
export const PARAGRAPH_PLACES = ["first", "last"] as const;

/** A sentence's place in its paragraph. */
export type ParagraphPlace = (typeof PARAGRAPH_PLACES)[number];

/** What can start with a sentence, by the pause before it from the shortest up. `body` is the text under a heading. */
export type Opening = "item" | "paragraph" | "body" | "heading" | "scene" | "chapter";

/** The stretch of text that is synthesized in one go. It has no syntagms when it holds only a break or a mark. */
export interface Sentence<P extends Phone = Phone> {
  /** Offsets into the source, in UTF-16 code units; `end` is exclusive. */
  readonly start: number;
  readonly end: number;
  /** Silence before the first word: a break in markup, or what a new paragraph, heading or scene adds to the pause. */
  readonly lead?: Milliseconds;
  /** Set at either end of a paragraph of several sentences, where it shifts the pitch. */
  readonly place?: ParagraphPlace;
  /** The name of the loaded voice that markup asked for. */
  readonly voice?: string;
  /** The median pitch of the voice that it was planned for. Another voice moves the melody to its own. */
  readonly voicePitch?: Hertz;
  /** Whether it is phrased as the voice recorded it. A voice that holds it whole then plays that recording. */
  readonly recorded?: boolean | undefined;
  /** Names of the marks that come after the last word. */
  readonly marks?: readonly string[];
  readonly syntagms: readonly Syntagm<P>[];
}

/** A sentence whose phones and pauses have lengths. */
export type TimedSentence = Sentence<TimedPhone>;

/** A sentence with all its prosody. Plans and the annotation of recordings are both made of these. */
export type PlannedSentence = Sentence<PlannedPhone>;
