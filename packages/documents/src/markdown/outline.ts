import { firstIndex } from "@syntagm/passages";
import { type Element, eachElement, type Text } from "../elements/tree.ts";
import { parseHtml } from "../markup/html.ts";
import { decoded } from "../markup/references.ts";

const PIECES_PER_JOIN = 4096;
const [WORDS, REFERENCE, HTML] = [0, 1, 2];
const FIELDS = 4;

/**
 * The HTML that Markdown stands for. One letter stands in for each stretch of Markdown's own text, so the HTML parser
 * settles what the tags around it mean, and the text keeps its place in the source.
 */
export class Outline {
  #html = "";
  #pieces: string[] = [];
  #length = 0;
  /** For each piece that has a place in the source: where it is in the outline, that place, and what it is. */
  #runs = new Uint32Array(FIELDS * 256);
  #count = 0;

  constructor(private readonly source: string) {}

  /** Adds tags that the source does not have as HTML. */
  tag(html: string): void {
    this.#length += html.length;
    if (this.#pieces.push(html) === PIECES_PER_JOIN) this.#html += this.#pieces.splice(0).join("");
  }

  /** Adds a tag that stands for a stretch of the source. */
  placedTag(html: string, start: number, end: number): void {
    this.#add(html, start, end, WORDS);
  }

  words(start: number, end: number): void {
    if (end > start) this.#add("x", start, end, WORDS);
  }

  reference(start: number, end: number): void {
    this.#add("x", start, end, REFERENCE);
  }

  /** Adds HTML that the source has. */
  html(start: number, end: number): void {
    if (end > start) this.#add(this.source.slice(start, end), start, end, HTML);
  }

  /** The tree, with offsets into the source. */
  parse(name: string): Element {
    const html = this.#html + this.#pieces.join("");
    const root = parseHtml(html, name, { selfClosing: true, textAt: (start, end) => this.#textAt(start, end) });
    eachElement(root, (element) => {
      const [at, start, end, kind] = this.#run(this.#runAt(element.start));
      const isHtml = kind === HTML && element.start < at + end - start;
      element.contentStart = isHtml ? this.#endInSource(element.contentStart) : end;
      element.end = isHtml ? Math.max(element.contentStart, this.#endInSource(element.end)) : end;
      element.start = isHtml ? start + element.start - at : start;
    });
    return root;
  }

  #add(html: string, start: number, end: number, kind: number): void {
    if (FIELDS * this.#count === this.#runs.length) {
      const grown = new Uint32Array(2 * this.#runs.length);
      grown.set(this.#runs);
      this.#runs = grown;
    }
    this.#runs.set([this.#length, start, end, kind], FIELDS * this.#count++);
    this.tag(html);
  }

  #run(index: number): [at: number, start: number, end: number, kind: number] {
    const [runs, first] = [this.#runs, FIELDS * index];
    return [runs[first]!, runs[first + 1]!, runs[first + 2]!, runs[first + 3]!];
  }

  #runAt(offset: number): number {
    return Math.max(0, firstIndex(this.#count, (index) => this.#runs[FIELDS * index]! > offset) - 1);
  }

  #endInSource(offset: number): number {
    const [at, start, end, kind] = this.#run(this.#runAt(offset - 1));
    return kind === HTML ? Math.min(end, start + offset - at) : end;
  }

  #textAt(from: number, to: number): Text[] {
    const nodes: Text[] = [];
    for (let index = this.#runAt(from); index < this.#count; index++) {
      let [at, start, end, kind] = this.#run(index);
      if (at >= to) break;
      if (kind === HTML) [start, end] = [start + Math.max(0, from - at), Math.min(end, start + to - at)];
      else if (at < from) continue;
      const text = this.source.slice(start, end);
      if (kind === WORDS) nodes.push({ text, start, end });
      else if (text) for (const node of decoded(text, start)) nodes.push(node);
    }
    return nodes;
  }
}
