// An EPUB book with its own speech in it, a sentence at a time.
import { firstIndex, PassageWriter } from "@syntagm/passages";
import { type Seconds, SyntagmError } from "@syntagm/utterance";
import { elementsNamed, textIn } from "../elements/tree.ts";
import { type Book, readBook } from "../epub/book.ts";
import { resolve, textOf, treeOf } from "../epub/files.ts";
import type { Item } from "../epub/publication.ts";
import { parseXhtml } from "../markup/page.ts";
import { type Clip, clipsOf, type SpokenWord } from "./clips.ts";
import { addressOf, appended, edited, prefixOf } from "./edits.ts";
import { ACTIVE_STYLE, type Addition, hasActiveClass, OVERLAY_TYPE, overlayOf, packageWith } from "./overlays.ts";
import { pack } from "./pack.ts";
import { dependenceOf } from "./selectors.ts";
import type { ReadAlongChapter, ReadAlongOptions } from "./types.ts";
import { contentsPage, propertiesOf, upgradedHead, withoutNamedEntities } from "./upgrade.ts";

/** Writes a copy of a book with Media Overlays. Overlays that it had are replaced. */
export async function writeOverlays(
  bytes: Uint8Array,
  chapters: readonly ReadAlongChapter[],
  output: WritableStream<Uint8Array>,
  { name = "the book", narrator }: ReadAlongOptions,
): Promise<void> {
  const book = await readBook(bytes, name, new PassageWriter());
  const { archive, publication, about } = book;
  const version = elementsNamed(publication.root, "package")[0]?.attributes.version ?? "";
  const upgrades = Number.parseFloat(version) >= 3 ? undefined : new Map<Item, string>();
  const dropped = await oldOverlaysOf(book);
  const changes = new Map<string, string | Blob | undefined>(Array.from(dropped, ({ path }) => [path, undefined]));
  // The signatures would no longer hold.
  changes.set("META-INF/signatures.xml", undefined);

  const added: Addition[] = [];
  const folder = freeFolderOf(book);
  const pathOf = (file: string): string => resolve(`${folder}/${file}`, publication.path).path;
  const add = (file: string, content: string | Blob, rest: Omit<Addition, "id" | "path">): void => {
    added.push({ id: `${folder}-${file}`, path: pathOf(file), ...rest });
    changes.set(pathOf(file), content);
  };
  const style = hasActiveClass(publication) ? undefined : pathOf("active.css");
  if (style) add("active.css", ACTIVE_STYLE, { type: "text/css" });
  for (const [track, { mp3 }] of chapters.entries()) add(`${track + 1}.mp3`, mp3, { type: "audio/mpeg" });

  const clipsOfPages = await markPages(book, wordsOf(chapters), style, upgrades, changes);
  const all = [...clipsOfPages.values()].flat();
  if (all.length === 0) throw new SyntagmError(`the speech has no word of ${name}: speak the chapters that it gives`);
  // The clips of a recording follow each other with no gap, so that its pauses are heard.
  const beginOf = (index: number): Seconds =>
    all[index - 1]?.track === all[index]!.track ? Math.round(1000 * all[index]!.time) / 1000 : 0;
  const endOf = (index: number): Seconds =>
    all[index + 1]?.track === all[index]!.track
      ? beginOf(index + 1)
      : Math.floor(1000 * chapters[all[index]!.track]!.duration) / 1000;
  let first = 0;
  for (const [number, [page, clips]] of [...clipsOfPages].entries()) {
    const timed = clips
      .map(({ id, track }, at) => ({
        id,
        audio: pathOf(`${track + 1}.mp3`),
        begin: beginOf(first + at),
        end: endOf(first + at),
      }))
      .filter(({ begin, end }) => end > begin);
    first += clips.length;
    const seconds = timed.reduce((sum, { begin, end }) => sum + end - begin, 0);
    const file = `${number + 1}.smil`;
    if (timed.length > 0)
      add(file, overlayOf(timed, page.path, pathOf(file)), { type: OVERLAY_TYPE, narrates: { page, seconds } });
  }

  if (upgrades) {
    const pages = new Set(publication.spine.map(({ readable }) => readable?.path));
    const entries = book.entries.filter(({ path }) => pages.has(path));
    const start = { title: "", path: book.pages[0]!.item.path, fragment: "", parent: undefined };
    const contents = contentsPage(
      entries.length > 0 ? entries : [start],
      about.title || name,
      pathOf("contents.xhtml"),
    );
    add("contents.xhtml", contents, { type: "application/xhtml+xml", properties: "nav" });
  }
  changes.set(publication.path, packageWith(publication, { added, dropped, narrator, upgrades }));
  await pack(archive, changes, output);
}

