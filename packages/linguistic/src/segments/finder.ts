import { DialogueMarker, type Edge, type PassagePiece, type Run } from "@syntagm/passages";
import type { Warning } from "@syntagm/utterance";
import type { Language, Token } from "../language.ts";
import { LOOK_BEHIND, scan } from "../scan.ts";
import { splitSentences, type TokenSentence } from "../sentences.ts";
import { Cast } from "./cast.ts";
import { countPhones } from "./count-phones.ts";
import { earlyCut } from "./early-cut.ts";
import { HeldText, type Window } from "./held-text.ts";
import { Layout } from "./layout.ts";
import type { Segment, SegmentOptions } from "./segment.ts";
import { styledSegments } from "./styled.ts";

/** With no punctuation, the text is still tried after this many characters, which is a little over a hundred words. */
const LONG_STRETCH = 700;
/** No more than this is ever held: a stretch that still has no end is spoken as it stands. */
export const MAX_HELD = 4096;
/** After this many characters with no end, tries are spaced out, so that "Dr. Dr. Dr." stays linear. */
const EAGER_STRETCH = 400;
/** A blank line with CRLF is four characters. Further white space changes nothing. */
const MAX_TELLING_SPACE = 6;
/** Whether a short word with a full stop is an abbreviation can depend on so many more in lower case: "1 c. à soupe". */
const WORDS_OF_AN_ABBREVIATION = 3;
/** How many words that were spoken early are kept as the context of the rest of their sentence. */
const MAX_EARLIER = 30;

