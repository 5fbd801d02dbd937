// What a page has but does not show, or shows but no reader would say.
import { type Element, find, isElement, lineIn, namesIn, rolesOf, textIn } from "./tree.ts";

/** The elements whose content is never shown as text. */
export const NEVER_SHOWN = namesIn(`
  script style template title desc metadata noframes noembed iframe audio video datalist rt rp annotation annotation-xml`);

/** More than a number or a label has, with the white space around it. */
const MAX_LABEL_LENGTH = 80;
/** A `noscript` with less than this asks for JavaScript. One with more has the page's text. */
const MAX_NOTICE_LENGTH = 500;

const APPARATUS_ROLE = /\b(?:pagebreak|noteref|backlink)\b/;
/** The classes that Project Gutenberg, Sphinx, Pandoc and others give the numbers of pages, lines and notes. */
const APPARATUS_CLASS =
  /(?:^|\s)(?:page-?(?:num|no)|l-?num|line[-_]?(?:num|no)|verse-?num|fnanchor|footnote-(?:ref|back)|headerlink)/i;
/** MediaWiki's links to edit a section, to a note, and back from one. */
const WIKI_CLASS = /(?:^|\s)mw-(?:editsection|ref|cite-backlink)(?!\S)/;
/** Numbers and signs, with no word but one that says what they count. */
const LABEL = /^\P{L}*(?:(?:p|pp|pg|page|n|fn|note|footnote|back|return)\P{L}*)?(?:(?:[ivxlcdm]+|\p{L})\P{L}*)?$/iu;
const NOTE_MARK = /^[[(]?(?:\d{1,4}|[a-z]|[*†‡§]{1,3})[\])]?$/;
const BRACKETED_NOTE_MARK = /^(?:\[(?:\d{1,4}|[A-Za-z])\]|[*†‡↩↑]\ufe0e?|[¶#§])$/;

/** The text of an element that has only a little, or else undefined. */
export function labelIn(element: Element): string | undefined {
  const text = textIn(element, MAX_LABEL_LENGTH);
  return text.length > MAX_LABEL_LENGTH ? undefined : text.trim();
}

/** Whether it is certain that a screen shows nothing of an element. A book runs no scripts, so it shows what stands in for them. */
export function isHidden(element: Element, inBook: boolean): boolean {
  const { name, attributes, look } = element;
  // A page that hides all of itself shows itself again by a script.
  if (name === "html" || name === "body") return false;
  if (name === "template") return !("shadowrootmode" in attributes);
  if (look.display === "none" || NEVER_SHOWN.has(name)) return true;
  if (name === "canvas") return !inBook;
  if (name === "noscript") return !inBook && isNotice(lineIn(element, 20 * MAX_NOTICE_LENGTH));
  if (look.display !== undefined) return false;
  if (name === "dialog") return !("open" in attributes);
  return "hidden" in attributes && attributes.hidden !== "until-found";
}

/** A browser that saves a page writes the tags in a `noscript` as text. */
const isNotice = (text: string): boolean => text.length < MAX_NOTICE_LENGTH || text.startsWith("<");

/** Whether an element is the number of a page, a line or a note, or an ornament. One that holds words is neither. */
export function isApparatus(element: Element): boolean {
  const { name, attributes, parent } = element;
  const { class: classes = "", href = "" } = attributes;
  if (WIKI_CLASS.test(classes) || (name === "sup" && /\breference\b/.test(classes))) return true;
  if (attributes["aria-hidden"] === "true" && isOrnament(element)) return true;
  if (APPARATUS_CLASS.test(classes) || APPARATUS_ROLE.test(rolesOf(element)))
    return LABEL.test(labelIn(element) ?? "word");
  if (name !== "a" || !href.includes("#")) return false;
  const label = labelIn(element) ?? "";
  if (BRACKETED_NOTE_MARK.test(label)) return true;
  return (
    NOTE_MARK.test(label) && (parent?.name === "sup" || find(element, (inner) => inner.name === "sup") !== undefined)
  );
}

/** `aria-hidden` is meant for icons. Pages also put it on all that lies behind a dialog, which is in plain sight. */
function isOrnament(element: Element): boolean {
  const label = labelIn(element);
  return label !== undefined && !/\s/.test(label) && (label.length <= 1 || !/^(?:p|h\d|li|td|div)$/.test(element.name));
}

/** The one child that is shown, of a menu, of EPUB's `switch` or of SVG's. */
export function chosenIn(element: Element): Element | undefined {
  if (element.name === "select")
    return (
      find(element, ({ attributes }) => "selected" in attributes) ?? find(element, ({ name }) => name === "option")
    );
  const choices = element.children.filter(isElement);
  const isSupported = ({ name, attributes }: Element): boolean =>
    name === "case"
      ? /MathML$|\/svg$|\/xhtml$/.test(attributes["required-namespace"] ?? "")
      : attributes.systemlanguage === undefined;
  return choices.find((choice) => isSupported(choice) && /\S/.test(textIn(choice, 10_000))) ?? choices.at(-1);
}
