import type { PassageWriter, Stretch } from "@syntagm/passages";
import type { Warning } from "@syntagm/utterance";
import type { About, Matter } from "../about.ts";
import { linksOfBook } from "../elements/article.ts";
import { isHeading } from "../elements/blocks.ts";
import { type Element, find, isElement, lineIn, rolesOf } from "../elements/tree.ts";
import { writeElement } from "../elements/walk.ts";
import { languageOfPage, parseXhtml } from "../markup/page.ts";
import { type SheetLoader, Styles } from "../markup/style-sheets.ts";
import { Archive } from "./archive.ts";
import { type ChapterStart, chapterStarts, type MarkedPart, type Opening } from "./chapters.ts";
import { type ContentsEntry, contentsOf, type Landmark } from "./contents.ts";
import { resolve, textOf } from "./files.ts";
import { aboutBook, type Item, type Publication, publicationOf } from "./publication.ts";

/** A landmark tells only where something starts. A page that is longer than this has more on it. */
const MAX_MARKED_PAGE_LENGTH = 5000;

/** What reading a book gives, besides its passages. */
export interface Book {
  readonly about: About;
  /** Its pages, one after another. */
  readonly source: string;
  readonly starts: readonly ChapterStart[];
  readonly warnings: readonly Warning[];
  readonly archive: Archive;
  readonly publication: Publication;
  readonly entries: readonly ContentsEntry[];
  /** The text of its style sheets, by path. */
  readonly sheets: ReadonlyMap<string, string>;
  /** The pages that were read, and where each is in `source`. */
  readonly pages: readonly (Stretch & { readonly item: Item })[];
}

/** Writes the pages of a book in the order of its spine. */
export async function readBook(bytes: Uint8Array, name: string, writer: PassageWriter): Promise<Book> {
  const archive = await Archive.open(bytes, name);
  const publication = await publicationOf(archive);
  archive.checkRoomFor(publication.spine.flatMap(({ readable }) => readable?.path ?? []));
  const about = await aboutBook(publication, archive);
  const { entries, landmarks } = await contentsOf(publication, archive);
  const sheets = await sheetsOf(publication, archive);
  const reader = new PageReader(writer, about.language, entries, landmarks, sheets);
  const pages: Book["pages"][number][] = [];
  const warnings: Warning[] = [];
  let source = "";
  for (const { listed, readable } of publication.spine) {
    const warn = (fault: string): number =>
      warnings.push({ message: `${listed.path} in ${name} ${fault}`, start: source.length, end: source.length });
    if (!readable) {
      warn(
        archive.has(listed.path)
          ? `is ${listed.type} with no fallback, and is not read`
          : "is missing, and is not read",
      );
      continue;
    }
    const page = await textOf(archive, readable.path);
    const root = await parseXhtml(page, `${readable.path} in ${name}`);
    const top = writer.length;
    writer.origin = source.length;
    reader.read(root, readable.path);
    const isCover = source === "" || /cover/i.test(listed.path);
    if (writer.length === top && !isCover && find(root, (element) => /^(?:img|image|path)$/.test(element.name)))
      warn("has pictures but no text");
    const inner = find(root, ({ name, attributes }) => name === "iframe" && !!attributes.src)?.attributes.src;
    if (inner) warn(`shows ${inner} in a frame, which is not read`);
    pages.push({ item: readable, start: source.length, end: source.length + page.length });
    source += page;
  }
  const starts = chapterStarts(reader.openings, reader.marked, writer.length);
  return { about, source, warnings, starts, archive, publication, entries, sheets, pages };
}

/** The style sheets, by path. */
async function sheetsOf({ items }: Publication, archive: Archive): Promise<Map<string, string>> {
  const listed = [...items.values()].filter(({ type, path }) => type === "text/css" && archive.has(path));
  const sheets = new Map<string, string>();
  for (const path of new Set([
    ...listed.map((item) => item.path),
    ...archive.paths.filter((path) => /\.css$/i.test(path)),
  ]))
    sheets.set(path.toLowerCase(), new TextDecoder().decode(await archive.read(path)));
  return sheets;
}

/** What the marks of EPUB, of ARIA or of Project Gutenberg say that a part is. */
function matterOf(marks: string): Matter | undefined {
  if (/\b(?:imprint|pg-header)(?![\w-])/.test(marks)) return "imprint";
  if (/\bcolophon\b/.test(marks)) return "colophon";
  return /\b(?:copyright-page|pg-footer)(?![\w-])/.test(marks) ? "licence" : undefined;
}

