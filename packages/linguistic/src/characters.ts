// Characters that stand for plainer ones, and signs that have no sound in any language.

const VARIANT =
  // biome-ignore lint/suspicious/noControlCharactersInRegex: control characters count as spaces
  /[\0-\x08\x0e-\x1f\x7f\x85\xa0\u2000-\u200a\u2010-\u2012\u2028\u202f\u205f\u2236\u3000\ufeff\uff01-\uff5e]/g;
const FULL_WIDTH_OFFSET = 0xfee0;

/** A raised number after a word points to a note. */
const NOTE_NUMBER = String.raw`(?<=[^\s\d]{3}|[.,])[⁰¹²³⁴-⁹]{1,3}`;
/** A line that is drawn with signs. */
const RULE = "[-=+]{4,200}|===|_{2,200}";
/** Signs that no rule of the language has given a name in their place, and the characters that draw boxes. */
const DECORATION = String.raw`(?<![A-Za-z\d])_|_(?![A-Za-z\d])|\\[()[\]]|[*\x60~#^\\<>{}\u2500-\u25ff]`;
const SILENT_SIGNS = new RegExp([NOTE_NUMBER, RULE, DECORATION].join("|"), "y");

/** The text with variants of ASCII made plain. Every offset stays as it was. */
export function plainText(text: string): string {
  return text.replace(VARIANT, (character) => {
    if (character > "\uff00") return String.fromCharCode(character.charCodeAt(0) - FULL_WIDTH_OFFSET);
    if (character === "\u2236") return ":";
    return /[\x85\u2028]/.test(character) ? "\n" : /[\u2010-\u2012]/.test(character) ? "-" : " ";
  });
}

/** The length of the silent signs at `start`, or 0. */
export function silentSignsAt(text: string, start: number): number {
  SILENT_SIGNS.lastIndex = start;
  return SILENT_SIGNS.exec(text)?.[0].length ?? 0;
}
