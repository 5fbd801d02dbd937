import {
  type Passages,
  PassageWriter,
  type Point,
  type Replacement,
  type Stretch,
  type Style,
} from "@syntagm/passages";
import { localName, MAX_DEPTH, Xml, type XmlElement, type XmlNode } from "@syntagm/text-files/xml";
import { SyntagmError, type Warning } from "@syntagm/utterance";
import { Attributes } from "./attributes.ts";
import type { Roles } from "./roles.ts";

/** Text as it stands, or a reference. */
const TEXT_PIECE = /[^&]+|&([^;]+);/g;
const CDATA_EDGES = ["<![CDATA[".length, "]]>".length] as const;
const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
/** The kinds of `say-as` whose `format` is followed. */
const HAS_FORMAT = /date|time|duration|number/i;
/** What follows a `voice` that stands within a sentence. */
const GOES_ON = /\s{0,200}[\p{Ll},;:.?!…—–)]/uy;

/** Reads an SSML document. Malformed markup is refused, and what cannot be followed is read through with a warning. */
export function readSsml(source: string, roles: Roles, onWarning: (warning: Warning) => void): Passages {
  if (!/^\s*</.test(source)) throw new SyntagmError("SSML must be inside <speak> and </speak>");
  const xml = new Xml(source, "SSML");
  if (localName(xml.root) !== "speak") throw xml.fault(xml.root, `SSML starts with <speak>, not <${xml.root.name}>`);
  const walk = new Walk(xml, roles, onWarning);
  walk.element(xml.root, {}, 1);
  return { ...walk.writer.finish(), points: walk.points };
}

class Walk {
  readonly writer = new PassageWriter();
  readonly points: Point[] = [];
  /** How many points came before the last text, or the end of the last block. */
  #settled = 0;
  /** The last character that was written, if a tag has come since. No word runs across one. */
  #beforeTag = "";
  #last = "";

  constructor(
    private readonly xml: Xml,
    private readonly roles: Roles,
    private readonly onWarning: (warning: Warning) => void,
  ) {}

  element(element: XmlElement, outer: Style, depth: number): void {
    if (depth > MAX_DEPTH) throw this.xml.fault(element, `elements nest more than ${MAX_DEPTH} deep`);
    const { writer } = this;
    const place = this.#placeOf(element);
    const attributes = new Attributes(element, this.xml, this.roles, (message) =>
      this.onWarning({ message, ...place }),
    );
    const name = localName(element);
    let style = attributes.general(outer);
    this.#beforeTag = this.#last;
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
        style = { ...style, role: element.attributes.role ?? style.role };
        break;
      case "break":
        attributes.allow("time", "strength");
        writer.space();
        this.points.push({ at: place.start, pause: attributes.pause() });
        break;
      case "mark":
      case "bookmark": {
        const key = name === "mark" ? "name" : "mark";
        attributes.allow(key);
        this.points.push({ at: place.start, mark: attributes.required(key) });
        break;
      }
      case "emphasis":
        attributes.allow("level");
        style = attributes.emphasis(style);
        break;
      case "prosody":
        attributes.allow("rate", "pitch", "range", "volume", "contour", "duration");
        style = attributes.prosody(style, writer.length);
        break;
      case "voice":
        attributes.allow("name", "languages", "language");
        style = attributes.voice(style);
        break;
      case "sub":
      case "phoneme":
      case "say-as":
        style = { ...style, say: replacementOf(element, attributes) };
        break;
      case "audio":
      case "lexicon":
        attributes.warn(`ignored the source of <${name}>: nothing that a document names is opened`);
        break;
      default:
        attributes.warn(`read through the unknown element <${element.name}>`);
    }

