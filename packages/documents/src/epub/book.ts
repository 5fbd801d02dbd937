import { readHtml } from "../html.ts";
import type { TextWriter } from "../text-writer.ts";
import { Archive } from "./archive.ts";
import { type ContentsEntry, publicationOf, resolve, textOf } from "./publication.ts";

const NAMED_CHAPTER = /^(?:chapter|chapitre|розділ|глава)\s/i;

/** Where a chapter starts in the spoken text. */
export interface ChapterStart {
  /** Undefined where the contents page does not name it. */
  readonly title: string | undefined;
  readonly at: number;
}

/** Writes the pages of a book in the order of its spine. Its source is those pages, one after another. */
export async function readBook(
  bytes: Uint8Array,
  name: string,
  writer: TextWriter,
): Promise<{ title: string; source: string; starts: ChapterStart[] }> {
  const archive = new Archive(bytes, name);
  const { title, spine, contents } = await publicationOf(archive);
  archive.checkRoomFor(spine);
  const chapters = chaptersByPage(contents);
  const sheets = new Map<string, string>();
  const starts: ChapterStart[] = [];
  let source = "";
  for (const path of spine) {
    const page = await textOf(archive, path);
    const titles = chapters.get(path) ?? new Map<string, string>();
    const top = writer.length;
    const own: ChapterStart[] = [];
    let opensWithHeading = false;
    const startAt = (id: string): void => {
      if (!titles.has(id)) return;
      writer.endBlock();
      own.push({ title: titles.get(id) || undefined, at: writer.length });
      titles.delete(id);
    };
    startAt("");
    writer.origin = source.length;
    readHtml(page, `${path} in ${name}`, writer, {
      onElement(tag, id) {
        if (id) startAt(id);
        opensWithHeading ||= writer.length === top && /^h[12]$/.test(tag);
      },
      styleSheet(address) {
        const sheet = resolve(address, path).path;
        if (!sheets.has(sheet) && archive.has(sheet)) sheets.set(sheet, new TextDecoder().decode(archive.read(sheet)));
        return sheets.get(sheet);
      },
    });
    source += page;
    // An entry whose place is not found still names its page. A page with neither entry nor heading goes on from the last.
    const [lost] = titles.values();
    if (own[0]?.at !== top && (lost || opensWithHeading || chapters.size === 0 || starts.length === 0))
      starts.push({ title: lost, at: top });
    for (const start of own) starts.push(start);
  }
  return { title, source, starts };
}

/**
 * The titles of the chapters, by page and `id`. A chapter is an entry of the outermost level that has several, the first
 * entry for a page, or one that calls itself a chapter. Other entries are sections.
 */
function chaptersByPage(contents: readonly ContentsEntry[]): Map<string, Map<string, string>> {
  const depths = contents.map(({ depth }) => depth).sort((a, b) => a - b);
  const level = depths.find((depth, index) => depth === depths[index + 1]) ?? 0;
  const pages = new Map<string, Map<string, string>>();
  for (const { title, path, fragment, depth } of contents) {
    const titles = pages.get(path) ?? new Map<string, string>();
    if (titles.size === 0 || depth <= level || NAMED_CHAPTER.test(title)) pages.set(path, titles.set(fragment, title));
  }
  return pages;
}
