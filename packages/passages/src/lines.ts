// What the shape of lines says in any language, where nothing marks them up.

/** A longer line is running text, whatever it starts with. */
export const MAX_HEADING_LENGTH = 160;
/** Text is seldom wrapped at fewer columns, so a shorter line was ended on purpose. */
const MAX_SHORT_LINE = 48;
/** A hexameter has about this many characters. */
export const MAX_VERSE_LINE = 64;
/** How much of the next line `standsAlone` needs. */
export const OPENING_LENGTH = 4;

/** A capital, three words or more, of which one is in lower case, and neither figures nor a label. */
const VERSE_LINE = /^(?=.* \p{Ll})(?!.*: )[ \t]*["“‘'(«]?\p{Lu}(?:[^\s\d]* +){2}[^\d]+$/u;

/** Whether a line has the shape of one of verse. Three in a row are taken for a poem. */
export function mayBeVerse(line: string): boolean {
  return line.length <= MAX_VERSE_LINE && VERSE_LINE.test(line);
}

/** Whether a line with no full stop is whole, as a title or a line of an address is, given how the next one opens. */
export function standsAlone(line: string, next: string): boolean {
  if (line.length > MAX_HEADING_LENGTH) return false;
  if (line.length <= MAX_SHORT_LINE && /[@#]\w+$/.test(line)) return true;
  if (/^\p{Extended_Pictographic}/u.test(next) && !/^\p{Ll}/u.test(line)) return true;
  return opensWithCapital(next) && !/[.,;]$/.test(line) && line.length <= MAX_SHORT_LINE && isTitle(line);
}

/** Whether a line starts as a sentence does. */
export function opensWithCapital(line: string): boolean {
  return /^["“*[]{0,2}[\p{Lu}\d]/u.test(line);
}

/** A few words, or words with capitals. A short last word in lower case ("of", "and") leads on to the next line. */
function isTitle(line: string): boolean {
  const words = line.split(" ");
  if (/^\p{Ll}/u.test(line) || /^\p{Ll}{1,4}$/u.test(words.at(-1)!)) return false;
  return words.length <= 3 || !words.some((word) => /^\p{Ll}{5}/u.test(word) || /^\p{Ll}.*[.,]$/u.test(word));
}

/** Whether a line that has a paragraph to itself is a heading: it is short, and ends as no sentence does. */
export function isHeading(line: string): boolean {
  return line.length <= MAX_VERSE_LINE && /^[*_]{0,3}[\p{Lu}\d].*(?<=[\p{L}\d)][*_]{0,3})$/u.test(line);
}
