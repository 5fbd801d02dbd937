// Gives each sentence of a page an element with an `id`, which is all that an overlay can point to.
import { firstIndex, type Stretch } from "@syntagm/passages";
import type { Seconds } from "@syntagm/utterance";
import { BLOCKS } from "../elements/blocks.ts";
import { type Element, eachElement, isElement, type Node, namesIn } from "../elements/tree.ts";
import { attribute, type Edit, insertion, prefixOf } from "./edits.ts";
import type { Dependence } from "./selectors.ts";

/** What a `span` may hold. */
const PHRASING = namesIn(`
  a abbr b bdi bdo big br cite code data del dfn em font i img ins kbd mark math q rb rp rt ruby s samp small span strike
  strong sub sup time tt u var wbr`);
/** What may hold no `span`. */
const SEALED = namesIn("math option select text textarea desc");
const OPENING_MARKS = /["'“‘«„([¿¡—]*$/;

/** A word that was spoken, with offsets into its page. */
export interface SpokenWord extends Stretch {
  readonly time: Seconds;
  readonly sentence: SpokenSentence;
}

/** A sentence, and the number of the recording that has it. */
export interface SpokenSentence extends Stretch {
  readonly track: number;
}

/** The element to mark from a moment of a recording on. */
export interface Clip {
  readonly id: string;
  readonly track: number;
  readonly time: Seconds;
}

/** Neighbouring nodes, or parts of them, that belong to one sentence. */
interface Run {
  readonly sentence: SpokenSentence;
  readonly start: number;
  end: number;
  /** The element that it starts with. */
  readonly first?: Element;
}

/**
 * The clips of a page in order, and the edits that give them their elements. A sentence that starts or ends inside
 * another element, such as a long quotation in italics, has a clip for each part.
 */
export function clipsOf(
  source: string,
  root: Element,
  words: readonly SpokenWord[],
  dependence: Dependence,
): { clips: Clip[]; edits: Edit[] } {
  const clips: Clip[] = [];
  const edits: Edit[] = [];
  const taken = new Set<string | undefined>();
  eachElement(root, ({ attributes }) => taken.add(attributes.id));
  let count = 0;
  const newId = (): string => (taken.has(`sentence-${++count}`) ? newId() : `sentence-${count}`);
  const indexAt = (offset: number): number => firstIndex(words.length, (index) => words[index]!.start >= offset);
  const wordsIn = ({ start, end }: Stretch): readonly SpokenWord[] => words.slice(indexAt(start), indexAt(end));
  const isOneSentence = (some: readonly SpokenWord[]): boolean => some[0]?.sentence === some.at(-1)?.sentence;

  const markWhole = (element: Element, own: readonly SpokenWord[]): void => {
    const id = element.attributes.id || newId();
    if (!element.attributes.id) edits.push(attribute(source, element, "id", id));
    for (const [index, { sentence, time }] of own.entries())
      if (sentence.track !== own[index - 1]?.sentence.track) clips.push({ id, track: sentence.track, time });
  };
  const wrap = (run: Run, parent: Element): void => {
    const own = wordsIn(run);
    const [first] = own;
    if (!first) return;
    if (run.first?.end === run.end) {
      markWhole(run.first, own);
      return;
    }
    const [id, tag] = [newId(), `${prefixOf(source, parent)}span`];
    const style = dependence.stylesSpans ? ' style="all: unset"' : "";
    edits.push(insertion(run.start, `<${tag} id="${id}"${style}>`), insertion(run.end, `</${tag}>`));
    clips.push({ id, track: run.sentence.track, time: first.time });
  };
  const mayBeWrapped = (element: Element): boolean =>
    PHRASING.has(element.name) &&
    !dependence.onParent(element) &&
    (element.name === "math" || element.children.every((child) => !isElement(child) || mayBeWrapped(child)));
  /** Whether a new `span` among its children would be wrong, or would change how they look. */
  const isRigid = (element: Element): boolean =>
    SEALED.has(element.name) ||
    (element.children.some((child) => !isElement(child) && child.text.trim() !== "") &&
      element.children.some((child) =>
        isElement(child) ? dependence.onSiblings(child) : source.endsWith("<![CDATA[", child.start),
      ));

  /** The part of a text that each sentence has, with the quotation marks that open it. */
  const partsOf = (node: Node): Run[] => {
    const near = words.slice(Math.max(0, indexAt(node.start) - 1), indexAt(node.end) + 1);
    let from = node.start;
    return [...new Set(near.map(({ sentence }) => sentence))].flatMap((sentence) => {
      const opening = OPENING_MARKS.exec(source.slice(Math.max(from, sentence.start - 4), sentence.start))![0];
      const [start, end] = [Math.max(from, sentence.start - opening.length), Math.min(node.end, sentence.end)];
      if (start >= end) return [];
      from = end;
      return source.slice(start, end).trim() === "" ? [] : { sentence, start, end };
    });
  };

  const visit = (element: Element): void => {
    const own = wordsIn(element);
    // An element that the parser implied, in a page that is not well formed, has no tag to take an `id`.
    const isWritten = element.contentStart > element.start;
    if (isWritten && own.length === 0) return;
    const hasBlocks = element.children.some((child) => isElement(child) && BLOCKS.has(child.name));
    const isWhole = isOneSentence(own) && !hasBlocks && !/^(?:body|svg)$/.test(element.name);
    if (isWritten && (isWhole || (isRigid(element) && !hasBlocks))) {
      markWhole(element, own);
      return;
    }
    let run: Run | undefined;
    const extend = (part: Run | undefined): void => {
      if (run && run.sentence === part?.sentence) run.end = part.end;
      else {
        if (run) wrap(run, element);
        run = part;
      }
    };
    for (const child of element.children) {
      if (!isElement(child)) {
        if (!source.endsWith("<![CDATA[", child.start)) for (const part of partsOf(child)) extend(part);
        continue;
      }
      const inner = wordsIn(child);
      if (!mayBeWrapped(child) || !isOneSentence(inner)) {
        extend(undefined);
        visit(child);
      } else if (inner[0]) extend({ sentence: inner[0].sentence, start: child.start, end: child.end, first: child });
    }
    extend(undefined);
  };
  visit(root);
  return { clips, edits };
}
