// Which elements part a text, and what kind of block each makes.
import type { BlockKind } from "@syntagm/passages";
import { type Element, find, namesIn, rolesOf } from "./tree.ts";

/** The elements that end a sentence. */
export const BLOCKS = namesIn(`
  address article aside blockquote body button caption center dd details dialog dir div dl dt fieldset figcaption figure
  footer foreignobject form h1 h2 h3 h4 h5 h6 header hgroup hr legend li listing main menu nav ol p plaintext pre search
  section summary table td textarea th tr ul xmp`);

const PREFORMATTED = namesIn("pre listing plaintext xmp textarea");
const VERSE =
  /(?:^|\s)(?:z3998:(?:song|hymn)|(?:\w+[:-])?(?:poem|poetry|verse|stanza|line-?group)(?:-container|\d*))(?!\S)/i;

export const isHeading = ({ name, attributes }: Element): boolean =>
  /^h[1-6]$/.test(name) || attributes.role === "heading";

/** Whether the ends of lines in an element's text are shown, if it has a say in that. */
export function keepsLines({ name, look }: Element): boolean | undefined {
  return look.keepsLines ?? (PREFORMATTED.has(name) || undefined);
}

/** The kind of the blocks in an element, given that of the blocks around it. */
export function kindOf(element: Element, around: BlockKind): BlockKind {
  const { name, attributes } = element;
  if (isHeading(element)) return "heading";
  if (around === "verse" || VERSE.test(`${rolesOf(element)} ${attributes.class ?? ""}`)) return "verse";
  if (name === "li" || name === "dt" || name === "dd") return "item";
  if (name === "td" || name === "th") return "cell";
  if (PREFORMATTED.has(name)) return name === "textarea" ? "paragraph" : "code";
  // A table with paragraphs in it lays out a page.
  return name === "p" && around === "cell" ? "paragraph" : around;
}

/** Within verse, a block that has no lines of its own is one line of its stanza. */
export function isLineOfVerse(element: Element): boolean {
  const hasLines = (inner: Element): boolean =>
    inner !== element && (inner.name === "br" || BLOCKS.has(inner.name) || inner.look.display === "block");
  return (
    !/stanza/i.test(element.attributes.class ?? "") &&
    !/^(?:cite|footer)$/.test(element.name) &&
    !find(element, hasLines)
  );
}
