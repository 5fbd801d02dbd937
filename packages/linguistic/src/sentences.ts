import { VERSE_BREAK } from "@syntagm/passages";
import type { Token } from "./language.ts";
import type { Mark, ScannedWord } from "./scan.ts";

/** The tokens of one sentence. The offsets take in its closing punctuation. */
export interface TokenSentence {
  readonly start: number;
  readonly end: number;
  readonly tokens: readonly Token[];
  readonly continues?: boolean;
}

/** A longer sentence is cut into pieces, which bounds the memory and the delay of every later stage. */
export const MAX_SENTENCE_WORDS = 100;
/** The same holds for one with more phones, which a hundred words of prose seldom have, but spelt letters do. */
export const MAX_SENTENCE_PHONES = 400;
/** Below this rate a sentence may have fewer, so that its audio takes no more memory. */
const SLOW_RATE = 0.8;
/** The name of a letter has at most this many, so the phones of a short sentence need not be counted. */
const MOST_PHONES_OF_A_LETTER = 7;
/** No piece of it is shorter than this, and text with no punctuation comes in pieces of about this length. */
const PIECE_WORDS = MAX_SENTENCE_WORDS / 4;
/** In any language, words this short mostly open a phrase: "and", "de", "на". */
const SHORT_WORD_LETTERS = 3;
/** A longer run of marks is decoration, and says no more than its start. */
const MAX_MARKS = 12;

/** The marks that have come since the last word. */
class Gap {
  /** Marks and single spaces. */
  private marks = "";
  private paragraph = false;
  private verse = false;

  constructor(public end: number) {}

  add({ mark, end }: Mark): void {
    if (mark === VERSE_BREAK) [this.verse, mark] = [true, " "];
    if (mark === "\n") this.paragraph = true;
    if (this.paragraph || this.marks.length >= MAX_MARKS || this.marks.endsWith(mark)) return;
    // What follows the space after a full stop opens the next sentence.
    if (mark !== " " && !/[.?!…].* /.test(this.marks)) this.end = end;
    this.marks += mark;
  }

  endsSentenceBefore(next: ScannedWord): boolean {
    if (this.paragraph) return true;
    if (this.marks === " " || !/[.?!…]/.test(this.marks) || /[.?!…].*[,;:]/.test(this.marks)) return false;
    const capital = next.written < "\x80" ? next.written >= "A" && next.written < "[" : /^\p{Lu}/u.test(next.written);
    if (!/[.?!…].* /.test(this.marks)) return capital;
    // A lower-case word goes on after an ellipsis or a quotation ("Why?" he asked), but chat has no capitals at all.
    return capital || !/…|[?!]["'”’»)\]]/.test(this.marks);
  }

  /** Whether the words on both sides are written as one, or with only a hyphen or a dot between. */
  get joins(): boolean {
    return this.marks === "" || this.marks === "-" || this.marks === ".";
  }

  punctuation(endsSentence: boolean): string {
    if (this.marks === " ") return this.verse && !endsSentence ? VERSE_BREAK : "";
    // A lone hyphen, slash or dot with no space around it only joins two words.
    if (!endsSentence && /^(?:- ?|[./_])$/.test(this.marks)) return "";
    return (endsSentence ? this.marks.replace(/([.?!…]\S*) [^.?!]*$/, "$1") : this.marks).replaceAll(" ", "");
  }
}

function withMarks(word: ScannedWord, punctuation: string, joinsNext: boolean): Token {
  // Spreading the word and then adding to it takes several times as long.
  return Object.assign({ punctuation, joinsNext }, word);
}

/** Where to cut a sentence that is too long: after its last mark, or else early, before a short word that follows a long one. */
function cutIn(tokens: readonly Token[]): number {
  const marked = tokens.findLastIndex((token) => /[,;:—\v]/.test(token.punctuation)) + 1;
  if (marked > PIECE_WORDS) return marked;
  const isShort = (i: number): boolean => tokens[i]!.text.length <= SHORT_WORD_LETTERS;
  const isApart = (i: number): boolean => i >= PIECE_WORDS && tokens[i]!.start > tokens[i - 1]!.end;
  const breath = tokens.findIndex((_, i) => isApart(i) && isShort(i) && !isShort(i - 1));
  return breath < 0 ? tokens.length : breath;
}

/** Gathers words into sentences, and gives each word the punctuation that follows it. It looks one word ahead. */
export function* splitSentences(
  pieces: Iterable<ScannedWord | Mark>,
  countPhones: (token: Token) => number = ({ text }) => text.length,
  rate = 1,
): Generator<TokenSentence> {
  const mostPhones = MAX_SENTENCE_PHONES * Math.min(1, rate / SLOW_RATE);
  let tokens: Token[] = [];
  /** No fewer than the tokens have. It is made exact only once it passes the limit. */
  let phones = 0;
  let isExact = false;
  const cutAt = (index: number): TokenSentence => {
    const head = tokens.splice(0, index);
    [phones, isExact] = [tokens.reduce((sum, token) => sum + countPhones(token), 0), true];
    return { start: head[0]!.start, end: head.at(-1)!.end, tokens: head, continues: true };
  };
  /** Returns whether the sentence now has too many phones. */
  const add = (token: Token): boolean => {
    tokens.push(token);
    phones += isExact ? countPhones(token) : (token.phones?.length ?? MOST_PHONES_OF_A_LETTER * token.text.length);
    return phones > mostPhones;
  };
  function* shorten(): Generator<TokenSentence> {
    if (!isExact) [phones, isExact] = [tokens.reduce((sum, each) => sum + countPhones(each), 0), true];
    while (phones > mostPhones && tokens.length > 1) yield cutAt(cutIn(tokens.slice(0, -1)));
  }

  let last: ScannedWord | undefined;
  let gap = new Gap(0);
  for (const piece of pieces) {
    if ("mark" in piece) {
      gap.add(piece);
      continue;
    }
    if (last) {
      const ends = gap.endsSentenceBefore(piece);
      if (add(withMarks(last, gap.punctuation(ends), !ends && gap.joins))) yield* shorten();
      if (ends) {
        yield { start: tokens[0]!.start, end: gap.end, tokens };
        [tokens, phones, isExact] = [[], 0, false];
      } else if (tokens.length === MAX_SENTENCE_WORDS) yield cutAt(cutIn(tokens));
    }
    last = piece;
    gap = new Gap(piece.end);
  }
  if (!last) return;
  if (add(withMarks(last, gap.punctuation(true), false))) yield* shorten();
  yield { start: tokens[0]!.start, end: gap.end, tokens };
}
