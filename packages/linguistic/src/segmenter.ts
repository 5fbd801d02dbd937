import type { Sentence, Warning } from "@syntagm/utterance";
import { captionsOf } from "./captions.ts";
import type { Language } from "./language.ts";
import { phrase } from "./phrase.ts";
import { readSentence } from "./read.ts";
import type { PhraseOptions, ReadOptions } from "./reading.ts";
import { LOOK_BEHIND, scan } from "./scan.ts";
import { splitSentences, type TokenSentence } from "./sentences.ts";

/** A sentence that needs its text no longer. */
export interface Segment extends TokenSentence {
  /** One for each token. */
  readonly captions: readonly string[];
}

/** With no punctuation, the text is still tried after this many characters, which is a little over a hundred words. */
const LONG_STRETCH = 700;
/** No more than this is ever held: a stretch that still has no end is spoken as it stands. */
const MAX_HELD = 4096;
/** After this many characters with no end, tries are spaced out, so that "Dr. Dr. Dr." stays linear. */
const EAGER_STRETCH = 400;
/** A blank line with CRLF is four characters. Further white space changes nothing. */
const MAX_TELLING_SPACE = 6;

const SPACE = /\s/;
const LINE_END = /[\n\r\f\u2028\u2029]/;
const CLOSES = /[.?!…。？！][\p{Pe}\p{Pf}"'*_`$\\]{0,5}$/u;
const CLOSING_TAG = /<\/\w{1,12}>$/;
const CLOSING_LENGTH = 6;
/** A word that is short enough to be the first part of an abbreviation with a space in it, such as "e. g.". */
const SHORT_WORD = /(?<!\p{L}['’]?)\p{L}{1,3}(?=\.$)/u;
/** What may be a factorial, as in "5! = 120". */
const FACTORIAL = /(?:\d|\)|(?<![\p{L}'’])[a-z])!$/u;
const PLAIN_END = /^\p{Ll}{5,30}[.?!]$/u;
const HAS_WORD = /[\p{L}\p{N}]/u;
/** A word in lower case, a name and a number, in each script: what can keep a sentence going after a full stop. */
const SEQUELS = [
  ["and ", "Lee ", "5 "],
  ["та ", "Олег ", "5 "],
];

/**
 * Finds the sentences of a text that arrives in pieces. It walks the text a character at a time, and decides from what
 * it has passed and nothing else, so the result cannot depend on where the pieces were cut.
 *
 * A sentence is given at the white space after it if any kind of next word would start a new one, and otherwise
 * once the next word is whole.
 */
export class Segmenter {
  readonly #language: Language;
  readonly #onWarning: (warning: Warning) => void;
  readonly #sequels: readonly string[];
  /** The text that is held, and the offset of its first character in the source. Other positions count in the source. */
  #text = "";
  #base = 0;
  /** Where the text starts that has not been given yet, and how far it has been walked. */
  #from = 0;
  #at = 0;
  #triedAt = 0;
  /** The last two runs of characters between white space. */
  #earlierStart = 0;
  #runStart = 0;
  #runEnd = 0;
  /** Whether the next word may show that a sentence has ended. */
  #expectant = false;
  /** Whether a guillemet with a space after it is open. Its partner will come after a space too: « Oui. » */
  #spacedQuotation = false;

  constructor(language: Language, onWarning: (warning: Warning) => void) {
    this.#language = language;
    this.#onWarning = onWarning;
    this.#sequels = SEQUELS.find(([word]) => language.spell(word!.trim())) ?? SEQUELS[0]!;
  }

  /** Takes more text, and gives the sentences that are now certain. Use them all before the next call. */
  *push(piece: string): Generator<Segment> {
    for (let i = 0; i < piece.length; i += MAX_HELD) {
      const kept = Math.max(this.#base, this.#from - LOOK_BEHIND);
      this.#text = this.#text.slice(kept - this.#base) + piece.slice(i, i + MAX_HELD);
      this.#base = kept;
      while (this.#at < this.#base + this.#text.length) {
        const segments = this.#step();
        if (segments) yield* segments;
      }
    }
  }

  /** Gives what is left when the text has ended. */
  end(): Segment[] {
    return this.#give(this.#at, "", true);
  }

  #slice(start: number, end: number): string {
    return this.#text.slice(Math.max(0, start - this.#base), end - this.#base);
  }

  #step(): Segment[] | undefined {
    const here = this.#at++;
    const character = this.#text[here - this.#base]!;
    const held = here - this.#from;
    const isSpace = SPACE.test(character);
    if (!isSpace) {
      if (this.#runEnd < here) [this.#earlierStart, this.#runStart] = [this.#runStart, here];
      this.#runEnd = this.#at;
    }
    if (character === "»") this.#spacedQuotation = false;
    else if (isSpace && this.#text[here - this.#base - 1] === "«") this.#spacedQuotation = true;
    if (held >= MAX_HELD && !/[\udc00-\udfff]/.test(character)) return this.#makeRoom(here);
    if (!isSpace || here - this.#runEnd >= MAX_TELLING_SPACE || this.#runEnd <= this.#from) return undefined;

    const run = here === this.#runEnd ? this.#slice(Math.max(this.#from, this.#runStart), here) : "";
    const due = here - this.#triedAt >= LONG_STRETCH || (this.#expectant && HAS_WORD.test(run));
    const mayEnd = LINE_END.test(character) || CLOSES.test(run.slice(-CLOSING_LENGTH)) || CLOSING_TAG.test(run);
    if (mayEnd) this.#expectant = true;
    if (held > EAGER_STRETCH && here - this.#triedAt < held / 16) return undefined;
    const mayClose = this.#spacedQuotation && !LINE_END.test(character);
    if (mayEnd && !mayClose && !this.#needsNextWord(run) && this.#endsWhateverFollows(run))
      return this.#give(this.#at, this.#sequels[1]!, false);
    if (!due) return undefined;
    const segments = this.#give(this.#at, "", false);
    this.#expectant = mayEnd;
    return segments;
  }

  #needsNextWord(run: string): boolean {
    if (FACTORIAL.test(run.slice(-CLOSING_LENGTH))) return true;
    const word = SHORT_WORD.exec(run.slice(-CLOSING_LENGTH))?.[0].toLowerCase();
    return word !== undefined && (word.length === 1 || this.#language.knows?.(word) === false);
  }

  /** Whether the last words are read alike, and end their sentence, before every kind of word. */
  #endsWhateverFollows(run: string): boolean {
    const from = Math.max(this.#from, this.#earlierStart);
    const origin = Math.max(this.#base, from - LOOK_BEHIND);
    const text = this.#slice(origin, this.#at);
    let agreed: string | undefined;
    // A long word in lower case is no title, and no label of a number.
    const isPlain = PLAIN_END.test(run) && this.#language.knows?.(run.slice(0, -1));
    return (isPlain ? this.#sequels.slice(0, 1) : this.#sequels).every((sequel) => {
      const sentences = [...splitSentences(scan(text + sequel, this.#language, undefined, from - origin))];
      if (sentences.pop()?.start !== text.length) return false;
      const reading = sentences.map(({ tokens }) => tokens.map((token) => token.text + token.punctuation)).join();
      agreed ??= reading;
      return reading === agreed;
    });
  }

  /** Gives whole pieces of an endless sentence if that frees enough, and otherwise all that is held. */
  #makeRoom(here: number): Segment[] {
    const segments = this.#give(here, "", false);
    return here - this.#from < MAX_HELD / 2 ? segments : [...segments, ...this.#give(here, "", true)];
  }

  /** Reads the text up to `to` and then a sequel, and gives its sentences: all of them, or all but the last. */
  #give(to: number, sequel: string, all: boolean): Segment[] {
    const origin = Math.max(this.#base, this.#from - LOOK_BEHIND);
    const text = this.#slice(origin, to);
    const warnings: Warning[] = [];
    const pieces = scan(text + sequel, this.#language, (warning) => warnings.push(warning), this.#from - origin);
    const sentences = [...splitSentences(pieces)];
    let next = text.length;
    if (!all) {
      // The words of one token, such as "$3", stay together: reading cannot start again between them.
      let open = sentences.pop();
      while (open && sentences.length > 0 && sentences.at(-1)!.end > open.start) open = sentences.pop();
      // With no open sentence, even the sequel was silent: the text stops inside a comment or a tag.
      if (!sequel || !open || open.start < text.length) next = sentences.at(-1)?.end ?? this.#from - origin;
    }
    this.#from = origin + next;
    this.#triedAt = to;
    this.#expectant = next < text.length;
    const placed = <T extends { start: number; end: number }>(span: T): T => ({
      ...span,
      start: origin + span.start,
      end: origin + span.end,
    });
    for (const warning of warnings) if (warning.start < next) this.#onWarning(placed(warning));
    return sentences.map((sentence) => ({
      ...placed(sentence),
      tokens: sentence.tokens.map(placed),
      captions: captionsOf(text, sentence.tokens, sentence.end),
    }));
  }
}

/** The rest of the linguistic processor, for one sentence. */
export function analyzeSegment(
  { captions, ...sentence }: Segment,
  language: Language,
  options: ReadOptions & PhraseOptions,
): Sentence {
  const reading = readSentence(sentence, language, options);
  const words = reading.words.map((word, index) => Object.assign({}, word, { caption: captions[index]! }));
  return phrase({ ...reading, words }, language, options);
}
