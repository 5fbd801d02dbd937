// The one tree that HTML, XHTML, SVG, Markdown and a page's live elements all become.

/** Old pages leave hundreds of tags open. A parser's time for each tag grows with their number. */
export const MAX_DEPTH = 2000;

/** Some text, and its place in the source. It is as long as that place, unless the source writes it in another way. */
export interface Text {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** What a style says of an element. What it leaves open follows from the element's name, or from its parent. */
export interface Look {
  /** `usual` shows it, and leaves it to its name whether it is a block. `apart` is in its sentence, but in no word of it. */
  readonly display?: "none" | "inline" | "apart" | "block" | "usual" | undefined;
  readonly visible?: boolean | undefined;
  /** Whether the ends of lines in its text are shown. */
  readonly keepsLines?: boolean | undefined;
  /** Whether an item of an ordered list shows its number. */
  readonly numbered?: boolean | undefined;
}

export interface Element {
  /** In lower case, without its prefix. */
  readonly name: string;
  attributes: Readonly<Record<string, string>>;
  children: Node[];
  parent: Element | undefined;
  start: number;
  /** Where its start tag ends. */
  contentStart: number;
  end: number;
  look: Look;
}

export type Node = Element | Text;

/** Shared by all the elements that have no attributes, and by those that have no style. */
export const NOTHING: Readonly<Record<string, never>> = Object.freeze(Object.create(null));

export function createElement(name: string, attributes: Element["attributes"] = NOTHING, start = 0): Element {
  return { name, attributes, children: [], parent: undefined, start, contentStart: start, end: start, look: NOTHING };
}

export function append(parent: Element, node: Node): void {
  // An array that grows by `push` reserves room for sixteen more, and most elements have one child.
  if (parent.children.length === 0) parent.children = [node];
  else parent.children.push(node);
  if (isElement(node)) node.parent = parent;
}

export function isElement(node: Node): node is Element {
  return "name" in node;
}

/** Calls `visit` on an element and on those inside it, in order. Where it returns false, the inner ones are passed over. */
export function eachElement(root: Element, visit: (element: Element) => unknown): void {
  if (visit(root) !== false) for (const child of root.children) if (isElement(child)) eachElement(child, visit);
}

/** The first element that passes a test: this one, or one inside it. */
export function find(root: Element, passes: (element: Element) => boolean): Element | undefined {
  if (passes(root)) return root;
  for (const child of root.children) {
    const found = isElement(child) && find(child, passes);
    if (found) return found;
  }
  return undefined;
}

/** The elements of a name, in order. */
export function elementsNamed(root: Element, name: string): Element[] {
  const found: Element[] = [];
  eachElement(root, (element) => element.name !== name || found.push(element));
  return found;
}

/** All the text inside a node, as it stands. It may stop once it has more than `limit` characters. */
export function textIn(node: Node, limit = Number.POSITIVE_INFINITY): string {
  if (!isElement(node)) return node.text.slice(0, limit + 1);
  let text = "";
  for (const child of node.children) {
    text += textIn(child, limit - text.length);
    if (text.length > limit) break;
  }
  return text;
}

/** The text inside an element with single spaces, for a title or a label. */
export function lineIn(element: Element | undefined, limit = 500): string {
  return element ? textIn(element, limit).replace(/\s+/g, " ").trim() : "";
}

/** What EPUB's `epub:type` and ARIA's `role` say that an element is. */
export function rolesOf({ attributes }: Element): string {
  return `${attributes["epub:type"] ?? ""} ${attributes.role ?? ""}`;
}

/** A test for the names in a list. */
export function namesIn(list: string): ReadonlySet<string> {
  return new Set(list.trim().split(/\s+/));
}
