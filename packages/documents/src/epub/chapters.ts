// Which entries of a contents page are chapters, and which are only sections of one.
import type { Matter } from "../about.ts";
import type { ContentsEntry } from "./contents.ts";

const NAMED_CHAPTER = /^(?:chapter|chapitre|розділ|глава|canto|stave)\s|\bfejezet\b/i;
const NAMED_PART =
  /^(?:\S+ )?(?:part|book|volume|vol\.|partie|livre|tome|частина|книга|том|rész|könyv|kötet)(?!\p{L})/iu;
/** About an hour of speech. An entry that is longer, and has others under it, is a part of the book. */
const MAX_CHAPTER_LENGTH = 60_000;

/** A place in the spoken text where a chapter may start. */
export interface Opening {
  readonly at: number;
  /** The entry that leads there, if any does. */
  readonly entry?: ContentsEntry | undefined;
  /** Whether it starts a chapter at whatever level it is listed: it is the first on its page, or is marked as one. */
  readonly isChapter: boolean;
}

/** A stretch of the spoken text that the book marks as no part of the work. */
export interface MarkedPart {
  readonly from: number;
  readonly to: number;
  readonly matter: Matter;
}

/** Where a chapter starts in the spoken text. */
export interface ChapterStart {
  readonly at: number;
  /** Undefined where the contents page does not name it. */
  readonly title: string | undefined;
  readonly matter?: Matter | undefined;
}

/** The chapters in order. Several may start at one place, and then the last has the text. */
export function chapterStarts(
  openings: readonly Opening[],
  marked: readonly MarkedPart[],
  length: number,
): ChapterStart[] {
  const counts = new Map<ContentsEntry | undefined, number>();
  /** From the start of each entry to the end of the last one under it. */
  const extents = new Map<ContentsEntry, { from: number; to: number }>();
  for (const [index, { entry, at }] of openings.entries()) {
    if (entry) counts.set(entry.parent, (counts.get(entry.parent) ?? 0) + 1);
    const to = openings[index + 1]?.at ?? length;
    for (let outer = entry; outer; outer = outer.parent)
      extents.set(outer, { from: extents.get(outer)?.from ?? at, to });
  }
  const holdsChapters = (entry: ContentsEntry | undefined): boolean => {
    if (!entry || NAMED_PART.test(entry.title)) return true;
    if (NAMED_CHAPTER.test(entry.title)) return false;
    const { from, to } = extents.get(entry)!;
    return to - from > MAX_CHAPTER_LENGTH || ((counts.get(entry.parent) ?? 0) <= 1 && holdsChapters(entry.parent));
  };
  const starts = openings
    .filter(
      ({ entry, isChapter }) =>
        isChapter || (entry && (NAMED_CHAPTER.test(entry.title) || holdsChapters(entry.parent))),
    )
    .map(({ at, entry }): ChapterStart => ({ at, title: entry?.title || undefined }));

  // A marked part is a chapter of its own, so that it can be left out whole and alone.
  const named = new Set(starts.map(({ at }) => at));
  for (const at of new Set(marked.flatMap(({ from, to }) => [from, to])))
    if (!named.has(at)) starts.push({ at, title: undefined });
  let part = 0;
  return starts
    .sort((a, b) => a.at - b.at)
    .map((start) => {
      while (part < marked.length && marked[part]!.to <= start.at) part++;
      const { from = length, matter } = marked[part] ?? {};
      return { ...start, matter: from <= start.at ? matter : undefined };
    });
}
