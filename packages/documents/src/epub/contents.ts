// A book's contents page, and its list of landmarks.
import { type Element, eachElement, elementsNamed, find, lineIn, rolesOf } from "../elements/tree.ts";
import type { Archive } from "./archive.ts";
import { resolve, type Target, treeOf } from "./files.ts";
import type { Publication } from "./publication.ts";

/** A line of the contents page. */
export interface ContentsEntry extends Target {
  readonly title: string;
  /** The entry that it is listed under. */
  readonly parent: ContentsEntry | undefined;
}

/** A place that the book says what it is, such as `colophon`. */
export interface Landmark extends Target {
  readonly type: string;
}

/** The entries of the contents page in order, and the landmarks. */
export async function contentsOf(
  { root, path, items, spine }: Publication,
  archive: Archive,
): Promise<{ entries: ContentsEntry[]; landmarks: Landmark[] }> {
  const present = [...items.values()].filter((item) => archive.has(item.path));
  const nav = present.find(({ properties }) => properties.includes("nav"));
  const ncx = present.find((item) => /ncx/.test(item.type + item.path.slice(-4)));
  const page = pageFinder(spine);
  const at = (address: string, from: string): Target => {
    const target = resolve(address, from);
    return { ...target, path: page(target.path) };
  };
  const landmarks = elementsNamed(root, "reference").map(({ attributes: { type = "", href = "" } }) => ({
    type,
    ...at(href, path),
  }));
  let entries: ContentsEntry[] = [];
  if (nav) {
    const navs = elementsNamed(await treeOf(archive, nav.path), "nav");
    const toc = navs.find((each) => /\btoc\b/.test(rolesOf(each))) ?? navs[0];
    if (toc) entries = entriesOfNav(toc, (address) => at(address, nav.path));
    for (const list of navs.filter((each) => /\blandmarks\b/.test(rolesOf(each))))
      for (const link of elementsNamed(list, "a"))
        landmarks.push({ type: rolesOf(link), ...at(link.attributes.href ?? "", nav.path) });
  }
  if (entries.length === 0 && ncx)
    entries = entriesOfNcx(await treeOf(archive, ncx.path), (address) => at(address, ncx.path));
  return { entries, landmarks };
}

/**
 * Gives the page that is read for a path. Some tools write a contents page whose addresses have the wrong folder. A
 * file's name still tells, if it is the only one.
 */
function pageFinder(spine: Publication["spine"]): (path: string) => string {
  const nameOf = (path: string): string => path.slice(path.lastIndexOf("/") + 1).toLowerCase();
  const byPath = new Map(spine.map(({ listed, readable = listed }) => [listed.path, readable.path]));
  const byName = new Map<string, string | undefined>();
  for (const [path, page] of byPath) byName.set(nameOf(path), byName.has(nameOf(path)) ? undefined : page);
  return (path) => byPath.get(path) ?? byName.get(nameOf(path)) ?? path;
}

/** The entry of the nearest element around this one that has any. */
function entryAround(
  element: Element | undefined,
  entries: ReadonlyMap<Element, ContentsEntry>,
): ContentsEntry | undefined {
  return element && (entries.get(element) ?? entryAround(element.parent, entries));
}

/** EPUB 3's contents page is XHTML: lists of links, within the items of other lists. */
function entriesOfNav(toc: Element, at: (address: string) => Target): ContentsEntry[] {
  const entries: ContentsEntry[] = [];
  const ofItem = new Map<Element, ContentsEntry>();
  for (const link of elementsNamed(toc, "a")) {
    const { href, title } = link.attributes;
    if (!href) continue;
    let item = link.parent;
    while (item && item.name !== "li") item = item.parent;
    const label = lineIn(link) || (find(link, ({ name }) => name === "img")?.attributes.alt ?? title ?? "");
    entries.push({ title: label, parent: entryAround(item?.parent, ofItem), ...at(href) });
    if (item && !ofItem.has(item)) ofItem.set(item, entries.at(-1)!);
  }
  return entries;
}

/** EPUB 2's is an NCX file, where each point has its label, its address and the points within it. */
function entriesOfNcx(ncx: Element, at: (address: string) => Target): ContentsEntry[] {
  const ofPoint = new Map<Element, ContentsEntry>();
  eachElement(ncx, (point) => {
    if (point.name !== "navpoint") return;
    const [label, content] = ["text", "content"].map((wanted) => find(point, ({ name }) => name === wanted));
    const parent = entryAround(point.parent, ofPoint);
    ofPoint.set(point, { title: lineIn(label), parent, ...at(content?.attributes.src ?? "") });
  });
  return [...ofPoint.values()];
}
