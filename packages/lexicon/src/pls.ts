import { primaryLanguage } from "@syntagm/linguistic";
import { faultInSource, localName, Xml, type XmlElement } from "@syntagm/text-files/xml";
import type { SyntagmError } from "@syntagm/utterance";
import type { LexiconEntry } from "./entry.ts";

/** A tree takes some thirty times the memory of its text, so a long file is parsed about this many tags at a time. */
const TAGS_AT_A_TIME = 2000;
/** Far more than any lexeme or any metadata has. */
const MAX_TAGS_IN_LEXEME = 100_000;
/** A comment, a CDATA section, or the start of a tag. The group holds a tag that closes a lexeme. */
const MARKUP = /<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:\]\]>|$)|<(\/(?:[\w.-]{1,40}:)?lexeme\s{0,40}>)?/gs;

interface File {
  readonly text: string;
  readonly name: string;
}

class PlsEntry implements LexiconEntry {
  constructor(
    readonly word: string,
    readonly pronunciation: string,
    readonly notation: string,
    readonly language: string | undefined,
    readonly phonemes: readonly LexiconEntry[] | undefined,
    private readonly file: File,
    private readonly start: number,
  ) {}

  fault(message: string): SyntagmError {
    return faultInSource(this.file.text, this.file.name, { start: this.start }, message);
  }
}

/** The file as several documents, each with the same root around some of its lexemes. */
function* documentsOf({ text, name }: File): Generator<Xml> {
  const root = /<((?:[\w.-]{1,40}:)?lexicon)[\s>]/.exec(text)?.[1];
  let [from, tags] = [0, 0];
  for (const { 0: markup, 1: closesLexeme, index } of text.matchAll(MARKUP)) {
    if (++tags > MAX_TAGS_IN_LEXEME)
      throw faultInSource(text, name, { start: index }, `${MAX_TAGS_IN_LEXEME} tags have gone by with no </lexeme>`);
    if (!closesLexeme || tags < TAGS_AT_A_TIME || !root) continue;
    const to = index + markup.length;
    yield new Xml(text, name, { from, to, opening: from > 0 ? `<${root}>` : "", closing: `</${root}>` });
    [from, tags] = [to, 0];
  }
  yield new Xml(text, name, from > 0 ? { from, to: text.length, opening: `<${root}>`, closing: "" } : undefined);
}

function within(parent: XmlElement, ...names: string[]): XmlElement[] {
  return parent.children.filter(
    (node): node is XmlElement => node.type === "element" && names.includes(localName(node as XmlElement)),
  );
}

const preferred = (ways: XmlElement[]) => ways.find(({ attributes }) => attributes.prefer === "true") ?? ways[0];

/** The entries of a file in the W3C's Pronunciation Lexicon Specification. */
export function entriesOfPls(text: string, name: string): LexiconEntry[] {
  const file = { text, name };
  const [entries, phonemes]: [LexiconEntry[], LexiconEntry[]] = [[], []];
  let ofRoot: XmlElement["attributes"] | undefined;
  for (const xml of documentsOf(file)) {
    const { root } = xml;
    if (localName(root) !== "lexicon") throw xml.fault(root, `a PLS file starts with <lexicon>, not <${root.name}>`);
    ofRoot ??= root.attributes;
    const { alphabet = "ipa", "xml:lang": tag } = ofRoot;
    const language = tag ? primaryLanguage(tag) : undefined;
    const textOf = (element: XmlElement): string => {
      if (element.children.some(({ type }) => type === "element"))
        throw xml.fault(element, `<${element.name}> can hold only text`);
      return element.text;
    };
    for (const lexeme of within(root, "lexeme")) {
      const graphemes = within(lexeme, "grapheme");
      const way = preferred(within(lexeme, "phoneme", "alias"));
      if (!way || graphemes.length === 0)
        throw xml.fault(lexeme, "a <lexeme> needs a <grapheme>, and a <phoneme> or an <alias>");
      const phoneme = preferred(within(lexeme, "phoneme"));
      for (const grapheme of graphemes) {
        const entryOf = (element: XmlElement): LexiconEntry => {
          const isAlias = localName(element) === "alias";
          const notation = isAlias ? "alias" : (element.attributes.alphabet ?? alphabet);
          const start = xml.skipped + element.start;
          return new PlsEntry(
            textOf(grapheme),
            textOf(element),
            notation,
            language,
            isAlias ? phonemes : undefined,
            file,
            start,
          );
        };
        const entry = entryOf(way);
        entries.push(entry);
        if (phoneme) phonemes.push(phoneme === way ? entry : entryOf(phoneme));
      }
    }
  }
  return entries;
}