function wordsOf(chapters: readonly ReadAlongChapter[]): SpokenWord[] {
  const spoken = chapters.flatMap(({ sentences, words }, track) => {
    const own = sentences.map(({ start, end }) => ({ start, end, track }));
    return words.map(({ start, end, startTime }): SpokenWord => {
      const index = firstIndex(own.length, (at) => own[at]!.start > start) - 1;
      return { start, end, time: startTime, sentence: own[Math.max(0, index)] ?? { start, end, track } };
    });
  });
  return spoken.sort((a, b) => a.start - b.start);
}

/** Gives the spoken pages their elements and the style's link, and every page of EPUB 2 what EPUB 3 needs. */
async function markPages(
  { archive, publication, pages, source: whole, sheets, about }: Book,
  words: readonly SpokenWord[],
  style: string | undefined,
  upgrades: Map<Item, string> | undefined,
  changes: Map<string, unknown>,
): Promise<Map<Item, Clip[]>> {
  const clipsOfPages = new Map<Item, Clip[]>();
  const shared = dependenceOf([...sheets.values()]);
  // A page that the spine lists twice has one overlay.
  const firstPlaces = new Map(pages.toReversed().map((page) => [page.item, page]));
  const others = upgrades
    ? [...publication.items.values()].filter(({ type, path }) => /xhtml/.test(type) && archive.has(path))
    : [];
  for (const item of new Set([...pages.map((page) => page.item), ...others])) {
    const { start = 0, end = 0 } = firstPlaces.get(item) ?? {};
    const indexAt = (offset: number): number => firstIndex(words.length, (index) => words[index]!.start >= offset);
    const own = shifted(words.slice(indexAt(start), indexAt(end)), start);
    if (own.length === 0 && !upgrades) continue;
    const source = end > 0 ? whole.slice(start, end) : await textOf(archive, item.path);
    const root = await parseXhtml(source, item.path);
    const inline = elementsNamed(root, "style").map((element) => textIn(element));
    const { clips, edits } = clipsOf(
      source,
      root,
      own,
      inline.length > 0 ? dependenceOf([...sheets.values(), ...inline]) : shared,
    );
    if (clips.length > 0) clipsOfPages.set(item, clips);
    const [head, drawing] = [
      elementsNamed(root, "head")[0],
      /svg/.test(item.type) ? elementsNamed(root, "svg")[0] : undefined,
    ];
    if (style && clips.length > 0) {
      const address = addressOf(style, item.path);
      if (drawing)
        edits.push(
          appended(
            source,
            drawing,
            `<${prefixOf(source, drawing)}style>${ACTIVE_STYLE}</${prefixOf(source, drawing)}style>`,
          ),
        );
      else if (head && head.end > 0)
        edits.push(
          appended(source, head, `<${prefixOf(source, head)}link rel="stylesheet" type="text/css" href="${address}"/>`),
        );
    }
    if (!upgrades || drawing) changes.set(item.path, edited(source, edits));
    else {
      upgrades.set(item, propertiesOf(root));
      changes.set(
        item.path,
        withoutNamedEntities(edited(source, [...edits, ...upgradedHead(source, root, about.title || "Page")])),
      );
    }
  }
  return clipsOfPages;
}

/** The words with offsets into their own page. */
function shifted(words: readonly SpokenWord[], origin: number): SpokenWord[] {
  const moved = <T extends { start: number; end: number }>(each: T): T => ({
    ...each,
    start: each.start - origin,
    end: each.end - origin,
  });
  const sentences = new Map(words.map(({ sentence }) => [sentence, moved(sentence)]));
  return words.map((word) => ({ ...moved(word), sentence: sentences.get(word.sentence)! }));
}

/** The overlays that a book has, and the recordings that nothing else plays. */
async function oldOverlaysOf({ archive, publication }: Book): Promise<Set<Item>> {
  const items = [...publication.items.values()];
  const overlays = items.filter(({ type }) => type === OVERLAY_TYPE);
  const playedIn = async (files: readonly Item[]): Promise<Set<string>> => {
    const paths = new Set<string>();
    for (const { path } of files.filter((file) => archive.has(file.path))) {
      const root = await treeOf(archive, path);
      for (const { attributes } of ["audio", "source", "a"].flatMap((name) => elementsNamed(root, name)))
        paths.add(resolve(attributes.src ?? attributes.href ?? "", path).path);
    }
    return paths;
  };
  const narration = await playedIn(overlays);
  const kept = await playedIn(overlays.length > 0 ? items.filter(({ type }) => /html/.test(type)) : []);
  return new Set([...overlays, ...items.filter(({ path }) => narration.has(path) && !kept.has(path))]);
}

/** A name for the new files' folder that no file or `id` of the book has. */
function freeFolderOf({ archive, publication }: Book): string {
  const names = `${archive.paths.join()} ${publication.source}`.toLowerCase();
  let folder = "speech";
  for (let count = 2; names.includes(folder); count++) folder = `speech${count}`;
  return folder;
}
