// How much text each element of a page shows, and of what sort.
import { BLOCKS, isHeading } from "./blocks.ts";
import { type Element, isElement } from "./tree.ts";
import { isHidden } from "./unspoken.ts";

/** A block with this many characters outside its links is prose. One that ends as a sentence does needs half as many. */
const MIN_PROSE_LENGTH = 90;
const SPACES = /\s\s/;
const SENTENCE_END = /[.!?…:。！？]["'”’»)\]]*\s*$/;

/** Counts of characters. */
export interface Weight {
  all: number;
  linked: number;
  prose: number;
}

const NONE: Weight = { all: 0, linked: 0, prose: 0 };

/** The weight of each element under a root. What is hidden or left out weighs nothing. */
export function weigh(root: Element, isLeftOut: (element: Element) => boolean): (element: Element) => Weight {
  const weights = new Map<Element, Weight>();
  /** The block that is being read. */
  let [plain, linked, endsSentence] = [0, 0, false];
  const endBlock = (weight: Weight, counts: boolean): void => {
    if (counts && plain > linked / 2 && plain >= MIN_PROSE_LENGTH / (endsSentence ? 2 : 1)) weight.prose += plain;
    plain = linked = 0;
  };
  const visit = (element: Element, inLink: boolean): Weight => {
    if (element !== root && (isHidden(element, false) || isLeftOut(element))) return NONE;
    const weight = { ...NONE };
    const isLink =
      inLink || (element.name === "a" && "href" in element.attributes) || /^(?:button|select)$/.test(element.name);
    for (const child of element.children) {
      if (isElement(child)) {
        if (BLOCKS.has(child.name)) endBlock(weight, true);
        const inner = visit(child, isLink);
        weight.all += inner.all;
        weight.linked += inner.linked;
        weight.prose += inner.prose;
        continue;
      }
      const text = child.text.trim();
      const { length } = SPACES.test(text) ? text.replace(/\s+/g, " ") : text;
      if (length === 0) continue;
      weight.all += length;
      if (isLink) weight.linked += length;
      if (isLink) linked += length;
      else plain += length;
      endsSentence = SENTENCE_END.test(text.slice(-8));
    }
    if (BLOCKS.has(element.name) || element === root) endBlock(weight, !isHeading(element));
    if (weight.all > 0) weights.set(element, weight);
    return weight;
  };
  visit(root, false);
  return (element) => weights.get(element) ?? NONE;
}
