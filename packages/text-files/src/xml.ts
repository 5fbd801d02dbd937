import { parseXml, type XmlElement, XmlError } from "@rgrove/parse-xml";
import { SyntagmError } from "@syntagm/utterance";
import { checkDocumentLength, MAX_DEPTH } from "./limits.ts";

export type { XmlElement, XmlNode } from "@rgrove/parse-xml";
export { checkDocumentLength, MAX_DEPTH };

/** A comment, a section of CDATA, or a tag with its slash and its name, in text that has parsed so far. */
const TAG = /<!--.*?-->|<!\[CDATA\[.*?\]\]>|<(\/?)([^\s/<>!?]+)[^>"']*(?:(?:"[^"]*"|'[^']*')[^>"']*){0,1000}>/gs;

/** Offsets into a text. A place with no end is a point. */
interface Place {
  readonly start: number;
  readonly end?: number;
}

/** A stretch of a source, with the tags that make it a document. */
interface Part {
  readonly from: number;
  readonly to: number;
  readonly opening: string;
  readonly closing: string;
}

/** A parsed document. The parser opens nothing, and knows only the five entities that XML itself defines. */
export class Xml {
  readonly root: XmlElement;
  /** The text that was parsed. White space before the first tag is moved to `skipped`. */
  readonly text: string;
  /** What to add to a node's offsets to reach the source. */
  readonly skipped: number;
  readonly #source: string;
  readonly #name: string;

  /** `name` is what messages call it. */
  constructor(source: string, name: string, part?: Part) {
    checkDocumentLength(source.length, name);
    this.#source = source;
    this.#name = name;
    const whole = part ? part.opening + source.slice(part.from, part.to) + part.closing : source;
    this.text = whole.trim();
    this.skipped = whole.length - whole.trimStart().length + (part ? part.from - part.opening.length : 0);
    try {
      this.root = parseXml(this.text, { includeOffsets: true, preserveCdata: true, preserveComments: true }).root!;
    } catch (error) {
      if (error instanceof RangeError) throw new SyntagmError(`${name}: elements nest more than ${MAX_DEPTH} deep`);
      if (!(error instanceof XmlError)) throw error;
      // The parser counts code points.
      let start = 0;
      for (let i = 0; i < error.pos; i++) start += this.text.codePointAt(start)! > 0xffff ? 2 : 1;
      const cause = error.message.replace(/ \(line \d+, column \d+\)\n.*/s, "").slice(0, 200);
      const unclosed = /^Missing end tag for element (\S+)/.exec(cause)?.[1];
      if (unclosed) throw this.#unclosed(unclosed, start);
      throw this.fault({ start }, /reference|entity/i.test(cause) ? `${cause} (write & as &amp;)` : cause);
    }
  }

  /** An error that gives a node's place. */
  fault({ start, end = start }: Place, message: string): SyntagmError {
    const place = { start: this.skipped + start, end: this.skipped + Math.min(end, this.text.length) };
    return faultInSource(this.#source, this.#name, place, message);
  }

  /** The parser tells where it missed an end tag. The fault is the tag that is still open, or else the stray end tag there. */
  #unclosed(name: string, at: number): SyntagmError {
    const open: (Place & { readonly name: string })[] = [];
    for (const { 0: tag, 1: slash, 2: tagName, index } of this.text.slice(0, at).matchAll(TAG)) {
      if (slash) open.pop();
      else if (tagName && !tag.endsWith("/>")) open.push({ name: tagName, start: index, end: index + tag.length });
    }
    const [closing, closed] = /^<\/([^\s<>]{1,100})\s{0,100}>/.exec(this.text.substr(at, 210)) ?? [];
    if (closing && !open.some((element) => element.name === closed))
      return this.fault({ start: at, end: at + closing.length }, `${closing} closes nothing: <${name}> is open here`);
    return this.fault(
      open.at(-1) ?? { start: at },
      `<${name}> is never closed: add </${name}>, or end its tag with />`,
    );
  }
}

/** An error that gives the line and column of a place, and has its offsets. */
export function faultInSource(
  source: string,
  name: string,
  { start, end = start }: Place,
  message: string,
): SyntagmError {
  const before = source.slice(0, start);
  let [line, lineStart] = [1, 0];
  for (const { 0: end, index } of before.matchAll(/\r\n?|\n/g)) [line, lineStart] = [line + 1, index + end.length];
  const column = before.slice(lineStart).replace(/[\udc00-\udfff]/g, "").length + 1;
  const fault = new SyntagmError(`${name}, line ${line}, column ${column}: ${message.replace(/\s+/g, " ")}`);
  return Object.assign(fault, { start, end });
}

/** An element's name without its prefix. */
export function localName({ name }: XmlElement): string {
  return name.slice(name.indexOf(":") + 1);
}
