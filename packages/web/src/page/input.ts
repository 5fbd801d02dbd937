// What a page can hand to a speaker besides text: its elements, a selection, a click, and documents.
import type { Anchors } from "@syntagm/documents/live";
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
  readonly text?: DocumentText;
}

/** Objects from another frame have classes of their own, so each is known by a member. */
const has = <T>(value: unknown, member: keyof T): value is T =>
  typeof value === "object" && value !== null && member in value;

const hasAny = (value: unknown, ...members: string[]): boolean =>
  members.some((member) => has<Record<string, unknown>>(value, member));

const rangeOf = (selection: Selection): Range | undefined =>
  selection.rangeCount > 0 ? selection.getRangeAt(0) : undefined;

export const isPagePart = (value: unknown): value is PagePart =>
  hasAny(value, "tagName", "documentElement", "rangeCount", "startContainer");

export const isPagePlace = (value: unknown): value is PagePlace =>
  hasAny(value, "clientX", "nodeType", "rangeCount", "startContainer");

/** Takes of a document only what is spoken. Any other input that is no part of a page stays as it is. */
export function prepare(input: unknown): Prepared {
  if (input === null)
    throw new SyntagmError("there is nothing to speak: the input is null, as when no element matches");
  if (!isPassages(input)) return { input };
  const whole: DocumentText & { readonly source?: string } = input;
  const { text, sourceMap, blocks, spans, cues, source } = whole;
  return { input: { text, sourceMap, blocks, spans, source, ...(cues && { cues }) }, text: whole };
}

/** Reads a part of a page. The code for that is fetched when it is first needed. */
export async function preparePart(given: PagePart, wholePage = false): Promise<Prepared> {
  let part: Element | Range | undefined;
  if (has<Document>(given, "documentElement")) part = given.body ?? given.documentElement;
  else if (has<Element>(given, "tagName")) part = given;
  // The user may select something else meanwhile.
  else part = (has<Selection>(given, "rangeCount") ? rangeOf(given) : given)?.cloneRange();
  if (!part || (part as Range).collapsed) return { input: "" };
  const { readLive } = await import("@syntagm/documents/live").catch((cause: unknown) => {
    throw new SyntagmError(`cannot load the code that reads a page: ${(cause as Error).message}`, { cause });
  });
  const { passages, anchors } = readLive(part, wholePage);
  return { input: passages, anchors, text: passages };
}

/** The point that a place stands for now. */
export function pointOf(place: PagePlace): [node: Node, offset: number] | undefined {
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
