// What a book says about itself: its spine, its contents page and its encryption.
import { decodeText } from "@syntagm/encoding";
import { SyntagmError } from "@syntagm/utterance";
import { decodeHTML } from "entities/decode";
import { Parser } from "htmlparser2";
import { MAX_DEPTH } from "../html.ts";
import type { Archive } from "./archive.ts";

const CONTAINER = "META-INF/container.xml";
const ENCRYPTION = "META-INF/encryption.xml";
/** These two only scramble embedded fonts. */
const FONT_OBFUSCATION = /idpf\.org\/2008\/embedding|ns\.adobe\.com\/pdf\/enc#RC/;
const MAX_ELEMENTS = 200_000;
const MAX_TITLE_LENGTH = 500;

/** A line of the contents page. */
export interface ContentsEntry {
  readonly title: string;
  readonly path: string;
  /** The `id` of the element where it starts, or "" for the start of the file. */
  readonly fragment: string;
  /** Larger for an entry inside another. */
  readonly depth: number;
}

/** The structure of a book. */
export interface Publication {
  readonly title: string;
  /** The paths of its pages, in reading order. */
  readonly spine: readonly string[];
  readonly contents: readonly ContentsEntry[];
}

interface Element {
  /** In lower case, without its prefix. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly parent: Element | undefined;
  readonly depth: number;
  /** The nearest `nav` around it. */
  readonly nav: Element | undefined;
  /** Kept only for the elements that hold a title. */
  text: string;
}

/** The text of a file in the book. */
export function textOf(archive: Archive, path: string): Promise<string> {
  return decodeText(archive.read(path), { name: `${path} in ${archive.name}` });
}

/** Where an address leads from a file of the book. One that leaves the book leads to no file of it. */
export function resolve(address: string, from: string): { path: string; fragment: string } {
  const [target = "", fragment = ""] = address.split("#").map((part) => {
    try {
      return decodeURIComponent(part);
    } catch {
      return part;
    }
  });
  if (target === "") return { path: from, fragment };
  const steps = target.startsWith("/") ? [] : from.split("/").slice(0, -1);
  for (const step of target.split("/")) {
    if (step === "..") steps.pop();
    else if (step !== "." && step !== "") steps.push(step);
  }
  return { path: steps.join("/"), fragment };
}

/** The elements of an XML file, in order. It is read leniently, as reading systems do. */
async function elementsOf(archive: Archive, path: string): Promise<Element[]> {
  const elements: Element[] = [];
  let open: Element | undefined;
  let titled: Element | undefined;
  const handlers = {
    onopentag(tag: string, attributes: Record<string, string>) {
      const name = tag.slice(tag.indexOf(":") + 1).toLowerCase();
      const nav = open?.name === "nav" ? open : open?.nav;
      open = { name, attributes, parent: open, depth: (open?.depth ?? 0) + 1, nav, text: "" };
      if (elements.push(open) > MAX_ELEMENTS || open.depth > MAX_DEPTH)
        throw new SyntagmError(`${path} in ${archive.name} has too many elements`);
      if (/^(?:a|text|title)$/.test(name)) titled ??= open;
    },
    onclosetag() {
      if (open === titled) titled = undefined;
      open = open?.parent;
    },
    ontext(text: string) {
      if (titled && titled.text.length < MAX_TITLE_LENGTH) titled.text += text.slice(0, MAX_TITLE_LENGTH);
    },
  };
  new Parser(handlers, { xmlMode: true }).end(await textOf(archive, path));
  return elements;
}

/** XML leaves HTML's entities, such as `&nbsp;`, as they are. */
const titleIn = (element: Element | undefined): string =>
  decodeHTML(element?.text ?? "")
    .replace(/\s+/g, " ")
    .trim();

