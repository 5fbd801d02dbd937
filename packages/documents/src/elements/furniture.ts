// The parts that a site puts around every page: menus, banners, footers and the like.
import { type Element, namesIn } from "./tree.ts";

const ROLE = /\b(?:navigation|banner|contentinfo|search|menu(?:bar)?|toolbar|(?:alert)?dialog)\b/;
const SECTIONS = namesIn("article aside blockquote figure main section");
/** What sites call them, in a class or an `id`. */
const NAMES = namesIn(`
  ad ads advert advertisement banner breadcrumb breadcrumbs comments consent cookie cookies disqus footer gdpr masthead menu
  modal nav navbar navigation newsletter outbrain pager pagination popup promo recirc recommended related share sharing
  sidebar signup skip social sponsored subscribe taboola toolbar trending`);

const WORDY = namesIn("comments consent cookie cookies disqus footer gdpr modal newsletter popup");
const BOXES = namesIn("aside div dl footer form header ol section table td ul");

export const isNavigation = ({ name, attributes }: Element): boolean =>
  name === "nav" || attributes.role === "navigation";

function isInSection({ parent }: Element): boolean {
  for (let outer = parent; outer; outer = outer.parent)
    if (SECTIONS.has(outer.name) || outer.attributes.role === "main") return true;
  return false;
}

/** Whether the markup says that an element belongs to the site. An article has a header and a footer of its own. */
export function isMarkedFurniture(element: Element): boolean {
  const { name, attributes } = element;
  if (name === "nav" || name === "search" || ROLE.test(attributes.role ?? "")) return true;
  return (/^(?:header|footer|aside)$/.test(name) || attributes.role === "complementary") && !isInSection(element);
}

function wordsInNames({ attributes: { class: classes = "", id = "" } }: Element): string[] {
  return `${classes} ${id}`
    .replace(/(?<=[a-z])(?=[A-Z])/g, " ")
    .toLowerCase()
    .split(/[^a-z]+/);
}

/** Whether an element's class or `id` suggests that it does. */
export function isNamedFurniture(element: Element): boolean {
  return BOXES.has(element.name) && wordsInNames(element).some((word) => NAMES.has(word));
}

/** Whether furniture is of a sort that is left out however much prose it has. */
export function isNeverArticle(element: Element): boolean {
  const { name, attributes } = element;
  return name === "footer" || ROLE.test(attributes.role ?? "") || wordsInNames(element).some((word) => WORDY.has(word));
}
