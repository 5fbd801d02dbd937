import type { XmlElement } from "@rgrove/parse-xml";
import { SyntagmError } from "@syntagm/utterance";
import { checkDocumentLength } from "../document-limits.ts";
import { localName, primaryLanguage, Xml } from "../xml.ts";
import type { LexiconEntry } from "./entry.ts";
import { entriesOfLines } from "./lines.ts";
import { entriesOfSpreadsheet } from "./spreadsheet.ts";

/** The entries of an object that maps words to pronunciations. */
export function entriesOfObject(object: unknown, name: string): LexiconEntry[] {
  if (typeof object !== "object" || object === null || Array.isArray(object))
    throw new SyntagmError(`${name} must be an object that maps words to pronunciations`);
  return (object instanceof Map ? [...object] : Object.entries(object)).map(([word, pronunciation]) => {
    const fault = (message: string) => new SyntagmError(`${name}, entry ${JSON.stringify(word)}: ${message}`);
    if (typeof word !== "string" || typeof pronunciation !== "string")
      throw fault("the pronunciation must be a string");
    return { word, pronunciation, fault };
  });
}

/** The entries of a file in PLS, in JSON, in columns or in lines. The last two are read afresh on each pass, to save memory. */
export function entriesOfFile(text: string, name: string): Iterable<LexiconEntry> {
  checkDocumentLength(text.length, name);
  if (/^\s*<[?!\w]/.test(text)) return entriesOfPls(new Xml(text, name));
  if (text.trim() === "") throw new SyntagmError(`${name} is empty`);
  if (!/^\s*(?:\{|\[\s*[{"[])/.test(text))
    return entriesOfSpreadsheet(text, name) ?? { [Symbol.iterator]: () => entriesOfLines(text, name) };
  let object: unknown;
  try {
    object = JSON.parse(text);
  } catch (error) {
    throw new SyntagmError(`${name} is not valid JSON: ${(error as Error).message.replace(/\s+/g, " ")}`);
  }
  return entriesOfObject(object, name);
}

function entriesOfPls(xml: Xml): LexiconEntry[] {
  const { root } = xml;
  if (localName(root) !== "lexicon") throw xml.fault(root, `a PLS file starts with <lexicon>, not <${root.name}>`);
  const within = (parent: XmlElement, ...names: string[]): XmlElement[] =>
    parent.children.filter(
      (node): node is XmlElement => node.type === "element" && names.includes(localName(node as XmlElement)),
    );
  const preferred = (ways: XmlElement[]) => ways.find(({ attributes }) => attributes.prefer === "true") ?? ways[0];
  const tag = root.attributes["xml:lang"];
  const phonemes: LexiconEntry[] = [];
  return within(root, "lexeme").flatMap((lexeme) => {
    const graphemes = within(lexeme, "grapheme");
    const ways = within(lexeme, "phoneme", "alias");
    const way = preferred(ways);
    if (!way || graphemes.length === 0)
      throw xml.fault(lexeme, "a <lexeme> needs a <grapheme>, and a <phoneme> or an <alias>");
    const textOf = (element: XmlElement): string => {
      if (element.children.some(({ type }) => type === "element"))
        throw xml.fault(element, `<${element.name}> can hold only text`);
      return element.text;
    };
    const entriesOf = (element: XmlElement): LexiconEntry[] =>
      graphemes.map((grapheme) => ({
        word: textOf(grapheme),
        pronunciation: textOf(element),
        ...(localName(element) === "alias"
          ? { notation: "alias", phonemes }
          : { notation: element.attributes.alphabet ?? root.attributes.alphabet ?? "ipa" }),
        ...(tag && { language: primaryLanguage(tag) }),
        fault: faultAt(xml, element.start),
      }));
    const entries = entriesOf(way);
    const phoneme = preferred(within(lexeme, "phoneme"));
    if (phoneme) for (const entry of phoneme === way ? entries : entriesOf(phoneme)) phonemes.push(entry);
    return entries;
  });
}

function faultAt(xml: Xml, start: number): LexiconEntry["fault"] {
  return (message) => xml.fault({ start }, message);
}
