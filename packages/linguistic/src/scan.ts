import type { Warning } from "@syntagm/utterance";
import { htmlTagAt } from "./html-tags.ts";
import type { Language, Said, Token } from "./language.ts";
import { endsBlock, inlineMarkupAt, lineMarkupAt, MAX_HEADING_LENGTH, plainText } from "./layout.ts";
import { describeUnreadable } from "./unreadable.ts";

/** A word as the scanner finds it, before the punctuation after it is known. */
export type ScannedWord = Omit<Token, "punctuation">;

/** One punctuation mark, or white space: `" "` within a paragraph and `"\n"` between paragraphs. */
export interface Mark {
  readonly mark: string;
  readonly start: number;
  readonly end: number;
}

/** What a stretch of text stands for. There are no `pieces` if it cannot be read. */
interface Taken {
  readonly end: number;
  readonly pieces?: readonly (ScannedWord | Mark)[];
}

/**
 * The scanner keeps no state: what it makes of a token depends on at most this many characters before it. So a scan
 * that starts `from` a sentence's first word, with this much text kept before it, goes on as the whole scan would.
 */
export const LOOK_BEHIND = MAX_HEADING_LENGTH + 40;

/**
 * Whether a sentence is sure to be read the same whatever is added to the text, given where the first word of the next
 * sentence starts. It is, once white space follows that word: no rule looks further past a mark that can end a sentence.
 * This does not hold for a piece of a sentence that was cut for its length.
 */
export function isSettled(text: string, nextWordStart: number): boolean {
  const space = /\s/g;
  space.lastIndex = nextWordStart;
  return space.test(text);
}

/** Letters, with apostrophes and invisible joiners inside. A run longer than any real word is taken in pieces. */
const WORD = /\p{L}(?:[\p{L}\p{M}]|(?:`['’]|['’‘`´]|[\u00ad\u200c\u2060\u200d]{1,12}'?)(?=\p{L})){0,47}/uy;
/** The same for most English words, and much quicker to compile and to run. */
const ASCII_WORD = /[A-Za-z]{1,48}(?=[ -&(-@\r\n]|$)/y;
const ONE_SCRIPT = /^(?:[\p{Script=Latin}\p{M}'’]+|\P{Script=Latin}+)/u;
const SPACE = /[\s\u200b]+/y;
const DASH = /[—―]|-{2,3}|(?<!\S)[-−](?!\S)|–/y;
const ELLIPSIS = /…|\.(?: ?\.){2,8}/y;
const CHARACTER = /./suy;
const PUNCTUATION = /\p{P}/u;
/** Characters with no sound of their own. */
const SILENT = /[\p{M}\p{Cf}\p{Sk}]/u;
/** The marks that a rule may give among its words. */
const RULE_MARKS = " ,.;:?!—\n";
/** Marks that do the work of others. */
const EQUIVALENTS: Readonly<Record<string, string>> = { "|": ",", "•": ",", "·": ",", "。": ".", "、": ",", "‽": "?" };

/**
 * Turns text into the words to be spoken and the marks between them, lazily. What lies before `from` is context.
 * `regionAt` gives the region of any stretch that names its own.
 */
export function* scan(
  source: string,
  language: Language,
  onWarning?: (warning: Warning) => void,
  from = 0,
  regionAt?: (offset: number) => string | undefined,
): Generator<ScannedWord | Mark> {
  const text = plainText(source);
  let unreadable: { start: number; end: number } | undefined;
  for (let start = from; start < text.length; ) {
    const { end, pieces } = takeToken(text, start, language, regionAt?.(start) ?? language.region);
    if (!pieces) unreadable = { start: unreadable?.start ?? start, end };
    else if (unreadable && pieces.some((piece) => "text" in piece)) {
      onWarning?.(describeUnreadable(source, unreadable, language.code));
      unreadable = undefined;
    }
    if (pieces) for (const piece of pieces) yield piece;
    start = end;
  }
  if (unreadable) onWarning?.(describeUnreadable(source, unreadable, language.code));
}

function matchAt(pattern: RegExp, text: string, start: number): RegExpExecArray | null {
  pattern.lastIndex = start;
  return pattern.exec(text);
}

function takeToken(text: string, start: number, language: Language, region: string | undefined): Taken {
  const asMark = (length: number, mark: string) => ({
    end: start + length,
    pieces: [{ mark, start, end: start + length }],
  });
  const next = text.charCodeAt(start + 1);
  if (text[start] === " " && next > 0x20 && next < 0x7f) return asMark(1, " ");
  const space = matchAt(SPACE, text, start)?.[0];
  if (space) return asMark(space.length, space !== " " && endsBlock(text, start, start + space.length) ? "\n" : " ");
  const opening = lineMarkupAt(text, start);
  if (opening > 0) return asMark(opening, " ");
  const tag = htmlTagAt(text, start);
  if (tag) return tag.mark ? asMark(tag.length, tag.mark) : { end: start + tag.length, pieces: [] };

  const taken = takeByRule(text, start, language, region) ?? takeWord(text, start, language);
  if (taken) return taken;
  const markup = inlineMarkupAt(text, start);
  if (markup > 0) return { end: start + markup, pieces: [] };
  const dash = matchAt(DASH, text, start)?.[0];
  if (dash) return asMark(dash.length, "—");
  const ellipsis = matchAt(ELLIPSIS, text, start)?.[0];
  if (ellipsis) return asMark(ellipsis.length, "…");
  const written = matchAt(CHARACTER, text, start)![0];
  const mark = EQUIVALENTS[written] ?? written;
  if (PUNCTUATION.test(mark)) return asMark(written.length, mark.normalize("NFKC"));
  return { end: start + written.length, ...(SILENT.test(mark) && { pieces: [] }) };
}

function takeByRule(text: string, start: number, language: Language, region: string | undefined): Taken | undefined {
  let gate: RegExp | undefined;
  let open = true;
  for (const rule of language.rules) {
    if (rule.gate !== gate) {
      gate = rule.gate;
      if (gate) gate.lastIndex = start;
      open = gate?.test(text) ?? true;
    }
    const match = open ? matchAt(rule.pattern, text, start) : null;
    if (match && rule.extent) match[0] = match[0].slice(0, rule.extent(match));
    const said = match?.[0] ? rule.say(match, region) : undefined;
    if (!match || !said) continue;
    const end = start + match[0].length;
    const capital = match[0][0] !== match[0][0]!.toLowerCase();
    const pieces: (ScannedWord | Mark)[] = [];
    for (const item of said) {
      for (const word of typeof item === "string" ? item.split(" ").map((text): Said => ({ text })) : [item]) {
        const { text } = word;
        if (!text) continue;
        const written =
          word.written ?? (capital && pieces.length === 0 ? text[0]!.toUpperCase() + text.slice(1) : text);
        const isMark = text.length === 1 && RULE_MARKS.includes(text);
        pieces.push(isMark ? { mark: text, start, end } : Object.assign({ text, written, start, end }, word));
      }
    }
    return { end, pieces };
  }
  return undefined;
}

function takeWord(text: string, start: number, language: Language): Taken | undefined {
  let written = (matchAt(ASCII_WORD, text, start) ?? matchAt(WORD, text, start))?.[0];
  if (!written) return undefined;
  let spelling = language.spell(written);
  if (!spelling) {
    // Chinese and Japanese put no space around a Latin word.
    written = ONE_SCRIPT.exec(written)![0];
    spelling = language.spell(written);
  }
  const end = start + written.length;
  return spelling ? { end, pieces: [{ text: spelling, written, start, end }] } : { end };
}
