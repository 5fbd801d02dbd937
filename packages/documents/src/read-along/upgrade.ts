// Only EPUB 3 has overlays, so an EPUB 2 book becomes one. Its pages lose nothing that shows.
import { decodeHTML } from "entities/decode";
import { type Element, eachElement, elementsNamed, find, lineIn } from "../elements/tree.ts";
import type { ContentsEntry } from "../epub/contents.ts";
import { addressOf, attribute, type Edit, edited, escaped, removal } from "./edits.ts";

/** EPUB 2's attributes of metadata, and the properties that say the same in EPUB 3. */
const REFINEMENTS = { role: "role", "file-as": "file-as", scheme: undefined, event: undefined } as const;

/** The edits to the package's metadata, and the `meta` elements to add to it. */
export function upgradedMetadata(
  source: string,
  metadata: Element,
  prefix: string,
): { edits: Edit[]; metas: string[] } {
  const [edits, metas]: [Edit[], string[]] = [[], []];
  let dates = 0;
  eachElement(metadata, (element) => {
    const { name, attributes } = element;
    if (element === metadata || name === "meta") return;
    if (lineIn(element) === "" || (name === "date" && ++dates > 1)) {
      edits.push(removal(element));
      return;
    }
    const id = attributes.id ?? `about-${element.start}`;
    const before = metas.length;
    for (const [key, value] of Object.entries(attributes)) {
      const local = key.slice(key.indexOf(":") + 1) as keyof typeof REFINEMENTS;
      if (!Object.hasOwn(REFINEMENTS, local)) continue;
      edits.push(attribute(source, element, key));
      if (REFINEMENTS[local] && value.trim())
        metas.push(`<${prefix}meta refines="#${escaped(id)}" property="${local}">${escaped(value)}</${prefix}meta>`);
    }
    if (metas.length > before && !attributes.id) edits.push(attribute(source, element, "id", id));
  });
  return { edits, metas };
}

/** What EPUB 3's manifest has to say of a page. */
export function propertiesOf(root: Element): string {
  const names = { svg: "svg", math: "mathml", script: "scripted" };
  return Object.entries(names)
    .flatMap(([element, property]) => (find(root, ({ name }) => name === element) ? property : []))
    .join(" ");
}

/** The edits to a page's head that EPUB 3 asks for. */
export function upgradedHead(source: string, root: Element, title: string): Edit[] {
  const stale = elementsNamed(root, "meta").filter(({ attributes }) => "http-equiv" in attributes);
  const empty = elementsNamed(root, "title").filter((each) => each.parent?.name === "head" && lineIn(each) === "");
  const doctype = /<!DOCTYPE[^[>]*>/i.exec(source.slice(0, 1000));
  return [
    ...stale.map(removal),
    ...empty.map(({ start, end }) => ({ start, end, text: `<title>${escaped(title)}</title>` })),
    ...(doctype ? [{ start: doctype.index, end: doctype.index + doctype[0].length, text: "<!DOCTYPE html>" }] : []),
  ];
}

/** Without the DTD of XHTML 1.1, a character has to be given by its number. */
export function withoutNamedEntities(source: string): string {
  const edits = Array.from(source.matchAll(/<!\[CDATA\[.*?\]\]>|&(?!(?:amp|lt|gt|quot|apos);)[a-z]\w*;/gis)).flatMap(
    ({ 0: found, index }) => {
      const meant = found[0] === "&" ? decodeHTML(found) : found;
      const text = Array.from(meant, (sign) => `&#${sign.codePointAt(0)};`).join("");
      return meant.endsWith(found.slice(-2)) ? [] : { start: index, end: index + found.length, text };
    },
  );
  return edited(source, edits);
}

/** EPUB 3's contents page, for the file at `path`. */
export function contentsPage(entries: readonly ContentsEntry[], title: string, path: string): string {
  const under = new Map<ContentsEntry | undefined, ContentsEntry[]>();
  const listed = new Set(entries);
  for (const entry of entries) {
    const parent = entry.parent && listed.has(entry.parent) ? entry.parent : undefined;
    if (!under.has(parent)) under.set(parent, []);
    under.get(parent)!.push(entry);
  }
  const list = (parent?: ContentsEntry): string => {
    const items = under.get(parent)?.map((entry) => {
      const address = addressOf(entry.path, path) + (entry.fragment && `#${encodeURIComponent(entry.fragment)}`);
      return `<li><a href="${escaped(address)}">${escaped(entry.title || title)}</a>${list(entry)}</li>\n`;
    });
    return items ? `<ol>\n${items.join("")}</ol>` : "";
  };
  return `<?xml version="1.0" encoding="UTF-8"?>
<html xmlns="http://www.w3.org/1999/xhtml" xmlns:epub="http://www.idpf.org/2007/ops">
<head><title>${escaped(title)}</title></head>
<body><nav epub:type="toc">${list()}</nav></body>
</html>
`;
}
