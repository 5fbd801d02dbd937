// A page's own elements, read by the rules of a saved page. No parser is needed, so `syntagm/web` carries only this.
import { type Passages, PassageWriter } from "@syntagm/passages";
import { outsideArticle } from "../elements/article.ts";
import { writeElement } from "../elements/walk.ts";
import { Anchors } from "./anchors.ts";
import { isDomElement, snapshotOf } from "./snapshot.ts";

export type { Anchors };

/** What an element showed when it was read, and the way from its offsets back to the page. */
export interface LiveText {
  readonly passages: Passages;
  readonly anchors: Anchors;
}

/** Reads an element's article, or all that it shows. A range is always read whole. */
export function readLive(target: Element | Range, wholePage: boolean): LiveText {
  const range = "startContainer" in target ? target : undefined;
  const element = range ? elementAround(range.commonAncestorContainer) : (target as Element);
  const snapshot = snapshotOf(element, range);
  const { root } = snapshot;
  const { body, documentElement } = element.ownerDocument;
  const language = body?.lang || documentElement?.lang;
  const own = element.closest("[lang]");
  const isPages = own === body || own === documentElement;
  root.attributes = { ...root.attributes, lang: (isPages ? language : own?.getAttribute("lang")) ?? "" };
  const writer = new PassageWriter();
  writeElement(root, writer, { language, ...(!wholePage && !range && { omitted: outsideArticle(root) }) });
  return { passages: writer.finish(), anchors: new Anchors(element, snapshot) };
}

function elementAround(node: Node): Element {
  if (isDomElement(node)) return node;
  return node.parentNode
    ? elementAround(node.parentNode)
    : ((node as ShadowRoot).host ?? (node as Document).documentElement);
}
