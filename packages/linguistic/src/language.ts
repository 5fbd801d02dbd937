import type { PartOfSpeech, Phonology, Syllable } from "@syntagm/utterance";
import type { Habits } from "./habits.ts";
import type { ReadWord } from "./reading.ts";

/** A language before its data is loaded. */
export interface LanguagePack {
  /** The ISO 639-1 code, such as `en`. */
  readonly code: string;
  /** The encodings besides Unicode in which its texts are saved, by the Encoding Standard's labels. */
  readonly codePages: readonly string[];
  readonly dataUrl: URL;
  /** Makes the language from the bytes at `dataUrl`, which it keeps and reads in place. */
  create(data: Uint8Array, demand?: Demand): Language;
}

/**
 * A page may make a language before all its data has arrived. The language then names any bytes of a `DataPart` before it
 * reads them. If they are missing this throws, and the work is done again later, so it must leave nothing half done.
 */
export type Demand = (bytes: Uint8Array) => void;

/** Bytes of a language's data that can arrive late. Both members are views of the data. */
export interface DataPart {
  readonly bytes: Uint8Array;
  /** Those of them that are read without a `Demand`. */
  readonly probed?: readonly Uint8Array[];
}

/** Everything that the linguistic processor asks of a language, in the order that it asks. */
export interface Language extends Phonology {
  readonly code: string;
  /** Those of its pack. */
  readonly codePages?: readonly string[];
  /** The region whose way of writing dates is followed, such as `GB`. A pack gives that of its own pronunciation. */
  readonly region?: string | undefined;
  /** Tried in order wherever a token starts. What none of them takes is an ordinary word or punctuation. */
  readonly rules: readonly TextRule[];
  /** The plain lower-case spelling of a written word, or undefined if it has letters that the language cannot read. */
  spell(written: string): string | undefined;
  /** Whether the sounds of a word in plain spelling are known, rather than guessed from its letters. */
  knows?(word: string): boolean;
  /** Whether a full stop after this word in lower case is sure to be no abbreviation's. It saves a stream some tries. */
  isNoAbbreviation?(word: string): boolean;
  /** A tag for each token of a sentence. */
  tag(tokens: readonly Token[]): readonly Tag[];
  /** The sound rules on which speakers differ, and whether the standard follows each. */
  readonly habits?: Habits;
  /** A transcription for each token of a sentence. Homographs and changes across words are settled here. */
  transcribe(tokens: readonly Token[], tags: readonly Tag[], habits?: Habits): readonly Transcription[];
  readonly phrasing: Phrasing;
  readonly notation?: Notation;
  readonly conventions?: Conventions;
  /** The index in `word.text` of the vowel letter with primary stress, or -1 if there is none. */
  stressedLetter(word: ReadWord): number;
}

/** Turns one kind of written token, such as a sum of money, into words. */
export interface TextRule {
  readonly name: string;
  /**
   * Needs the sticky flag, and may look around itself. It must bound its repeats, to keep reading linear.
   * A full stop that it takes does not end the sentence.
   */
  readonly pattern: RegExp;
  /** A cheap sticky pattern that must match before `pattern` is read. Neighbours that share one are tested once. */
  readonly gate?: RegExp;
  /** How many characters of a match the rule takes, where a pattern cannot tell. With 0 it takes none. */
  extent?(match: RegExpExecArray): number;
  /**
   * The words for a match, or undefined to leave it to later rules. A string may hold several, with spaces between.
   * A word that is one punctuation mark counts as that mark, a space allows a phrase break between two words, and a line
   * feed ends the sentence.
   */
  say(match: RegExpExecArray, region?: string): readonly (string | Said)[] | undefined;
  /** Written text and its words. They are the rule's documentation, and run as its tests. */
  readonly examples: Readonly<Record<string, string>>;
}

/** A word from a rule that knows more about it than its spelling. */
export interface Said {
  /** As spoken, in lower case. */
  readonly text: string;
  /** The same with the capitals and stress marks that the language should see. */
  readonly written?: string;
  /** Overrides the tagger. */
  readonly pos?: PartOfSpeech;
  /** Chooses a homograph's sense: by its grammar, or by its place in the language's own list. */
  readonly sense?: "verb" | "past" | "nominal" | "first" | "second";
  /** Overrides the dictionary: phone symbols joined by spaces. */
  readonly phones?: string;
  /** Offsets into the source, where the word stands for only a part of the match. */
  readonly start?: number;
  readonly end?: number;
}

