import type { XmlElement, XmlNode } from "@rgrove/parse-xml";
import { SyntagmError, type Warning } from "@syntagm/utterance";
import { MAX_DEPTH } from "../document-limits.ts";
import type { Language, Said } from "../language.ts";
import { readPhones, saidWith, withPossessive, wordsOfAlias } from "../notation.ts";
import { localName, type Xml } from "../xml.ts";
import { Passage, type Style } from "./passage.ts";
import type { Roles } from "./roles.ts";
import { Attributes } from "./styles.ts";

/** Literal words with single spaces between them, or else white space, or a reference. */
const TEXT_PIECE = /[^\s&]+(?: [^\s&]+){0,50}|(\s+)|&([^;]+);/g;
const CDATA_PIECE = /\S+|(\s+)/g;
const CDATA_EDGES = ["<![CDATA[".length, "]]>".length] as const;
const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
/** The kinds of `say-as` whose `format` is followed. */
const HAS_FORMAT = /date|time|duration|number/i;
const POSSESSIVE = /^(?:['’]|&apos;)s(?![\p{L}\p{N}])/u;
const CLOSING = /^[.,;:!?…)\]"'”’»]*(?:\s|$)/;

/** Takes a document apart into passages of plain text, with what its markup asks of each stretch. */
export function flatten(xml: Xml, roles: Roles, onWarning: (warning: Warning) => void): Passage[] {
  if (localName(xml.root) !== "speak") throw xml.fault(xml.root, `SSML starts with <speak>, not <${xml.root.name}>`);
  const walk = new Walk(xml, roles, onWarning);
  walk.element(xml.root, {}, 1);
  return walk.passages;
}

class Walk {
  readonly passages = [new Passage(0)];
  /** Whether a tag has come since the last text. No word runs across one. */
  #afterTag = false;
  /** Where text starts again, after an ending that went to the element before it. */
  #taken = 0;

  constructor(
    private readonly xml: Xml,
    private readonly roles: Roles,
    private readonly onWarning: (warning: Warning) => void,
  ) {}

  get #passage(): Passage {
    return this.passages.at(-1)!;
  }

  get #position(): number {
    return this.#passage.before + this.#passage.length;
  }

  element(element: XmlElement, outer: Style, depth: number): void {
    if (depth > MAX_DEPTH) throw this.xml.fault(element, `elements nest more than ${MAX_DEPTH} deep`);
    const span = this.#span(element);
    const attributes = new Attributes(element, this.xml, this.roles, (message) => this.onWarning({ message, ...span }));
    const name = localName(element);
    const { language } = this.roles.get(outer.voice)!;
    let style = attributes.general(outer);
    let words: readonly Said[] | undefined;
    this.#afterTag = true;
    switch (name) {
      case "meta":
      case "metadata":
      case "desc":
        return;
      case "speak":
        attributes.allow("version");
        break;
      case "p":
      case "s":
      case "lang":
      case "lookup":
        attributes.allow();
        break;
      case "token":
      case "w":
        attributes.allow("role");
        style = attributes.role(style);
        break;
      case "break":
        attributes.allow("time", "strength");
        this.#passage.add(" ", { ...span, style });
        this.#passage.cues.push({ at: this.#passage.length, start: element.start, pause: attributes.pause() });
        break;
      case "mark":
      case "bookmark": {
        const key = name === "mark" ? "name" : "mark";
        attributes.allow(key);
        this.#passage.cues.push({ at: this.#passage.length, start: element.start, mark: attributes.required(key) });
        break;
      }
      case "emphasis":
        attributes.allow("level");
        style = attributes.emphasis(style);
        break;
      case "prosody":
        attributes.allow("rate", "pitch", "range", "volume", "contour", "duration");
        style = attributes.prosody(style, this.#position);
        break;
      case "voice":
        attributes.allow("name", "languages", "language");
        style = attributes.voice(style);
        break;
      case "sub":
      case "phoneme":
      case "say-as":
        words = this.#wordsFor(element, attributes, { ...language, region: style.region ?? language.region });
        break;
      case "audio":
      case "lexicon":
        attributes.warn(`ignored the source of <${name}>: nothing that a document names is opened`);
        break;
      default:
        attributes.warn(`read through the unknown element <${element.name}>`);
    }
    // Google's <media> holds one of several utterances.
    const isBlock = name === "p" || name === "s" || name === "media";
    if (isBlock || style.voice !== outer.voice) this.#cut(!isBlock);
    if (words) this.#replace(element, words, style, language);
    else {
      for (const node of element.children) {
        if (node.type === "element") this.element(node as XmlElement, style, depth + 1);
        else if (node.type === "text" || node.type === "cdata") this.#text(node, style);
      }
    }
    if (style.extent && style.extent !== outer.extent) style.extent.to = this.#position;
    if (isBlock || style.voice !== outer.voice) this.#cut(false);
    this.#afterTag = true;
  }

  #span({ start, end }: Pick<XmlNode, "start" | "end">): { start: number; end: number } {
    const { skipped, text } = this.xml;
    return { start: skipped + start, end: skipped + Math.min(end, text.length) };
  }

  #cut(interrupted: boolean): void {
    if (this.#passage.length === 0) return;
    this.#passage.interrupted = interrupted;
    this.passages.push(new Passage(this.#position));
  }

  #text(node: XmlNode, style: Style): void {
    const [opening, closing] = node.type === "cdata" ? CDATA_EDGES : [0, 0];
    const from = Math.max(this.#taken, node.start + opening);
    const raw = this.xml.text.slice(from, node.end - closing);
    const passage = this.#passage;
    for (const { 0: written, 1: space, 2: reference, index } of raw.matchAll(opening ? CDATA_PIECE : TEXT_PIECE)) {
      const text = space ? " " : reference ? decodeReference(reference) : written;
      const { start, end } = this.#span({ start: from + index, end: from + index + written.length });
      const splits = passage.runs.at(-1)?.replacement
        ? !CLOSING.test(text)
        : this.#afterTag && /[\p{L}\p{N}]$/u.test(passage.tail.slice(-2)) && /^[\p{L}\p{N}]/u.test(text);
      if (splits) passage.add(" ", { start, end: start, style });
      passage.add(text, { start, end, style });
      this.#afterTag = false;
    }
  }

  /** What `sub`, `phoneme` or `say-as` stands for, or undefined if its content is to be read as it is. */
  #wordsFor(element: XmlElement, attributes: Attributes, language: Language): readonly Said[] | undefined {
    const name = localName(element);
    const { alphabet, format } = element.attributes;
    const key = name === "sub" ? "alias" : name === "phoneme" ? "ph" : "interpret-as";
    const value = attributes.required(key);
    attributes.allow(
      key,
      name === "phoneme" ? "alphabet" : name === "say-as" && HAS_FORMAT.test(value) ? "format" : key,
    );
    const readAsText = (reason: string): undefined => void attributes.warn(`read <${name}> as plain text: ${reason}`);
    if (element.children.some(({ type }) => type === "element")) return readAsText("it can hold no other element");
    const content = contentOf(element);
    if (name === "sub") {
      const words = wordsOfAlias(value, language);
      return words.length > 0 || value.trim() === "" ? words : readAsText("its alias cannot be read");
    }
    if (name === "say-as") {
      const said = language.notation?.sayAs?.(
        content,
        value.trim().toLowerCase(),
        format?.trim().toLowerCase(),
        language.region,
      );
      if (!said)
        return readAsText(`the language "${language.code}" cannot say "${content.slice(0, 40)}" as "${value}"`);
      return said.flatMap((item) => (typeof item === "string" ? wordsOfAlias(item, language) : item));
    }
    try {
      const phones = readPhones(value, alphabet ?? (/^[A-Z\d ]+$/.test(value) ? "syntagm" : "ipa"), language);
      return [saidWith(phones, content || value, language)];
    } catch (error) {
      if (!(error instanceof SyntagmError)) throw error;
      return readAsText(error.message);
    }
  }

  /** Puts in a plain word for the element, so that the text around it is read in its context. */
  #replace(element: XmlElement, words: readonly Said[], style: Style, language: Language): void {
    const ending = POSSESSIVE.exec(this.xml.text.slice(element.end, element.end + 10))?.[0] ?? "";
    this.#taken = element.end + ending.length;
    const [first = element, last = first] = [element.children[0], element.children.at(-1)];
    const span = this.#span({ start: first.start, end: ending ? this.#taken : last.end });
    const shown = contentOf(element) + (ending && "'s");
    const standIn = STAND_INS.find((word) => language.spell(word)) ?? "";
    if (!/(?:^|\s)["'“‘«([]*$/.test(this.#passage.tail.slice(-4))) this.#passage.add(" ", { ...span, style });
    this.#passage.add(/^\p{Ll}/u.test(shown) ? standIn.toLowerCase() : standIn, {
      ...span,
      style,
      replacement: { words: ending ? withPossessive(words, language) : words, shown },
    });
  }
}

/** A name in each script, which no rule takes for anything else. */
const STAND_INS = ["Marina", "Марина"];

function contentOf(element: XmlElement): string {
  return element.text.replace(/\s+/g, " ").trim();
}

function decodeReference(name: string): string {
  const character = ENTITIES[name] ?? String.fromCodePoint(Number(name.replace("#", "0")));
  return /\s/.test(character) ? " " : character;
}
