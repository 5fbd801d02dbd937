// What a page can hand to a speaker besides text: its elements, a selection, a click, and documents.
import { type Anchors, readLive } from "@syntagm/documents/live";
import type { DocumentText } from "@syntagm/engine";
import { isPassages } from "@syntagm/passages";
import { SyntagmError } from "@syntagm/utterance";

/** A part of a page to read. */
export type PagePart = Element | Document | Range | Selection;

/** A place in a page: a click, the start of a selection or a range, or the start of a node. */
export type PagePlace = MouseEvent | Selection | Range | Node;

/** An input as the worker takes it. */
export interface Prepared {
  readonly input: unknown;
  /** Set for a part of a page. */
  readonly anchors?: Anchors;
  /** Set for a part of a page and for a document. */
  readonly document?: DocumentText & { readonly title?: string; readonly author?: string };
}

/** Objects from another frame have classes of their own, so each is known by a member. */
const has = <T>(value: unknown, member: keyof T): value is T =>
  typeof value === "object" && value !== null && member in value;

const rangeOf = (selection: Selection): Range | undefined =>
  selection.rangeCount > 0 ? selection.getRangeAt(0) : undefined;

export function isPagePlace(value: unknown): value is PagePlace {
  return ["clientX", "rangeCount", "startContainer", "nodeType"].some((member) =>
    has<Record<string, unknown>>(value, member),
  );
}

/** Reads a part of a page as it is now, or takes of a document only what is spoken. Any other input stays as it is. */
export function prepare(input: unknown, wholePage = false): Prepared {
  if (input === null)
    throw new SyntagmError("there is nothing to speak: the input is null, as when no element matches");
  if (isPassages(input)) {
    const document: DocumentText & { readonly source?: string } = input;
    const { text, sourceMap, blocks, spans, cues, source } = document;
    return { input: { text, sourceMap, blocks, spans, source, ...(cues && { cues }) }, document };
  }
  let part: Element | Range | undefined;
  if (has<Selection>(input, "rangeCount")) part = rangeOf(input);
  else if (has<Document>(input, "documentElement")) part = input.body ?? input.documentElement;
  else if (has<Element>(input, "tagName") || has<Range>(input, "startContainer")) part = input;
  else return { input };
  if (!part || (part as Range).collapsed) return { input: "" };
  const { passages, anchors } = readLive(part, wholePage);
  return { input: passages, anchors, document: passages };
}

/** The offset of a place in what is being read, or undefined if it is outside. */
export function offsetOf(place: PagePlace, anchors: Anchors | undefined): number | undefined {
  if (!anchors) throw new SyntagmError("a place in the page can be given only where an element is read");
  const point = pointOf(place);
  return point && anchors.offsetOf(...point);
}

function pointOf(place: PagePlace): [node: Node, offset: number] | undefined {
  if (has<Node>(place, "nodeType")) return [place, 0];
  if (!has<MouseEvent>(place, "clientX")) {
    const range = has<Selection>(place, "rangeCount") ? rangeOf(place) : place;
    return range && [range.startContainer, range.startOffset];
  }
  const { clientX, clientY, view, detail, type } = place;
  const target = (place.composedPath()[0] ?? place.target) as Node | null;
  // A click by the keyboard has no position.
  if (target && type === "click" && detail === 0 && clientX === 0 && clientY === 0) return [target, 0];
  const page = view?.document ?? document;
  const tree = target?.getRootNode();
  const shadowRoots = has<ShadowRoot>(tree, "host") ? [tree] : [];
  const caret = page.caretPositionFromPoint?.(clientX, clientY, { shadowRoots });
  if (caret) return [caret.offsetNode, (caret.offsetNode as Element).tagName === "INPUT" ? 0 : caret.offset];
  // Safari has only the older method.
  const range = page.caretRangeFromPoint?.(clientX, clientY);
  return range ? [range.startContainer, range.startOffset] : target ? [target, 0] : undefined;
}
