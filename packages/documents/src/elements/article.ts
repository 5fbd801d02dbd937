// Finds the article of a web page. Prose is left out only where the page marks or names it as something else.
import { BLOCKS, isHeading } from "./blocks.ts";
import { isMarkedFurniture, isNamedFurniture, isNavigation, isNeverArticle } from "./furniture.ts";
import { type Element, eachElement, find, isElement, lineIn, type Node, namesIn } from "./tree.ts";
import { type Weight, weigh } from "./weights.ts";

/** The article is the innermost element that has this share of the prose of the one around it. */
const CORE_SHARE = 0.75;
/** Prose among as many links is worth a sixteenth of prose that has none. */
const LINK_PENALTY = 4;
/** Prose beside the article is read with it, if no more than this share of its box is links. */
const MAX_LINKED_SHARE = 0.25;
/** Furniture never has this share of a page's prose: such an element only has an unlucky name. */
const MAX_FURNITURE_SHARE = 0.5;
/** A byline, a date or a row of buttons is shorter than this. */
const MAX_LABEL_LENGTH = 200;
/** Text that stands beside an element as one of these is part of the same article. */
const CONTENT = namesIn("p pre blockquote h2 h3 h4 h5 h6 ul ol dl table figure section");

type Weights = (element: Element) => Weight;

const isMain = ({ name, attributes }: Element): boolean => name === "main" || attributes.role === "main";
const isLinks = ({ all, linked, prose }: Weight): boolean => prose === 0 && linked > all / 2;

/** What a page or a part of one shows besides its article. It is nothing, for a document that has no links or furniture. */
export function outsideArticle(root: Element): Set<Node> {
  if (!find(root, (element) => "href" in element.attributes || isMain(element) || isMarkedFurniture(element)))
    return new Set();
  const whole = weigh(root, () => false);
  const omitted: Set<Node> = furnitureIn(root, whole);
  const weightOf = omitted.size > 0 ? weigh(root, (element) => omitted.has(element)) : whole;
  if (weightOf(root).all === 0) return new Set();
  const main = mainOf(root, weightOf);
  const core = coreOf(main ?? root, weightOf);
  const outside = weightOf(root).linked - weightOf(core).linked;
  if (!main && omitted.size === 0 && outside === 0) return omitted;

  let isInMain = true;
  for (let inner = core; inner !== root; inner = inner.parent!) {
    isInMain &&= inner !== main;
    for (const sibling of inner.parent!.children)
      if (sibling !== inner && !(isInMain && mayContinue(sibling, inner, core, weightOf))) omitted.add(sibling);
  }
  omitOpening(main ?? root, weightOf, omitted);
  const title = titleOf(root, core, whole);
  if (title) restore(title, root, omitted);
  return omitted;
}

/** The menus that a book's pages had on a site, and the lists of its contents page. Prose among them is read. */
export function linksOfBook(root: Element): Set<Node> {
  const omitted = new Set<Node>();
  eachElement(root, (element) => {
    if (!isNavigation(element)) return true;
    const weightOf = weigh(element, () => false);
    const isSentence = (node: Node): boolean =>
      isElement(node) && node.name === "p" && !isLinks(weightOf(node)) && /[.!?…]\W*$/.test(lineIn(node));
    if (!element.children.some(isSentence)) omitAllButProse(element, weightOf, omitted);
    else for (const child of element.children) if (!isSentence(child)) omitAllButProse(child, weightOf, omitted);
    return false;
  });
  return omitted;
}

function furnitureIn(root: Element, weightOf: Weights): Set<Element> {
  const furniture = new Set<Element>();
  const page = weightOf(root);
  eachElement(root, (element) => {
    const { all, linked, prose } = weightOf(element);
    if (all === 0 || element === root) return all > 0;
    const isMarked = isMarkedFurniture(element);
    if (!isMarked && !(page.linked > 0 && isNamedFurniture(element) && (linked > 0 || prose === 0))) return true;
    const holdsArticle = prose > MAX_FURNITURE_SHARE * page.prose && (!isMarked || prose > 10 * linked);
    const readsOn = prose > MAX_LABEL_LENGTH && prose > CORE_SHARE * all && !isNeverArticle(element);
    if (holdsArticle || readsOn || find(element, isMain)) return true;
    furniture.add(element);
    return false;
  });
  return furniture;
}

/** The element that the page calls its main content, unless most of the prose is elsewhere. */
function mainOf(root: Element, weightOf: Weights): Element | undefined {
  const least = CORE_SHARE * weightOf(root).prose;
  return find(root, (element) => isMain(element) && weightOf(element).all > 0 && weightOf(element).prose >= least);
}