async function refuseDrm(archive: Archive): Promise<void> {
  const methods = archive.has(ENCRYPTION) ? await elementsOf(archive, ENCRYPTION) : [];
  const locked = methods.some(
    ({ name, attributes }) => name === "encryptionmethod" && !FONT_OBFUSCATION.test(attributes.Algorithm ?? ""),
  );
  if (locked || archive.has("META-INF/sinf.xml"))
    throw new SyntagmError(`${archive.name} is locked with DRM, so its text cannot be read: use a copy without DRM`);
}

/** Reads the package file of EPUB 2 or 3. */
export async function publicationOf(archive: Archive): Promise<Publication> {
  if (!archive.has(CONTAINER)) throw new SyntagmError(`${archive.name} is a ZIP archive, but not an EPUB book`);
  await refuseDrm(archive);
  const root = (await elementsOf(archive, CONTAINER)).find(({ name }) => name === "rootfile")?.attributes["full-path"];
  if (!root) throw new SyntagmError(`${archive.name} is damaged: ${CONTAINER} names no package file`);
  const elements = await elementsOf(archive, resolve(root, "").path);
  const all = (wanted: string) => elements.filter(({ name }) => name === wanted);
  const items = all("item").map(({ attributes: { id, href = "", properties = "", "media-type": type = "html" } }) => ({
    id,
    type,
    isNav: /\bnav\b/.test(properties),
    path: resolve(href, root).path,
  }));
  const byId = new Map(items.map((item) => [item.id, item]));
  const spine = all("itemref").flatMap(({ attributes: { idref, linear } }) => {
    const item = byId.get(idref);
    if (!item) throw new SyntagmError(`${archive.name} is damaged: its spine names "${idref}", which it does not list`);
    return linear !== "no" && !item.isNav && /html|oeb1|dtbook/.test(item.type) ? item.path : [];
  });
  const nav = items.find(({ isNav, path }) => isNav && archive.has(path));
  const ncx = items.find(({ type, path }) => /ncx/.test(type + path.slice(-4)) && archive.has(path));
  const listed = nav ? await contentsOfNav(archive, nav.path) : [];
  const contents = listed.length === 0 && ncx ? await contentsOfNcx(archive, ncx.path) : listed;
  return { title: titleIn(all("title")[0]), spine: [...new Set(spine)], contents: withPagesFound(contents, spine) };
}

/** Some tools write a contents page whose addresses have the wrong folder. A file's name still tells, if it is the only one. */
function withPagesFound(contents: readonly ContentsEntry[], spine: readonly string[]): ContentsEntry[] {
  const nameOf = (path: string): string => path.slice(path.lastIndexOf("/") + 1).toLowerCase();
  const byName = new Map<string, string | undefined>();
  for (const path of new Set(spine)) byName.set(nameOf(path), byName.has(nameOf(path)) ? undefined : path);
  const pages = new Set(spine);
  return contents.map((entry) =>
    pages.has(entry.path) ? entry : { ...entry, path: byName.get(nameOf(entry.path)) ?? entry.path },
  );
}

/** EPUB 3's contents page is XHTML. */
async function contentsOfNav(archive: Archive, path: string): Promise<ContentsEntry[]> {
  const elements = await elementsOf(archive, path);
  const navs = elements.filter(({ name }) => name === "nav");
  const toc = navs.find(({ attributes }) => /\btoc\b/.test(attributes["epub:type"] ?? "")) ?? navs[0];
  return elements
    .filter(({ name, nav, attributes }) => name === "a" && nav === toc && attributes.href)
    .map((link) => ({ title: titleIn(link), depth: link.depth, ...resolve(link.attributes.href!, path) }));
}

/** EPUB 2's is an NCX file, where each point has its label and then its address. */
async function contentsOfNcx(archive: Archive, path: string): Promise<ContentsEntry[]> {
  let label: Element | undefined;
  return (await elementsOf(archive, path)).flatMap((element) => {
    const { name, parent, depth, attributes } = element;
    if (name === "text") label = element;
    if (name !== "content" || parent?.name !== "navpoint") return [];
    return { title: titleIn(label), depth, ...resolve(attributes.src ?? "", path) };
  });
}