const SPACE = /\s/;
const LINE_END = /[\n\r]/;
const CLOSES = /[.?!…。？！][\p{Pe}\p{Pf}"'*_`$\\]{0,5}$/u;
/** Two sentences with no space between them, as when a language model goes on after it has called a tool. */
const RUN_TOGETHER = /[.?!…][\p{Pe}\p{Pf}"']?\p{Lu}/u;
const CLOSING_LENGTH = 6;
/** A word that is short enough to be the first part of an abbreviation with a space in it, such as "e. g.". */
const SHORT_WORD = /(?<!\p{L}['’]?)\p{L}{1,3}(?=\.$)/u;
/** What may be a factorial, as in "5! = 120". */
const FACTORIAL = /(?:\d|\)|(?<![\p{L}'’])[a-z])!$/u;
const PLAIN_END = /^\p{Ll}{5,30}[.?!]$/u;
const PLAIN_WORDS = /^\p{L}+,?\s\p{Ll}{3,30}[.?!]$/u;
const PLAIN_SEQUEL = /^ ?\p{Lu}\p{Ll}* \p{Ll}/u;
const SEQUEL_LENGTH = 24;
const HAS_WORD = /[\p{L}\p{N}]/u;
/** The marks that stay with the word before a cut. */
const TRAILING_MARKS = /^(?:\s*[^\s\p{L}\p{N}"'([“‘«$€£#+*`-]|["'-]+(?!\S))*/u;
/** A word in lower case, a name and a number, in each script: what can keep a sentence going after a full stop. */
const SEQUELS = [
  ["and ", "Lee ", "5 "],
  ["та ", "Олег ", "5 "],
];

/**
 * Finds the sentences of passages that arrive in pieces. It walks the text a character at a time, and decides from what
 * it has passed and nothing else, so the result cannot depend on where the pieces were cut.
 *
 * A sentence is given once the next word is whole. In a `live` text it is given at the white space after it, if any kind
 * of next word would start a new one.
 */
export class SentenceFinder {
  readonly #cast: Cast;
  readonly #language: Language;
  readonly #held: HeldText;
  readonly #layout: Layout;
  readonly #dialogue: DialogueMarker | undefined;
  readonly #skipsCode: boolean;
  readonly #sequels: readonly string[] | undefined;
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
  #wordsToWait = 0;
  /** Whether a guillemet with a space after it is open. Its partner will come after a space too: « Oui. » */
  readonly #rate: number | undefined;
  #spacedQuotation = false;
  #spokenEarly: readonly Token[] = [];

  constructor(
    language: Language,
    private readonly onWarning: (warning: Warning) => void,
    options: SegmentOptions,
    live: boolean,
  ) {
    const { skip = [], dialogueVoice } = options;
    if (dialogueVoice !== undefined) this.#dialogue = new DialogueMarker(dialogueVoice);
    this.#cast = new Cast(language, onWarning, options);
    this.#language = this.#cast.main.language;
    this.#held = new HeldText(this.#cast.main, skip.includes("asides"));
    this.#layout = new Layout(language.conventions);
    this.#rate = options.rate;
    this.#skipsCode = skip.includes("code");
    if (live) this.#sequels = SEQUELS.find(([word]) => language.spell(word!.trim())) ?? SEQUELS[0]!;
  }

  /** Takes more of the passages, and gives the sentences that are now certain. Use them all before the next call. */
  push(pieces: Iterable<PassagePiece>): Generator<Segment> {
    return this.#take(this.#dialogue?.push(pieces) ?? pieces);
  }

  *#take(pieces: Iterable<PassagePiece>): Generator<Segment> {
    for (const piece of pieces) {
      if (!("text" in piece)) yield* this.#endBlock(piece);
      else if (!(this.#skipsCode && this.#layout.kind === "code")) yield* this.#walk(piece);
    }
  }

  /** Gives all that is held, as if the text ended here. */
  flush(): Segment[] {
    return [...this.#take(this.#dialogue?.flush() ?? []), ...this.#give(this.#at, "", "paragraph")];
  }

  /** Gives the start of the unfinished sentence, if it has a place to be cut. */
  cutEarly(): Segment[] {
    const tail = this.#held.slice(Math.max(this.#from, this.#at - CLOSING_LENGTH), this.#at);
    // The last word may be unfinished, unless a comma has ended it.
    const to = /\s$|\p{L}{2}[,;]$/u.test(tail) ? this.#at : this.#runStart;
    if (to <= this.#from) return [];
    const { window, sentences, warnings } = this.#read(to, "");
    const [open, ...more] = sentences;
    const count = open && more.length === 0 ? earlyCut(open.tokens, window.text, this.#language) : 0;
    if (count === 0) return [];
    const tokens = open!.tokens.slice(0, count);
    const { end: wordEnd } = tokens.at(-1)!;
    const end = wordEnd + TRAILING_MARKS.exec(window.text.slice(wordEnd, open!.tokens[count]?.start))![0].length;
    const earlier = [...this.#spokenEarly, ...tokens].slice(-MAX_EARLIER);
    const head = { start: open!.start, end, tokens, continues: true };
    const segments = this.#pass([head], end, window, warnings, false);
    this.#spokenEarly = earlier;
    return segments;
  }

  *#endBlock(edge: Edge): Generator<Segment> {
    this.#layout.close(edge);
    yield* this.#give(this.#at, "", edge.kind === "sentence" ? "sentence" : "paragraph");
    this.#layout.open(edge);
    // No rule looks back into another block.
    this.#held.dropBefore(this.#at);
    this.#spacedQuotation = false;
    this.#spokenEarly = [];
  }

  *#walk(run: Run): Generator<Segment> {
    const held = this.#held;
    const manner = this.#cast.mannerOf(run);
    held.dropBefore(this.#from - LOOK_BEHIND);
    held.add(run, manner);
    if (manner.said) {
      // What is said in another way ends no sentence, whatever it holds.
      if (this.#runEnd < this.#at) [this.#earlierStart, this.#runStart] = [this.#runStart, this.#at];
      this.#at = this.#runEnd = held.end;
    }
    for (const { end } = held; this.#at < end; ) {
      const segments = this.#step();
      if (segments) yield* segments;
      else if (this.#runEnd === this.#at) this.#at = this.#runEnd = held.endOfPlain(this.#at, this.#from + MAX_HELD);
    }
  }

  #step(): Segment[] | undefined {
    const here = this.#at++;
    const character = this.#held.charAt(here);
    const waiting = here - this.#from;
    const isSpace = character <= " " || character > "~" ? SPACE.test(character) : false;
    if (!isSpace) {
      if (this.#runEnd < here) [this.#earlierStart, this.#runStart] = [this.#runStart, here];
      this.#runEnd = this.#at;
    }
    if (character === "»") this.#spacedQuotation = false;
    else if (isSpace && this.#held.charAt(here - 1) === "«") this.#spacedQuotation = true;
    if (waiting >= MAX_HELD && !/[\udc00-\udfff]/.test(character)) return this.#makeRoom(here);
    if (!isSpace || here - this.#runEnd >= MAX_TELLING_SPACE || this.#runEnd <= this.#from) return undefined;

    const run = here === this.#runEnd ? this.#held.slice(Math.max(this.#from, this.#runStart), here) : "";
    const mayEnd = LINE_END.test(character) || CLOSES.test(run.slice(-CLOSING_LENGTH));
    const isWord = this.#expectant && HAS_WORD.test(run);
    if (isWord) this.#wordsToWait = /^\p{Ll}/u.test(run) && !mayEnd ? this.#wordsToWait - 1 : 0;
    const shows = this.#expectant ? isWord && this.#wordsToWait <= 0 : RUN_TOGETHER.test(run);
    const due = shows || here - this.#triedAt >= LONG_STRETCH;
    const needsNextWord = mayEnd && this.#needsNextWord(run);
    if (needsNextWord) this.#wordsToWait = WORDS_OF_AN_ABBREVIATION;
    if (mayEnd) this.#expectant = true;
    if (waiting > EAGER_STRETCH && here - this.#triedAt < waiting / 16) return undefined;
    const mayClose = this.#spacedQuotation && !LINE_END.test(character);
    if (mayEnd && this.#sequels && !mayClose && !needsNextWord && !this.#hasSequel() && this.#endsWhateverFollows(run))
      return this.#give(this.#at, this.#sequels[1]!);
    if (!due) return undefined;
    const segments = this.#give(this.#at, "");
    this.#expectant = mayEnd;
    return segments;
  }

  #needsNextWord(run: string): boolean {
    if (FACTORIAL.test(run.slice(-CLOSING_LENGTH))) return true;
    const word = SHORT_WORD.exec(run.slice(-CLOSING_LENGTH))?.[0].toLowerCase();
    return word !== undefined && (word.length === 1 || this.#language.knows?.(word) === false);
  }

  /** Whether the next sentence has begun to arrive, so that nothing is gained by guessing at it. */
  #hasSequel(): boolean {
    return PLAIN_SEQUEL.test(this.#held.slice(this.#at, Math.min(this.#held.end, this.#at + SEQUEL_LENGTH)));
  }

  /** Whether the last words are read alike, and end their sentence, before every kind of word. */
  #endsWhateverFollows(run: string): boolean {
    const from = Math.max(this.#from, this.#earlierStart);
    const isProse = PLAIN_WORDS.test(this.#held.slice(from, this.#runEnd));
    if (isProse && this.#language.isNoAbbreviation?.(run.slice(0, -1))) return true;
    const { origin, text, insets } = this.#held.window(from - LOOK_BEHIND, this.#at);
    let agreed: string | undefined;
    // A long word in lower case is no title, and no label of a number.
    const isPlain = PLAIN_END.test(run) && this.#language.knows?.(run.slice(0, -1));
    return (isPlain ? this.#sequels!.slice(0, 1) : this.#sequels!).every((sequel) => {
      const sentences = [...splitSentences(scan(text + sequel, this.#language, undefined, from - origin, insets))];
      if (sentences.pop()?.start !== text.length) return false;
      const reading = sentences.map(({ tokens }) => tokens.map((token) => token.text + token.punctuation)).join();
      agreed ??= reading;
      return reading === agreed;
    });
  }

  /** Gives whole pieces of an endless sentence if that frees enough, and otherwise all that is held. */
  #makeRoom(here: number): Segment[] {
    const segments = this.#give(here, "");
    return here - this.#from < MAX_HELD / 2 ? segments : [...segments, ...this.#give(here, "", "sentence")];
  }

  /** Reads the text that has not been given, up to `to`, and then a sequel. */
  #read(to: number, sequel: string): { window: Window; sentences: TokenSentence[]; warnings: Warning[] } {
    const window = this.#held.window(this.#from - LOOK_BEHIND, to);
    const { origin, text, insets } = window;
    const warnings: Warning[] = [];
    const pieces = scan(text + sequel, this.#language, (found) => warnings.push(found), this.#from - origin, insets);
    const phonesIn = (token: Token) => countPhones(token, this.#held.runAt(origin + token.start).speaker.language);
    return { window, sentences: [...splitSentences(pieces, phonesIn, this.#rate)], warnings };
  }

  /** Gives the sentences up to `to`: all of them if something `ends` there, and otherwise all but the last. */
  #give(to: number, sequel: string, ends?: "sentence" | "paragraph"): Segment[] {
    if (to === this.#from) return [];
    const { window, sentences, warnings } = this.#read(to, sequel);
    const { origin, text } = window;
    let next = text.length;
    if (!ends) {
      // The words of one token, such as "$3", stay together: reading cannot start again between them.
      let open = sentences.pop();
      while (open && sentences.length > 0 && sentences.at(-1)!.end > open.start) open = sentences.pop();
      if (!sequel || !open || open.start < text.length) next = sentences.at(-1)?.end ?? this.#from - origin;
    }
    this.#triedAt = to;
    this.#expectant = next < text.length;
    return this.#pass(sentences, next, window, warnings, ends === "paragraph");
  }

  /** Moves on to `next` in the window, past sentences that are certain. */
  #pass(
    sentences: readonly TokenSentence[],
    next: number,
    window: Window,
    warnings: readonly Warning[],
    endsParagraph: boolean,
  ): Segment[] {
    const { origin, text } = window;
    this.#from = origin + next;
    for (const { message, start, end } of warnings)
      if (start < next)
        this.onWarning({ message, ...this.#held.inSource({ start: origin + start, end: origin + end }) });
    return sentences.flatMap((sentence) => {
      const endsLine = /^\S*[\r\n]/.test(text.substr(sentence.end, CLOSING_LENGTH));
      const closes = endsLine || (endsParagraph && sentence === sentences.at(-1));
      const written = text.slice(sentence.start, sentence.end);
      const segments = this.#layout.place(styledSegments(sentence, window, this.#held), written, closes);
      const earlier = this.#spokenEarly;
      this.#spokenEarly = [];
      return earlier.length > 0 ? segments.with(0, { ...segments[0]!, earlier }) : segments;
    });
  }
}
