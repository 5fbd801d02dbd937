import { type Stretch, VERSE_BREAK } from "@syntagm/passages";
import type { Warning } from "@syntagm/utterance";
import { plainText, silentSignsAt } from "./characters.ts";
import { composed, moved } from "./composed.ts";
import type { Language, Said, Token } from "./language.ts";
import { describeUnreadable } from "./unreadable.ts";

/** A word as the scanner finds it, before the punctuation after it is known. */
export type ScannedWord = Omit<Token, "punctuation">;

/** One punctuation mark, or white space: `" "`, `VERSE_BREAK`, or `"\n"` where the sentence must end. */
export interface Mark {
  readonly mark: string;
  readonly start: number;
  readonly end: number;
}

/** A stretch that is read in its own way. No token runs into it or out of it, but rules see it as their context. */
export interface Inset extends Stretch {
  readonly language: Language;
  /** What is said for all of it, in the form that a rule gives. */
  readonly said?: readonly (string | Said)[] | undefined;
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
export const LOOK_BEHIND = 200;

/** Letters, with apostrophes and invisible joiners inside. A run longer than any real word is taken in pieces. */
const WORD = /\p{L}(?:[\p{L}\p{M}]|(?:`['’]|['’‘`´]|[\u00ad\u200c\u2060\u200d]{1,12}'?)(?=\p{L})){0,47}/uy;
/** The same for most English words, and much quicker to compile and to run. */
const ASCII_WORD = /[A-Za-z]{1,48}(?=[ -&(-@\r\n]|$)/y;
const ONE_SCRIPT = /^(?:[\p{Script=Latin}\p{M}'’]+|\P{Script=Latin}+)/u;
const SPACE = /[\s\u200b]+/y;
const BLANK_LINE = /(?:\r\n|\r(?!\n)|\n)[^\r\n]*[\r\n]/;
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
 * The insets are in order.
 */
export function* scan(
  source: string,
  language: Language,
  onWarning?: (warning: Warning) => void,
  from = 0,
  insets: readonly Inset[] = [],
): Generator<ScannedWord | Mark> {
  const whole = composed(source);
  if (whole) {
    const { fromSource, toSource } = whole;
    const within = insets.map((inset) => ({
      ...moved(inset, fromSource),
      said: inset.said?.map((word) => (typeof word === "string" ? word : moved(word, fromSource))),
    }));
    const warn = onWarning && ((warning: Warning) => onWarning(moved(warning, toSource)));
    for (const piece of scan(whole.text, language, warn, fromSource(from), within)) yield moved(piece, toSource);
    return;
  }
  const text = plainText(source);
  let unreadable: (Stretch & { readonly code: string }) | undefined;
  let next = 0;
  for (let start = from; start < text.length; ) {
    while (next < insets.length && insets[next]!.end <= start) next++;
    const ahead = insets[next];
    const inset = ahead && ahead.start <= start ? ahead : undefined;
    const reader = inset?.language ?? language;
    const limit = inset?.end ?? ahead?.start ?? text.length;
    let taken = inset?.said ? takenAs(inset.said, start, limit, false) : takeToken(text, start, reader);
    if (taken.end > limit) taken = takeToken(text.slice(0, limit), start, reader);
    const { end, pieces } = taken;
    if (!pieces) unreadable = { start: unreadable?.start ?? start, end, code: reader.code };
    else if (unreadable && pieces.some((piece) => "text" in piece)) {
      onWarning?.(describeUnreadable(source, unreadable, unreadable.code));
      unreadable = undefined;
    }
    if (pieces) for (const piece of pieces) yield piece;
    start = end;
  }
  if (unreadable) onWarning?.(describeUnreadable(source, unreadable, unreadable.code));
}

function matchAt(pattern: RegExp, text: string, start: number): RegExpExecArray | null {
  pattern.lastIndex = start;
  return pattern.exec(text);
}

function takeToken(text: string, start: number, language: Language): Taken {
  const asMark = (length: number, mark: string) => ({
    end: start + length,
    pieces: [{ mark, start, end: start + length }],
  });
  const next = text.charCodeAt(start + 1);
  if (text[start] === " " && next > 0x20 && next < 0x7f) return asMark(1, " ");
  const space = matchAt(SPACE, text, start)?.[0];
  if (space)
    return asMark(space.length, BLANK_LINE.test(space) ? "\n" : space.includes(VERSE_BREAK) ? VERSE_BREAK : " ");

  const taken = takeByRule(text, start, language) ?? takeWord(text, start, language);
  if (taken) return taken;
  const silent = silentSignsAt(text, start);
  if (silent > 0) return { end: start + silent, pieces: [] };
  const dash = matchAt(DASH, text, start)?.[0];
  if (dash) return asMark(dash.length, "—");
  const ellipsis = matchAt(ELLIPSIS, text, start)?.[0];
  if (ellipsis) return asMark(ellipsis.length, "…");
  const written = matchAt(CHARACTER, text, start)![0];
  const mark = EQUIVALENTS[written] ?? written;
  if (PUNCTUATION.test(mark)) return asMark(written.length, mark.normalize("NFKC"));
  return { end: start + written.length, ...(SILENT.test(mark) && { pieces: [] }) };
}

function takeByRule(text: string, start: number, language: Language): Taken | undefined {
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
    const said = match?.[0] ? rule.say(match, language.region) : undefined;
    if (match && said) return takenAs(said, start, start + match[0].length, text[start] !== text[start]!.toLowerCase());
  }
  return undefined;
}

/** What a rule says for a stretch, as words and marks. The first word takes the `capital` that the stretch opens with. */
function takenAs(said: readonly (string | Said)[], start: number, end: number, capital: boolean): Taken {
  const pieces: (ScannedWord | Mark)[] = [];
  for (const item of said) {
    for (const word of typeof item === "string" ? item.split(" ").map((text): Said => ({ text })) : [item]) {
      const { text } = word;
      if (!text) continue;
      const written = word.written ?? (capital && pieces.length === 0 ? text[0]!.toUpperCase() + text.slice(1) : text);
      const isMark = text.length === 1 && RULE_MARKS.includes(text);
      pieces.push(isMark ? { mark: text, start, end } : Object.assign({ text, written, start, end }, word));
    }
  }
  return { end, pieces };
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
