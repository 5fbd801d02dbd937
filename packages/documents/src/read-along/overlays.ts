// The SMIL files of Media Overlays, and what the package file says of them. https://www.w3.org/TR/epub-33/#sec-media-overlays
import { clockTime, type Seconds } from "@syntagm/utterance";
import { type Element, elementsNamed } from "../elements/tree.ts";
import type { Item, Publication } from "../epub/publication.ts";
import { addressOf, appended, attribute, type Edit, edited, escaped, prefixOf, removal } from "./edits.ts";
import { upgradedMetadata } from "./upgrade.ts";

/** The class that a reading system gives the element being read. This name is the usual one. */
const ACTIVE_CLASS = "-epub-media-overlay-active";

/** Both colours are set, so that the words stay readable in a dark theme. */
export const ACTIVE_STYLE = `.${ACTIVE_CLASS} { background-color: #ffe680 !important; color: #000 !important }\n`;

export const OVERLAY_TYPE = "application/smil+xml";

/** An element of a page, and its stretch of a recording. */
export interface TimedClip {
  readonly id: string;
  readonly audio: string;
  readonly begin: Seconds;
  readonly end: Seconds;
}

/** A file that is added to the book. */
export interface Addition {
  readonly id: string;
  readonly path: string;
  readonly type: string;
  readonly properties?: string;
  /** For an overlay: its page, and how long it plays. */
  readonly narrates?: { readonly page: Item; readonly seconds: Seconds };
}

/** The overlay of one page, for the file at `path`. */
export function overlayOf(clips: readonly TimedClip[], page: string, path: string): string {
  const text = escaped(addressOf(page, path));
  const pars = clips.map(
    ({ id, audio, begin, end }) =>
      `<par><text src="${text}#${escaped(encodeURIComponent(id))}"/>` +
      `<audio src="${addressOf(audio, path)}" clipBegin="${clockTime(begin)}" clipEnd="${clockTime(end)}"/></par>\n`,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>
<smil xmlns="http://www.w3.org/ns/SMIL" version="3.0">
<body>
${pars.join("")}</body>
</smil>
`;
}

const metasOf = ({ root }: Publication, wanted: RegExp): Element[] =>
  elementsNamed(root, "meta").filter(({ attributes }) => wanted.test(attributes.property ?? ""));

/** Whether the book has a style of its own for the element being read. */
export const hasActiveClass = (publication: Publication): boolean =>
  metasOf(publication, /^media:active-class$/).length > 0;

/** How the package file changes. */
export interface PackageChanges {
  readonly added: readonly Addition[];
  readonly dropped: ReadonlySet<Item>;
  readonly narrator: string | undefined;
  /** For an EPUB 2 book, the `properties` that its files need in EPUB 3. */
  readonly upgrades: ReadonlyMap<Item, string> | undefined;
}

/** The package file with the overlays in it. */
export function packageWith(publication: Publication, { added, dropped, narrator, upgrades }: PackageChanges): string {
  const { source, root, path, items } = publication;
  const [top, metadata, manifest] = ["package", "metadata", "manifest"].map(
    (name) => elementsNamed(root, name)[0] ?? root,
  );
  const prefix = prefixOf(source, manifest!);
  const meta = (property: string, value: string, refined?: string): string =>
    `<${prefix}meta property="${property}"${refined ? ` refines="#${refined}"` : ""}>${escaped(value)}</${prefix}meta>`;
  const overlays = new Map(
    added.flatMap(({ id, narrates }) => (narrates ? [[narrates.page, { id, ...narrates }]] : [])),
  );
  const metas = [
    ...Array.from(overlays.values(), ({ id, seconds }) => meta("media:duration", clockTime(seconds), id)),
    meta("media:duration", clockTime([...overlays.values()].reduce((sum, { seconds }) => sum + seconds, 0))),
    ...(narrator ? [meta("media:narrator", narrator)] : []),
    ...(hasActiveClass(publication) ? [] : [meta("media:active-class", ACTIVE_CLASS)]),
  ];
  const droppedIds = new Set(Array.from(dropped, ({ element }) => `#${element.attributes.id}`));
  const stale = elementsNamed(root, "meta").filter(
    ({ attributes: { property = "", refines = "" } }) =>
      /^media:(?:duration|narrator)$/.test(property) || droppedIds.has(refines),
  );
  const edits: Edit[] = stale.map(removal);
  for (const item of items.values()) {
    if (dropped.has(item)) edits.push(removal(item.element));
    else edits.push(attribute(source, item.element, "media-overlay", overlays.get(item)?.id));
    if (upgrades?.get(item)) edits.push(attribute(source, item.element, "properties", upgrades.get(item)));
  }
  if (upgrades) {
    const upgraded = upgradedMetadata(source, metadata!, prefix);
    edits.push(attribute(source, top!, "version", "3.0"), ...upgraded.edits);
    metas.push(...upgraded.metas);
    if (metasOf(publication, /^dcterms:modified$/).length === 0)
      metas.push(meta("dcterms:modified", new Date().toISOString().replace(/\.\d+/, "")));
  }
  const listed = added.map(
    ({ id, path: file, type, properties }) =>
      `<${prefix}item id="${id}" href="${addressOf(file, path)}" media-type="${type}"${properties ? ` properties="${properties}"` : ""}/>`,
  );
  edits.push(
    appended(source, metadata!, `${metas.join("\n")}\n`),
    appended(source, manifest!, `${listed.join("\n")}\n`),
  );
  return edited(source, edits);
}
