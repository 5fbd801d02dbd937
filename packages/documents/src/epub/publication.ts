// What a book's package file says: its files, their order, and what the book is.
import { SyntagmError } from "@syntagm/utterance";
import type { About, Cover } from "../about.ts";
import { type Element, elementsNamed, lineIn } from "../elements/tree.ts";
import { parseXml } from "../markup/xml.ts";
import type { Archive } from "./archive.ts";
import { resolve, textOf, treeOf } from "./files.ts";

const CONTAINER = "META-INF/container.xml";
const ENCRYPTION = "META-INF/encryption.xml";
/** These two only scramble embedded fonts. */
const FONT_OBFUSCATION = /idpf\.org\/2008\/embedding|ns\.adobe\.com\/pdf\/enc#RC/;
const READABLE = /html|svg|oeb1-document|dtbook/;
/** A larger picture is no cover that a player would take. */
const MAX_COVER_BYTES = 20_000_000;

/** A file that the manifest lists. */
export interface Item {
  readonly element: Element;
  readonly path: string;
  readonly type: string;
  readonly properties: readonly string[];
}

/** The structure of a book. */
export interface Publication {
  /** That of the package file. */
  readonly path: string;
  readonly source: string;
  readonly root: Element;
  /** By `id`. */
  readonly items: ReadonlyMap<string, Item>;
  /** Its pages in reading order, each with the first of itself and its fallbacks that has text, if one has. */
  readonly spine: readonly { readonly listed: Item; readonly readable: Item | undefined }[];
}

async function refuseDrm(archive: Archive): Promise<void> {
  const methods = archive.has(ENCRYPTION) ? elementsNamed(await treeOf(archive, ENCRYPTION), "encryptionmethod") : [];
  const locked = methods.some(({ attributes }) => !FONT_OBFUSCATION.test(attributes.algorithm ?? ""));
  if (locked || archive.has("META-INF/sinf.xml"))
    throw new SyntagmError(`${archive.name} is locked with DRM, so its text cannot be read: use a copy without DRM`);
}

/** Reads the package file of EPUB 2 or 3. */
export async function publicationOf(archive: Archive): Promise<Publication> {
  if (!archive.has(CONTAINER)) throw new SyntagmError(`${archive.name} is a ZIP archive, but not an EPUB book`);
  await refuseDrm(archive);
  const address = elementsNamed(await treeOf(archive, CONTAINER), "rootfile")[0]?.attributes["full-path"];
  if (!address) throw new SyntagmError(`${archive.name} is damaged: ${CONTAINER} names no package file`);
  const { path } = resolve(address, "");
  const source = await textOf(archive, path);
  const { root } = parseXml(source, `${path} in ${archive.name}`);
  const items = new Map<string, Item>();
  for (const element of elementsNamed(root, "item")) {
    const { id = "", href = "", properties = "", "media-type": type = "html" } = element.attributes;
    items.set(id, { element, type, path: resolve(href, path).path, properties: properties.split(/\s+/) });
  }
  const spine = elementsNamed(root, "itemref").flatMap(({ attributes: { idref = "", linear } }) => {
    const listed = items.get(idref);
    if (!listed)
      throw new SyntagmError(`${archive.name} is damaged: its spine names "${idref}", which it does not list`);
    // A set's iterator visits what is added to it, and a circle of fallbacks adds nothing.
    const chain = new Set([listed]);
    for (const { element } of chain) chain.add(items.get(element.attributes.fallback ?? "") ?? listed);
    const readable = [...chain].find((item) => READABLE.test(item.type) && archive.has(item.path));
    return linear === "no" ? [] : { listed, readable };
  });
  return { path, source, root, items, spine };
}

/** The title, the authors, the language and the cover. */
export async function aboutBook({ root, items }: Publication, archive: Archive): Promise<About> {
  const [metadata = root] = elementsNamed(root, "metadata");
  const metas = elementsNamed(metadata, "meta");
  const refinements = new Map(metas.map((meta) => [`${meta.attributes.property} ${meta.attributes.refines}`, meta]));
  const refined = ({ attributes }: Element, property: string): string =>
    lineIn(refinements.get(`${property} #${attributes.id}`));
  const titles = elementsNamed(metadata, "title");
  const creators = elementsNamed(metadata, "creator");
  // Illustrators and translators are creators too.
  const authors = creators.filter((creator) =>
    /^(?:aut|)$/.test(creator.attributes["opf:role"] ?? creator.attributes.role ?? refined(creator, "role")),
  );
  const named = metas.find(({ attributes }) => attributes.name === "cover")?.attributes.content;
  const picture =
    [...items.values()].find(({ properties }) => properties.includes("cover-image")) ?? items.get(named ?? "");
  const cover = picture && (await coverOf(picture, archive));
  return {
    title: lineIn(titles.find((title) => refined(title, "title-type") === "main") ?? titles[0]),
    author: (authors.length > 0 ? authors : creators).flatMap((author) => lineIn(author) || []).join(", "),
    language: lineIn(elementsNamed(metadata, "language")[0]),
    ...(cover && { cover }),
  };
}

async function coverOf({ path, type }: Item, archive: Archive): Promise<Cover | undefined> {
  const size = archive.entry(path)?.uncompressedSize;
  return size && size <= MAX_COVER_BYTES && type.startsWith("image/")
    ? { data: await archive.unpack(path), type }
    : undefined;
}
