import { parseXml, type XmlElement, XmlError } from "@rgrove/parse-xml";
import { SyntagmError } from "@syntagm/utterance";
import { checkDocumentLength, MAX_DEPTH } from "./document-limits.ts";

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
      throw this.fault({ start }, /reference|entity/i.test(cause) ? `${cause} (write & as &amp;)` : cause);
    }
  }

  /** An error that gives a node's line and column. */
  fault({ start }: { readonly start: number }, message: string): SyntagmError {
    return faultInSource(this.#source, this.#name, this.skipped + start, message);
  }
}

/** An error that gives the line and column of an offset. */
export function faultInSource(source: string, name: string, offset: number, message: string): SyntagmError {
  const before = source.slice(0, offset);
  let [line, lineStart] = [1, 0];
  for (const { 0: end, index } of before.matchAll(/\r\n?|\n/g)) [line, lineStart] = [line + 1, index + end.length];
  const column = before.slice(lineStart).replace(/[\udc00-\udfff]/g, "").length + 1;
  return new SyntagmError(`${name}, line ${line}, column ${column}: ${message.replace(/\s+/g, " ")}`);
}

/** An element's name without its prefix. */
export function localName({ name }: XmlElement): string {
  return name.slice(name.indexOf(":") + 1);
}

/** The language of a tag such as `en-GB`. */
export function primaryLanguage(tag: string): string {
  return tag
    .trim()
    .toLowerCase()
    .replace(/[-_:\s].*/s, "");
}