/** A word to be spoken, after normalisation. */
export interface Token extends Said {
  readonly start: number;
  readonly end: number;
  /** The word with its capitals and stress marks, or `text` where a rule made it. */
  readonly written: string;
  /** As in `ReadWord`. */
  readonly punctuation: string;
  readonly joinsNext?: boolean;
}

/** The grammar of a word in its sentence. */
export interface Tag {
  readonly pos: PartOfSpeech;
  /** A finer tag that only the language understands, such as Penn's `VBD`. */
  readonly detail: string;
}

/** The sounds of a word in its sentence. */
export interface Transcription {
  /** At least one, the default first. Other senses of a homograph are not among them. */
  readonly variants: readonly (readonly Syllable[])[];
  /** Whether the context chose the default, so that a speaker's general preference must not replace it. */
  readonly contextual?: boolean;
  /** Whether the default ends in a sound that is there only for the next word, as in a liaison. */
  readonly linked?: boolean;
}

/** What a language's words say about the sentence's structure. */
export interface Phrasing {
  /** The side on which an unaccented word finds its host, or undefined if the word takes an accent. */
  leaning(words: readonly ReadWord[], index: number): "next" | "previous" | undefined;
  /** Where words have no stress of their own: the syllables of a word that has come to carry its group's accent. */
  placeAccent?(syllables: readonly Syllable[]): readonly Syllable[];
  /** Where word order marks a focus: the index of the word, from `start` up to `end`, whose group is the syntagm's nucleus. */
  nucleus?(words: readonly ReadWord[], start: number, end: number): number | undefined;
  /** How well a break would fit before this word, which is never the first: from 0 (badly) to 1 (between clauses). */
  breakBefore(words: readonly ReadWord[], index: number): number;
  /** What the wording of a stretch between punctuation marks suggests. It has at least one word. */
  cue(words: readonly ReadWord[], inQuestion: boolean): PhrasingCue | undefined;
}

/**
 * A lexical sign of a communicative type: the stretch opens with a question word, as a yes/no question does, with a
 * relative pronoun, or with "and" or "or"; it is an aside ("of course"); or it holds a word of strong feeling.
 */
export type PhrasingCue = "question-word" | "yes-no" | "relative" | "and" | "or" | "aside" | "expressive";

/** Wording that tells what a stretch of text is, where no markup does. */
export interface Conventions {
  /** Matches the first sentence of a block that is the heading of a chapter, such as "Chapter Two". */
  readonly chapter: RegExp;
  /** A sticky pattern for how a stage direction opens, such as "laughs". It may look behind, past one bracket. */
  readonly direction: RegExp;
}

/** What a language knows of the notations in SSML and lexicons. Without a member, its feature gives a warning. */
export interface Notation {
  /** The words for the content of `say-as`, or undefined if the kind is unknown or the text is not of it. */
  sayAs?(
    text: string,
    kind: string,
    format: string | undefined,
    region?: string,
  ): readonly (string | Said)[] | undefined;
  /** The words for a formula in TeX, with no `$` around it. */
  maths?(tex: string): readonly (string | Said)[] | undefined;
  /** What a role of `w`, such as `VBD`, says about the word, or undefined if the role is unknown. */
  readRole?(role: string): Pick<Said, "pos" | "sense"> | undefined;
  /** The phones for a word in IPA. A sound that has none is refused with a `SyntagmError`. */
  fromIpa?(ipa: string): string[];
  /** Completes the language's own symbols as people type them, such as ARPAbet without stress. */
  fromSymbols?(symbols: readonly string[]): string[];
  /** A word's sounds in everyday letters, which anyone can correct. Without it, the word gets a stress mark. */
  respell?(syllables: readonly (readonly string[])[]): string;
  /** The phones of such a respelling, where the language's rules would not read it rightly as a word. */
  fromRespelling?(text: string): string[] | undefined;
  /** The source of a pattern for an elided word with its apostrophe, such as `l'`. A lexicon's word is found after it. */
  readonly elided?: string;
  /** A word's phones with those of the ending `'s`. */
  possessive?(phones: readonly string[]): string[];
  /** A lexicon's word with letters that were written on to it, if they are an ending of the language. */
  inflect?(word: Said, ending: string): Said | undefined;
}