    // Google's <media> holds one of several utterances.
    const kind = name === "p" ? "paragraph" : name === "s" || name === "media" ? "sentence" : undefined;
    if (kind) this.#endBlock(kind);
    if (style !== outer) writer.open({ ...style, place });
    if (style.say) this.#replaced(element, style.say);
    else {
      for (const node of element.children) {
        if (node.type === "element") this.element(node as XmlElement, style, depth + 1);
        else if (node.type === "text" || node.type === "cdata") this.#text(node);
      }
    }
    if (style !== outer) writer.close();
    if (style.extent && style.extent !== outer.extent) Object.assign(style.extent, { end: writer.length });
    GOES_ON.lastIndex = element.end;
    const endsTurn = name === "voice" && style.voice !== outer.voice && !GOES_ON.test(this.xml.text);
    if (kind || endsTurn || depth === 1) this.#endBlock(kind ?? "sentence");
    this.#beforeTag = this.#last;
  }

  #placeOf({ start, end }: Pick<XmlNode, "start" | "end">): Stretch {
    const { skipped, text } = this.xml;
    return { start: skipped + start, end: skipped + Math.min(end, text.length) };
  }

  /** The edge of a paragraph is not undone by that of its first or last sentence. */
  #endBlock(kind: "paragraph" | "sentence"): void {
    const closing = this.points.slice(this.#settled);
    if (this.#last !== "" && closing.every((point) => "mark" in point))
      for (const point of closing) Object.assign(point, { closes: true });
    if (this.#last !== "" || kind === "paragraph") this.writer.kind = kind;
    this.#settled = this.points.length;
    this.#last = "";
    this.writer.endBlock();
  }

  /** Comes before any text is written. */
  #start(text: string): void {
    if (/^[\p{L}\p{N}]{2}/u.test(this.#beforeTag + text.slice(0, 2)) && this.#beforeTag) this.writer.space();
    this.#beforeTag = "";
    if (text.trim() === "") return;
    this.#last = text.trimEnd().at(-1)!;
    this.#settled = this.points.length;
  }

  #text(node: XmlNode): void {
    const [opening, closing] = node.type === "cdata" ? CDATA_EDGES : [0, 0];
    const from = node.start + opening;
    const raw = this.xml.text.slice(from, node.end - closing);
    for (const { 0: written, 1: reference, index } of raw.matchAll(opening ? /.+/gs : TEXT_PIECE)) {
      const { start, end } = this.#placeOf({ start: from + index, end: from + index + written.length });
      const text = reference
        ? (ENTITIES[reference] ?? String.fromCodePoint(Number(reference.replace("#", "0"))))
        : written;
      this.#start(text);
      if (reference) this.writer.substitute(text, start, end);
      else this.writer.copy(text, start);
    }
  }

  #replaced(element: XmlElement, say: Replacement): void {
    const [first = element, last = first] = [element.children[0], element.children.at(-1)];
    const { start, end } = this.#placeOf({ start: first.start, end: last.end });
    const shown = element.text.trim() || ("alias" in say ? say.alias : "phones" in say ? say.phones : "");
    this.#start(element.text || shown);
    if (/^\s/.test(element.text)) this.writer.space();
    this.writer.substitute(shown, start, end);
    if (/\s$/.test(element.text)) this.writer.space();
  }
}

/** What `sub`, `phoneme` or `say-as` asks for, or undefined if its content is to be read as it is. */
function replacementOf(element: XmlElement, attributes: Attributes): Replacement | undefined {
  const name = localName(element);
  const { alphabet, format } = element.attributes;
  const key = name === "sub" ? "alias" : name === "phoneme" ? "ph" : "interpret-as";
  const value = attributes.required(key);
  attributes.allow(key, name === "phoneme" ? "alphabet" : name === "say-as" && HAS_FORMAT.test(value) ? "format" : key);
  if (element.children.some(({ type }) => type === "element"))
    return void attributes.warn(`read <${name}> as plain text: it can hold no other element`);
  if (name === "sub") return { alias: value };
  if (name === "say-as") return { as: value.trim().toLowerCase(), format: format?.trim().toLowerCase() };
  return { phones: value, alphabet: alphabet ?? (/^[A-Z\d ]+$/.test(value) ? "syntagm" : "ipa") };
}
