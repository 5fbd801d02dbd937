// A page's live elements as the tree that the walk reads, with the looks that the browser has worked out.
import { BLOCKS } from "../elements/blocks.ts";
import { append, createElement, type Look, NOTHING, type Element as Tree } from "../elements/tree.ts";

/** Stands in the source for each edge of an element, so that a picture or an item's number has a place. */
export const EDGE = "\0";

/** Where a node starts in the source. An element has a second place, where it ends. */
export interface Place {
  readonly at: number;
  readonly node: Node;
  /** For text, how much of the node comes before the part that is read. For an element, whether this is its end. */
  readonly skipped: number;
}

/** An element as it was at one moment. */
export interface Snapshot {
  readonly root: Tree;
  /** Its text nodes one after another, with `EDGE` around each element. */
  readonly source: string;
  readonly places: readonly Place[];
}

/** Nodes may be from another frame, whose classes are its own. */
export const isDomElement = (node: Node): node is Element => node.nodeType === node.ELEMENT_NODE;
export const isDomText = (node: Node): node is Text =>
  node.nodeType === node.TEXT_NODE || node.nodeType === node.CDATA_SECTION_NODE;

/** The children that are drawn: those of an open shadow root, or those that fill a slot. */
function shownChildren(element: Element): Iterable<Node> {
  const assigned = element.localName === "slot" ? (element as HTMLSlotElement).assignedNodes() : [];
  return assigned.length > 0 ? assigned : (element.shadowRoot ?? element).childNodes;
}

/** Copies an element, or as much of it as lies in a range. */
export function snapshotOf(top: Element, range?: Range): Snapshot {
  const places: Place[] = [];
  let source = "";
  const place = (node: Node, text: string, skipped: number): number => {
    places.push({ at: source.length, node, skipped });
    source += text;
    return source.length - text.length;
  };
  const isWanted = (node: Node): boolean =>
    !range || node.getRootNode() !== range.startContainer.getRootNode() || range.intersectsNode(node);

  const copy = (element: Element, isInLine: boolean): Tree => {
    const name = element.localName.slice(element.localName.indexOf(":") + 1).toLowerCase();
    const tree = createElement(name, attributesOf(element), place(element, EDGE, 0));
    const style = element.ownerDocument.defaultView?.getComputedStyle(element);
    tree.contentStart = source.length;
    if (style?.display) tree.look = lookOf(name, style, isInLine);
    // A formula is kept out of sight beside its picture.
    const hasText = tree.look.display !== "none" || name === "script" || element.querySelector("math") !== null;
    const isFolded = name === "details" && !element.hasAttribute("open");
    for (const child of hasText ? shownChildren(element) : []) {
      if (isFolded && (child as Element).localName !== "summary") continue;
      if (isDomElement(child)) {
        // The items before a selection still count.
        if (isWanted(child)) append(tree, copy(child, style?.display.startsWith("inline") ?? false));
        else if (child.localName === "li") append(tree, createElement("li"));
      } else if (isDomText(child) && isWanted(child)) {
        const [from, to] = wordsWithin(child, range);
        const text = child.data.slice(from, to);
        const start = place(child, text, from);
        append(tree, { text, start, end: start + text.length });
      }
    }
    tree.end = place(element, EDGE, 1) + 1;
    return tree;
  };
  return { root: copy(top, false), source, places };
}

/** The part of a text node that lies in a range, widened to whole words. */
function wordsWithin(node: Text, range: Range | undefined): [from: number, to: number] {
  const { data } = node;
  let from = range?.startContainer === node ? range.startOffset : 0;
  let to = range?.endContainer === node ? range.endOffset : data.length;
  const isInWord = (at: number): boolean => at > 0 && /^[\p{L}\p{M}\d]{2}$/u.test(data.slice(at - 1, at + 1));
  while (isInWord(from)) from--;
  while (isInWord(to)) to++;
  return [from, to];
}

function attributesOf(element: Element): Tree["attributes"] {
  const entries = Array.from(element.attributes, ({ name, value }) => [name.toLowerCase(), value]);
  if (element.localName !== "option") return entries.length > 0 ? Object.fromEntries(entries) : NOTHING;
  return (element as HTMLOptionElement).selected ? { selected: "" } : NOTHING;
}

function lookOf(name: string, style: CSSStyleDeclaration, isInLine: boolean): Look {
  return {
    display: displayOf(name, style, isInLine),
    visible: style.visibility === "visible",
    keepsLines: /^(?:pre|break-spaces)/.test(style.whiteSpace),
    numbered: style.listStyleType !== "none",
  };
}

function displayOf(name: string, style: CSSStyleDeclaration, isInLine: boolean): Look["display"] {
  const { display } = style;
  if (display === "none" || name === "noscript" || style.contentVisibility === "hidden") return "none";
  if (display === "inline") return "inline";
  if (!/^(?:block|flex|grid|table|flow-root)/.test(display)) return "usual";
  // What floats, or is a part of a badge or a button, is computed as a block in the middle of its sentence.
  const isInSentence = isInLine || style.float !== "none" || style.position === "absolute";
  return isInSentence && !BLOCKS.has(name) ? "apart" : "block";
}
