import { textAfter, textBefore } from "@syntagm/kit";
import type { Said } from "@syntagm/linguistic";
import type { Dictionary } from "../dictionary.ts";
import { letterNames } from "../letters.ts";
import { pluralOf } from "../morphology.ts";
import type { Tables } from "../tables.ts";

/** What rules look words up in. */
export interface Knowledge {
  readonly dictionary: Dictionary;
  readonly tables: Tables;
}

/** The source of a pattern for the space between two words, which may be a line break but not a list's next item. */
export const GAP = String.raw`(?: |[ \t]?(?:\r\n|\s)(?!\d\d?[.)] |[-*+] ))`;
/** The source of a pattern for the end of a word. It is far quicker to compile than one with `\p{L}`. */
export const END = String.raw`(?![A-Za-z\xad\xc0-\xd6\xd8-\xf6\xf8-\u036f\u1e00-\u1eff\u2060\ufb00-\ufb06])`;
/** The source of a pattern that takes an abbreviation's full stop, unless that stop also ends the sentence. */
export const INNER_STOP = String.raw`(?:\.(?=[,;:?!/-]|['’]s|\)? ?[,;:]|\)?${GAP}[a-z\d($&§—–]))?`;

/** How far a rule looks around its match. It is well within the scanner's `LOOK_BEHIND`. */
const CONTEXT_LENGTH = 64;

/** The text of the paragraph before a match, with every run of white space as one space. */
export function before(match: RegExpExecArray): string {
  const text = textBefore(match, CONTEXT_LENGTH);
  return text.replace(/\r\n?/g, "\n").split("\n\n").at(-1)!.replace(/\s+/g, " ");
}

/** The text after a match in the same way. It stops at a mark that could end the sentence, as streaming needs. */
export function after(match: RegExpExecArray): string {
  const text = textAfter(match, CONTEXT_LENGTH);
  return text
    .replace(/\r\n?/g, "\n")
    .split(/(?<=[.?!…])(?!\w)|\n\n/, 1)[0]!
    .replace(/\s+/g, " ");
}

/** The word that stands one space before a match, or an empty string. */
export function wordBefore(match: RegExpExecArray): string {
  const words = before(match).split(" ");
  return words.pop() === "" ? (/[A-Za-z]+\.?$/.exec(words.at(-1) ?? "")?.[0] ?? "") : "";
}

/** Whether the text starts with what is likely a noun in the plural, and so follows a count. */
export function opensWithPlural(text: string): boolean {
  return /^ (?!(?:was|is|has|as|his|its|this|does|thus|plus|us|across|unless|versus|vs)\b)(?:[a-z]+s|people|men|women|children|feet)\b/.test(
    text,
  );
}

/** Letters by their names. Given their offset in the source, each has offsets of its own. */
export function spellOut(written: string, offset?: number, ending = ""): Said[] {
  const letters = [...written.matchAll(/[a-z]/gi)];
  return letters.map((letter, index) => {
    const text = letter[0].toLowerCase();
    const tail = index === letters.length - 1 ? ending : "";
    const phones = (tail ? pluralOf(letterNames(text)) : letterNames(text)).join(" ");
    const said: Said = { text: tail ? `${text}'s` : text, pos: "NOUN", phones };
    if (offset === undefined) return said;
    return { ...said, start: offset + letter.index, end: offset + letter.index + 1 + tail.length };
  });
}

/** The words of a table's entry, in which capitals are letters to be named. */
export function expand(entry: string): Said[] {
  return entry.split(" ").flatMap((text) => (/^[A-Z]/.test(text) ? spellOut(text) : [{ text }]));
}
