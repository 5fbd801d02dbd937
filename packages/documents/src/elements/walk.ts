// The one walk from elements to passages. A saved page, a book, Markdown and a live page all go through it.
import type { PassageWriter, Style } from "@syntagm/passages";
import { BLOCKS, isHeading, isLineOfVerse, keepsLines, kindOf } from "./blocks.ts";
import { formulaOf } from "./formulas.ts";
import { type Element, eachElement, isElement, type Node, namesIn, type Text, textIn } from "./tree.ts";
import { chosenIn, isApparatus, isHidden, labelIn } from "./unspoken.ts";

/** They stand apart from their neighbours even with no space between. */
const SPACED = namesIn("del input label select svg text");
/** Even on one line with their neighbours, these are not part of their sentence. */
const ALWAYS_BLOCKS = /^(?:li|t[dhr]|d[dt]|h\d|body)$/;
/** A longer stretch in italics or bold is a quotation or a notice, and has no one word that stands out. */
const MAX_EMPHASIZED_WORDS = 6;
const SCENE_BREAK = /^(?:(?:[*•·#~◆◇❖✦✱§—_-]\s*){3,}|[⁂❦❧])$/;
/** What tools put in `alt` when nobody has described a picture. */
const FILE_NAME = /^\S{1,200}\.(?:jpe?g|png|gif|webp|svg)$/i;
/** One letter, perhaps after an opening quotation mark. */
const INITIAL = /^["'“‘«]?\p{Lu}$/u;
/** A power or a note's number. On the line, it would join the word before it: 10<sup>3</sup> is not 103. */
const RAISED_NUMBER = /^[-−–]?\d{1,3}$/;
const ORDINAL_ENDING = /^(?:st|nd|rd|th|[eo]s?|[eè]re?s?|[eè]mes?|re|de?|TM|SM)$/;
/** How much of the text that was written last is kept, to tell what a raised number belongs to. */
const TAIL_LENGTH = 16;

const superscript = (sign: string): string => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(sign)] ?? "⁻";

/** How to walk a page. */
export interface WalkOptions {
  /** What is shown, but is not to be read: a site's menus, say. */
  readonly omitted?: ReadonlySet<Node>;
  /** The language that needs no span. */
  readonly language?: string | undefined;
  /** What a book needs to hear of as its pages are read. Hidden elements are entered too, since links lead to them. */
  readonly book?: { enter(element: Element): void; leave(element: Element): void };
}

/** What an element hands down to its content. */
interface Inherited {
  readonly visible: boolean;
  readonly lines: boolean;
  readonly numbered: boolean;
  readonly language: string;
  /** That of `ssml:ph`. */
  readonly alphabet: string;
}

/** Writes the words that an element shows, in order. */
export function writeElement(root: Element, writer: PassageWriter, options: WalkOptions = {}): void {
  const language = options.language?.toLowerCase() ?? "";
  new Walk(writer, options).element(root, { visible: true, lines: false, numbered: true, language, alphabet: "ipa" });
  writer.endBlock();
}

/** The language that an element declares. */
export function languageOf({ attributes }: Element): string | undefined {
  return (attributes["xml:lang"] ?? attributes.lang)?.trim().replaceAll("_", "-") || undefined;
}

class Walk {
  #tail = "";
  /** How much text had been written when the last link ended, and when the last line did. */
  #linkEnd = -1;
  #lineEnd = -1;
  /** The number of an item whose first word has not come yet. */
  #marker: Text | undefined;
  /** The number of the next item of the innermost list, and the step to the one after it. */
  #list = { next: 1, step: 1 };

  constructor(
    private readonly writer: PassageWriter,
    private readonly options: WalkOptions,
  ) {}

  element(element: Element, around: Inherited, next?: Node): void {
    const { book, omitted } = this.options;
    const isLeftOut = omitted?.has(element) || (element.name !== "script" && isHidden(element, book !== undefined));
    const tex = isLeftOut ? undefined : formulaOf(element);
    const isSilent = isLeftOut || (!tex && (element.name === "script" || isApparatus(element)));
    if (isSilent || tex) {
      if (book) eachElement(element, (inner) => book.enter(inner));
      if (tex && around.visible) this.#formula(element, tex, next);
      else if (BLOCKS.has(element.name) && omitted?.has(element)) this.writer.endBlock();
      if (book) eachElement(element, (inner) => book.leave(inner));
      return;
    }
    book?.enter(element);
    const { writer } = this;
    const { kind } = writer;
    const inherited = inheritedBy(element, around);
    const style = styleOf(element, inherited, around);
    const edge = this.#edgeOf(element, next);
    this.#part(edge);
    if (edge === "block") writer.kind = kindOf(element, kind);
    if (style) writer.open(style);
    if (edge === "block" && kind !== "code" && isSceneBreak(element)) writer.divide("scene");
    else this.#content(element, inherited, next);
    if (style) writer.close();
    writer.kind = kind;
    this.#part(edge);
    book?.leave(element);
  }

  #edgeOf(element: Element, next: Node | undefined): "block" | "line" | "space" | undefined {
    const { name, look, attributes } = element;
    if (look.display === "inline" && BLOCKS.has(name) && !ALWAYS_BLOCKS.test(name)) return "space";
    if (look.display === "apart") return isInitial(element, next) ? undefined : "space";
    if (BLOCKS.has(name) || look.display === "block") {
      if (!BLOCKS.has(name) && isInitial(element, next)) return undefined;
      if (name === "br" || name === "img") return undefined;
      return this.writer.kind === "verse" && !isHeading(element) && isLineOfVerse(element) ? "line" : "block";
    }
    const isPlaced = name === "tspan" && ("x" in attributes || "y" in attributes || "dy" in attributes);
    return SPACED.has(name) || (isPlaced && labelIn(element)?.length !== 1) ? "space" : undefined;
  }

  #part(edge: "block" | "line" | "space" | undefined): void {
    if (edge === "block") this.writer.endBlock();
    else if (edge === "space") this.writer.space();
    else if (edge === "line" && this.#lineEnd !== this.writer.length) {
      this.#lineEnd = this.writer.length;
      this.writer.endLine();
    }
  }

  #content(element: Element, inherited: Inherited, next: Node | undefined): void {
    const { writer } = this;
    const { name, attributes, start, end } = element;
    const list = this.#list;
    switch (name) {
      case "br":
        // Lines of verse often have both a style and a `br` to end them.
        if (this.#lineEnd === writer.length) this.#lineEnd = -1;
        else writer.endLine();
        break;
      case "img":
        writer.space();
        if (attributes.alt && inherited.visible && !FILE_NAME.test(attributes.alt))
          this.#write({ text: attributes.alt, start, end }, false);
        if (!isInitial(element, next)) writer.space();
        break;
      case "select":
      case "switch": {
        const chosen = chosenIn(element);
        if (chosen) this.element(chosen, inherited);
        return;
      }
      case "sup":
      case "sub":
        if (inherited.visible && this.#script(element, next)) return;
        break;
      case "a":
        // The links of a menu are set apart by their style alone.
        if (this.#linkEnd === writer.length) writer.space();
        break;
      case "ol": {
        const step = "reversed" in attributes ? -1 : 1;
        const first = step > 0 ? 1 : element.children.filter((child) => isElement(child) && child.name === "li").length;
        this.#list = { next: integerIn(attributes.start) ?? first, step };
        break;
      }
      case "li":
        if (element.parent?.name !== "ol") break;
        list.next = integerIn(attributes.value) ?? list.next;
        if (inherited.numbered && inherited.visible && (element.look.display ?? "usual") === "usual")
          this.#marker = { text: markerOf(list.next, element.parent), start, end: element.contentStart };
        list.next += list.step;
    }
    const { children } = element;
    const before = writer.length;
    for (let index = 0; index < children.length; index++) {
      const child = children[index]!;
      if (isElement(child)) this.element(child, inherited, children[index + 1] ?? next);
      else if (inherited.visible && !this.options.omitted?.has(child)) this.#write(child, true, inherited.lines);
      else writer.space();
    }
    this.#list = list;
    if (name === "li") this.#marker = undefined;
    if (name === "a" && writer.length > before && !isInitial(element, next)) this.#linkEnd = writer.length;
  }

  /** Writes what is raised or lowered, where it would mean something else on the line. Tells whether it did. */
  #script(element: Element, next: Node | undefined): boolean {
    const { writer } = this;
    const label = labelIn(element);
    if (
      !label ||
      !writer.isInWord ||
      !element.children.every((child) => !isElement(child) || /^(?:i|em|var|span|small)$/.test(child.name))
    )
      return false;
    const raised = element.name === "sup";
    const write = (text: string): true => {
      const [first, last] = [element.children[0]!, element.children.at(-1)!];
      this.#write({ text, start: first.start, end: last.end }, false);
      return true;
    };
    if (raised && /^\d\d$/.test(label) && /\p{Sc}\s?[\d,]+\.?$/u.test(this.#tail))
      return write(this.#tail.endsWith(".") ? label : `.${label}`);
    // The whole number of a mixed fraction stands apart from its numerator.
    if (raised && next && /^[/⁄]/.test(textIn(next, 1)) && /\d$/.test(this.#tail)) writer.space();
    else if (raised && RAISED_NUMBER.test(label)) return write(label.replace(/./g, superscript));
    else if (/(?:(?<![\p{L}'’.])[a-z]|[\d)])$/u.test(this.#tail) && /^[-−]?\d*[a-z](?: ?[-+−] ?\w{1,2})?$/.test(label))
      if (!ORDINAL_ENDING.test(label)) return write((raised ? "^" : "_") + (label[1] ? `(${label})` : label));
    return false;
  }

  #formula(element: Element, tex: string, next: Node | undefined): void {
    const { start, end } = element;
    // Markdown's formulas have no tags of their own.
    const [first, last] = element.name === "script" ? [element.children[0], element.children.at(-1)] : [];
    this.#writeMarker();
    if (/[\p{L}\d]$/u.test(this.#tail) || this.#tail === "") this.writer.space();
    this.writer.maths(tex, first?.start ?? start, last?.end ?? end);
    if (next && /^(?!th\b)[\p{L}\d]/u.test(textIn(next, 3))) this.writer.space();
    this.#tail = "";
  }

  #writeMarker(): void {
    if (!this.#marker) return;
    const { text, start, end } = this.#marker;
    this.#marker = undefined;
    this.writer.substitute(text, start, end);
    this.writer.space();
  }

  #write({ text, start, end }: Text, mayBeLiteral: boolean, inLines = false): void {
    if (this.#marker && /\S/.test(text)) {
      // An item that has its number typed as well says it once.
      if (text.trimStart().startsWith(`${this.#marker.text} `)) this.#marker = undefined;
      this.#writeMarker();
    }
    if (mayBeLiteral && text.length === end - start) this.writer.copy(text, start, inLines);
    else this.writer.substitute(text, start, end);
    this.#tail = (text.length < TAIL_LENGTH ? this.#tail + text : text).slice(-TAIL_LENGTH);
  }
}

function inheritedBy(element: Element, around: Inherited): Inherited {
  const { look, attributes, name } = element;
  const visible = (name === "html" || name === "body" ? undefined : look.visible) ?? around.visible;
  const lines = keepsLines(element) ?? around.lines;
  const numbered = look.numbered ?? (name === "ol" || around.numbered);
  const language = languageOf(element)?.toLowerCase() ?? around.language;
  const alphabet = attributes["ssml:alphabet"] ?? around.alphabet;
  return { visible, lines, numbered, language, alphabet };
}

function styleOf(element: Element, { language, alphabet }: Inherited, around: Inherited): Style | undefined {
  const phones = element.attributes["ssml:ph"]?.trim();
  const isEmphatic =
    (element.name === "em" || element.name === "strong") &&
    (labelIn(element)?.split(/\s+/).length ?? Number.POSITIVE_INFINITY) <= MAX_EMPHASIZED_WORDS;
  // These two mean "no language" and "not known".
  const isForeign = language !== around.language && !/^(?:zxx|und)\b/.test(language);
  if (!phones && !isEmphatic && !isForeign) return undefined;
  return {
    ...(isForeign && { language: languageOf(element) }),
    ...(isEmphatic && { emphasis: "moderate" }),
    ...(phones && { say: { phones, alphabet } }),
  };
}

function isSceneBreak(element: Element): boolean {
  const { name } = element;
  return name === "hr" || ((name === "p" || name === "div") && SCENE_BREAK.test(labelIn(element) ?? ""));
}

/** A drop capital is drawn or set apart, but is the start of the word that follows it. */
function isInitial(element: Element, next: Node | undefined): boolean {
  if (!next || !/^\p{L}/u.test(textIn(next, 1))) return false;
  const [only] = element.children;
  const picture = element.name === "img" ? element : only && isElement(only) ? only : undefined;
  return INITIAL.test(labelIn(element) || (picture?.attributes.alt ?? ""));
}

function integerIn(attribute: string | undefined): number | undefined {
  const number = Number.parseInt(attribute ?? "", 10);
  return Number.isSafeInteger(number) ? number : undefined;
}

/** Roman numerals are said as any others are. */
function markerOf(number: number, list: Element): string {
  const first = /^a$/i.exec(list.attributes.type ?? "")?.[0];
  return `${first && number >= 1 && number <= 26 ? String.fromCharCode(first.charCodeAt(0) + number - 1) : number}.`;
}
