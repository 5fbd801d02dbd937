// From offsets to ranges of a page and back, even after the page has changed.
import { firstIndex, type Stretch } from "@syntagm/passages";
import { EDGE, isDomElement, isDomText, type Place, type Snapshot, snapshotOf } from "./snapshot.ts";

/** How much of the text on each side tells one use of a word from the others. A change nearby calls for less. */
const CONTEXTS = [40, 12];

/** Some text, and the nodes that hold it. */
type Placed = Pick<Snapshot, "source" | "places">;

const placeAt = (places: readonly Place[], offset: number): number =>
  firstIndex(places.length, (index) => places[index]!.at > offset) - 1;

/** Ties the offsets of a snapshot to the page. */
export class Anchors {
  /** The text of the element since it last changed. */
  #present: (Placed & { readonly textContent: string | null }) | undefined;

  constructor(
    private readonly root: Element,
    private readonly snapshot: Snapshot,
  ) {}

  /** Where a stretch is in the page. If its nodes have changed, it is found by its words. It is undefined once they are gone. */
  rangeOf(stretch: Stretch): Range | undefined {
    if (stretch.end <= stretch.start) return undefined;
    const range = this.#rangeIn(this.snapshot, stretch);
    if (range) return range;
    const { textContent } = this.root;
    if (this.#present && this.#present.textContent === textContent) {
      const found = this.#search(this.#present, stretch);
      const known = found && this.#rangeIn(this.#present, found);
      if (!found || known) return known;
    }
    this.#present = { ...textOf(snapshotOf(this.root)), textContent };
    const found = this.#search(this.#present, stretch);
    return found && this.#rangeIn(this.#present, found);
  }

  /** The offset of a point in the page, or undefined if it is outside the element. */
  offsetOf(node: Node, offset: number): number | undefined {
    const { places, source } = this.snapshot;
    const own = places.find((place) => place.node === node);
    if (own && isDomText(node)) return own.at + Math.max(0, offset - own.skipped);
    if (!own && !this.root.contains(node)) return undefined;
    // Otherwise it is that of the first node after the point that is still there.
    const point = this.root.ownerDocument.createRange();
    point.setStart(node, offset);
    const isAfter = (place: Place): boolean =>
      place.node.getRootNode() === node.getRootNode() && point.comparePoint(place.node, 0) >= 0;
    return places.find(isAfter)?.at ?? source.length;
  }

  /** The range, if the nodes at both its ends are in the page with the text that they had. */
  #rangeIn({ places, source }: Placed, { start, end }: Stretch): Range | undefined {
    const [first, last] = [placeAt(places, start), placeAt(places, end - 1)];
    const isIntact = (index: number): boolean => {
      const { node, at, skipped } = places[index]!;
      const isThere = node.isConnected || (!this.root.isConnected && this.root.contains(node));
      return isThere && (!isDomText(node) || node.data.startsWith(source.slice(at, places[index + 1]?.at), skipped));
    };
    if (first < 0 || !isIntact(first) || !isIntact(last)) return undefined;
    const range = this.root.ownerDocument.createRange();
    const [from, to] = [places[first]!, places[last]!];
    if (isDomText(from.node)) range.setStart(from.node, from.skipped + start - from.at);
    else range.setStart(from.node, 0);
    if (isDomText(to.node)) range.setEnd(to.node, to.skipped + end - to.at);
    else range.setEnd(to.node, 0);
    // A picture and a formula are taken whole.
    if (isDomElement(from.node) && from.node.parentNode) range.setStartBefore(from.node);
    if (isDomElement(to.node) && to.node.parentNode && to.skipped) range.setEndAfter(to.node);
    return range;
  }

  /** Finds the words of a stretch by what stood on both sides of them, or else on one. Several finds are none. */
  #search({ source }: Placed, { start, end }: Stretch): Stretch | undefined {
    const text = (from: number, to: number): string =>
      this.snapshot.source.slice(Math.max(0, from), to).replaceAll(EDGE, "");
    const words = text(start, end);
    for (const length of words === "" ? [] : CONTEXTS) {
      const [before, after] = [text(start - length, start), text(end, end + length)];
      for (const [lead, tail] of [
        [before, after],
        [before, ""],
        ["", after],
      ] as const) {
        const quote = lead + words + tail;
        const at = source.indexOf(quote);
        if (at >= 0 && !source.includes(quote, at + 1))
          return { start: at + lead.length, end: at + lead.length + words.length };
      }
    }
    return undefined;
  }
}

/** The text alone, since a page may cut the same words into other elements. */
function textOf(snapshot: Snapshot): Placed {
  const places: Place[] = [];
  let source = "";
  for (const [index, { node, at }] of snapshot.places.entries()) {
    if (!isDomText(node)) continue;
    places.push({ at: source.length, node, skipped: 0 });
    source += snapshot.source.slice(at, snapshot.places[index + 1]!.at);
  }
  return { source, places };
}
