// Where a sentence that is still arriving can be cut, so that its start is spoken now.
import type { Language, Token } from "../language.ts";
import { readSentence } from "../read-sentence.ts";

/** With no mark to cut at, a shorter piece would sound like a false start. */
const MIN_UNMARKED_WORDS = 3;
/** Once so many words wait, a piece may have one word fewer than that. */
const URGENT_WORDS = 7;
/** How well a break must fit, as `Phrasing.breakBefore` has it, once so many words wait. From there it falls to nothing. */
const [FIT_AT_FIRST, FIRST_WORDS, LAST_WORDS] = [0.2, 4, 9];

/** Two parts of speech that belong to one phrase. The second is tagged without its sequel, so it is often a guess. */
const BOUND = /^(?:NUM|DET|SCONJ) |^(?:ADJ|NOUN|PROPN) (?:ADJ|NOUN|PROPN)$|^ADV (?:ADJ|VERB)$/;
/** A formula in TeX or a span of code that has not closed. A sum of money opens none. */
const UNCLOSED = /\\[([](?!.*\\[)\]])|^[^`]*(?:`[^`]*`[^`]*)*`[^`]*$/s;
const MONEY = /\$(?=\d[\d.,]*[kKMB]?(?:[,.;:)]| \p{L}{2}))/gu;

/**
 * How many of the tokens to say now, or 0. They are the whole words of an unfinished sentence, with offsets into `text`.
 * The cut is at the last mark, or else at the likeliest break, and never inside a number, a name or a formula.
 */
export function earlyCut(tokens: readonly Token[], text: string, language: Language): number {
  const isProse = ({ start, end, text: spoken }: Token): boolean =>
    /\p{L}/u.test(text[start]!) && language.spell(text.slice(start, end)) === spoken;
  const isName = (index: number): boolean => index > 0 && /^\p{Lu}\p{L}/u.test(text.substr(tokens[index]!.start, 2));
  const isClosed = (count: number): boolean => {
    const said = text.slice(Math.max(0, tokens[0]!.start - 2), tokens[count]?.start);
    return !UNCLOSED.test(said) && (said.replace(MONEY, "").match(/\$+/g)?.length ?? 0) % 2 === 0;
  };
  const waiting = text.slice(tokens[0]!.start).trim().split(/\s+/).length;

  for (let count = tokens.length; count > 0; count--) {
    const [last, next] = [tokens[count - 1]!, tokens[count]];
    if (!/^["”’»)]*[,;:—]/.test(last.punctuation) || !/[,;:—–-]/.test(text.slice(last.end, next?.start))) continue;
    // "May 5, 2020", "Paris, Texas" and "x, y" go on across their commas.
    const isOpen = !isProse(last) || isName(count - 1) || last.end - last.start === 1;
    const isParted = !isOpen || (next && isProse(next) && !isName(count) && next.end - next.start > 1);
    // So many words with nowhere else to stop are a list of names.
    const isListed = waiting >= LAST_WORDS && next && isProse(last) && isName(count) && isName(count - 1);
    if ((isParted || isListed) && isClosed(count)) return count;
  }

  if (tokens.length <= MIN_UNMARKED_WORDS) return 0;
  const { words } = readSentence({ start: 0, end: 0, tokens }, language, {});
  let [best, bestFit] = [0, (FIT_AT_FIRST * (LAST_WORDS - waiting)) / (LAST_WORDS - FIRST_WORDS)];
  for (
    let count = waiting < URGENT_WORDS ? MIN_UNMARKED_WORDS : MIN_UNMARKED_WORDS - 1;
    count < tokens.length;
    count++
  ) {
    const [last, next] = [tokens[count - 1]!, tokens[count]!];
    if (last.joinsNext || last.end >= next.start || !isProse(next) || next.end - next.start === 1) continue;
    const inName = isName(count) && /^\p{Lu}/u.test(text[last.start]!);
    const isBound = inName || BOUND.test(`${words[count - 1]!.pos} ${words[count]!.pos}`);
    if (isBound || language.phrasing.leaning(words, count - 1) === "next" || !isClosed(count)) continue;
    const fit = language.phrasing.breakBefore(words, count);
    if (fit >= bestFit) [best, bestFit] = [count, fit];
  }
  return best;
}