function coreOf(element: Element, weightOf: Weights): Element {
  const children = element.children.filter(isElement);
  // The summaries in a list of links to other pages are prose too, but count for less.
  const worth = ({ prose, linked, all }: Weight): number => prose && prose * (1 - linked / all) ** LINK_PENALTY;
  const ownProse = children.reduce((rest, child) => rest - weightOf(child).prose, weightOf(element).prose);
  const total = children.reduce((sum, child) => sum + worth(weightOf(child)), ownProse);
  const heaviest = children.find((child) => total > 0 && worth(weightOf(child)) >= CORE_SHARE * total);
  if (!heaviest || /^(?:p|pre|blockquote|[uod]l)$/.test(heaviest.name)) return element;
  const isContent = (child: Element): boolean =>
    child !== heaviest && CONTENT.has(child.name) && weightOf(child).all > 0 && weightOf(child).linked === 0;
  if (children.some(isContent)) return element;
  const core = coreOf(heaviest, weightOf);
  // The rows of a table of data belong together, however long one of them is.
  return /^(?:tr|tbody|table)$/.test(core.name) ? element : core;
}

/** Whether what stands beside a part of the article may be more of it. Sites cut articles into like boxes, with advertisements between. */
function mayContinue(sibling: Node, part: Element, core: Element, weightOf: Weights): boolean {
  if (!isElement(sibling)) return part === core || sibling.text.trim().length >= MAX_LABEL_LENGTH / 2;
  const weight = weightOf(sibling);
  const { all, linked, prose } = weight;
  const isAlike = sibling.name === part.name && sibling.attributes.class === part.attributes.class;
  if (isAlike && !isLinks(weight)) return true;
  if (linked > MAX_LINKED_SHARE * all) return prose > all / 2;
  return prose > 0 || all >= MAX_LABEL_LENGTH || (part === core && sibling.start > core.start);
}

function omitAllButProse(node: Node, weightOf: Weights, omitted: Set<Node>): void {
  if (!isElement(node) || weightOf(node).prose === 0) {
    if (isElement(node) || node.text.length < MAX_LABEL_LENGTH / 2) omitted.add(node);
    return;
  }
  const { all, prose } = weightOf(node);
  if (prose > all / 2) return;
  const blocks = node.children.filter((child) => isElement(child) && BLOCKS.has(child.name));
  for (const block of blocks) omitAllButProse(block, weightOf, omitted);
}

/** Leaves out the links that come before the first heading or prose, and the labels that come before the title. */
function omitOpening(top: Element, weightOf: Weights, omitted: Set<Node>): void {
  if (weightOf(top).prose === 0) return;
  const labels: Element[] = [];
  const opens = (element: Element): boolean => {
    const weight = weightOf(element);
    if (omitted.has(element) || weight.all === 0) return false;
    if (element.name === "h1") for (const label of labels) omitted.add(label);
    const children = element.children.filter(isElement);
    const innerProse = children.reduce((sum, child) => sum + weightOf(child).prose, 0);
    if (isHeading(element) || weight.prose > innerProse || children.some(opens)) return true;
    const standsAlone = BLOCKS.has(element.name) ? !/^(?:t[dhr]|li)$/.test(element.name) : element.parent === top;
    if (standsAlone && isLinks(weight)) omitted.add(element);
    else if (weight.all < MAX_LABEL_LENGTH) labels.push(element);
    return false;
  };
  opens(top);
}

/** The last `h1` before the article's prose, unless it is a link to the site's front page. */
function titleOf(root: Element, core: Element, weightOf: Weights): Element | undefined {
  if (find(core, ({ name }) => name === "h1")) return undefined;
  let title: Element | undefined;
  find(root, (element) => {
    if (element.name === "h1" && weightOf(element).all > 0) title = element;
    return element === core;
  });
  const link = title && find(title, ({ name }) => name === "a")?.attributes.href;
  return link !== undefined && /^(?:\w+:\/\/[^/]*)?\/?$/.test(link) ? undefined : title;
}

/** Has an element read, and no more of what was left out around it. */
function restore(element: Element, root: Element, omitted: Set<Node>): void {
  const line: Element[] = [];
  for (let inner = element; inner !== root; inner = inner.parent!) line.unshift(inner);
  for (const [index, outer] of line.entries())
    if (omitted.delete(outer) && line[index + 1]) for (const child of outer.children) omitted.add(child);
}