/** Reads one page after another, and notes where chapters and marked parts start. */
class PageReader {
  readonly openings: Opening[] = [];
  readonly marked: MarkedPart[] = [];
  readonly #styles = new Styles();
  readonly #entries = new Map<string, ContentsEntry[]>();
  readonly #hasContents: boolean;
  /** The language that the first page declares, which tools often put on every page whatever the book is in. */
  #usualLanguage: string | undefined;

  constructor(
    private readonly writer: PassageWriter,
    private readonly language: string,
    entries: readonly ContentsEntry[],
    private readonly landmarks: readonly Landmark[],
    private readonly sheets: ReadonlyMap<string, string>,
  ) {
    for (const entry of entries) {
      if (!this.#entries.has(entry.path)) this.#entries.set(entry.path, []);
      this.#entries.get(entry.path)!.push(entry);
    }
    this.#hasContents = entries.length > 0;
  }

  read(root: Element, path: string): void {
    const { writer, openings, marked } = this;
    const [top, firstOpening, firstMarked] = [writer.length, openings.length, marked.length];
    const listed = this.#entries.get(path) ?? [];
    /** Of the entries that lead to one place, the innermost names it. */
    const waiting = new Map<string, ContentsEntry[]>();
    for (const entry of listed) waiting.set(entry.fragment, [...(waiting.get(entry.fragment) ?? []), entry]);
    const open = (id: string, isMarked: boolean): void => {
      for (const entry of waiting.get(id) ?? []) {
        writer.endBlock();
        openings.push({ at: writer.length, entry, isChapter: isMarked || entry === listed[0] });
      }
      waiting.delete(id);
    };
    let opensWithHeading = false;
    let part: { element: Element; from: number; matter: Matter } | undefined;
    const enter = (element: Element): void => {
      const { name, attributes, parent } = element;
      const id = attributes.id ?? (name === "a" ? attributes.name : undefined);
      if (id && waiting.has(id)) open(id, /\bchapter\b/.test(rolesOf(isHeading(element) && parent ? parent : element)));
      opensWithHeading ||= writer.length === top && /^h[12]$/.test(name);
      const matter =
        part || name === "a" || name === "span"
          ? undefined
          : matterOf(`${rolesOf(element)} ${/^pg-/.test(id ?? "") ? id : ""}`);
      if (matter) part = { element, from: writer.length, matter };
    };
    const leave = (element: Element): void => {
      if (part?.element !== element) return;
      if (writer.length > part.from) marked.push({ from: part.from, to: writer.length, matter: part.matter });
      part = undefined;
    };

    open("", false);
    this.#styles.apply(root, this.#loaderFrom(path));
    const own = languageOfPage(root);
    if (top === 0) this.#usualLanguage = own;
    const isUsual = own === this.#usualLanguage || own?.split("-")[0] === this.language.split("-")[0];
    const language = isUsual ? (own ?? this.language) : this.language;
    writeElement(root, writer, { language, omitted: linksOfBook(root), book: { enter, leave } });
    if (writer.length === top) this.#describeDrawing(root);

    // An entry whose place is not found still names its page. A page with neither entry nor heading goes on from the last.
    const [[lost] = []] = waiting.values();
    if (openings[firstOpening]?.at !== top && (lost || opensWithHeading || !this.#hasContents || top === 0))
      openings.splice(firstOpening, 0, { at: top, entry: lost, isChapter: true });
    const landmark = this.landmarks.find((each) => each.path === path && each.fragment === "" && matterOf(each.type));
    const length = writer.length - top;
    if (landmark && marked.length === firstMarked && length > 0 && length <= MAX_MARKED_PAGE_LENGTH)
      marked.push({ from: top, to: writer.length, matter: matterOf(landmark.type)! });
  }

  /** A page that is a drawing with no text is read by its description, as a picture is by its `alt`. */
  #describeDrawing(root: Element): void {
    const parts = find(root, ({ name }) => name === "svg")?.children.filter(isElement) ?? [];
    const description = parts.find(({ name }) => name === "desc");
    if (description) this.writer.substitute(lineIn(description, 10_000), description.start, description.end);
    this.writer.endBlock();
  }

  #loaderFrom(from: string): SheetLoader {
    return (address) => {
      const { path } = resolve(address, from);
      const text = this.sheets.get(path.toLowerCase());
      return text === undefined ? undefined : { text, load: this.#loaderFrom(path) };
    };
  }
}
