// The entry `syntagm/documents`.

import { firstIndex, PassageWriter, partOf } from "@syntagm/passages";
import { decodeText } from "@syntagm/text-files/encoding";
import { checkDocumentLength } from "@syntagm/text-files/limits";
import { SyntagmError, type Warning } from "@syntagm/utterance";
import type { About, Matter } from "./about.ts";
import { codePagesOf } from "./code-pages.ts";
import type { DocumentText, SubtitleCue } from "./document-text.ts";
import type { ChapterStart } from "./epub/chapters.ts";
import { DOCUMENT_FORMATS, type DocumentFormat, formatOfName, MAX_FILE_BYTES } from "./formats.ts";
import type { ReadAlongChapter, ReadAlongOptions } from "./read-along/types.ts";

export type { Cover } from "./about.ts";
export type { DocumentText } from "./document-text.ts";
export type { DocumentFormat } from "./formats.ts";
export type { ReadAlongChapter, ReadAlongOptions };

/** UTF-8 takes at most this many bytes for a UTF-16 code unit. */
const MAX_CHARACTER_BYTES = 3;
const MAX_FALLBACK_TITLE = 60;

/** How to read a document. */
export interface DocumentOptions {
  /** Without it, the extension of `name` tells the format, or else the content does. */
  readonly format?: DocumentFormat | undefined;
  /** The file's name, which errors mention. A `File` has its own. */
  readonly name?: string | undefined;
  /** A label such as `shift_jis`, where the encoding is not found by itself. */
  readonly encoding?: string | undefined;
  /** The ISO 639-1 code, which helps to find the encoding. */
  readonly language?: string | undefined;
  /** Has each subtitle spoken at its time, and faster where it would overrun. */
  readonly keepTimes?: boolean | undefined;
  /** Reads all that a web page shows, with its menus, banners and footers, in place of its article. */
  readonly wholePage?: boolean | undefined;
}

/** A chapter of a book, which can be spoken by itself. */
export interface Chapter extends DocumentText {
  /** From the contents page, or else the chapter's first words. It is the book's own text: do not use it as a path. */
  readonly title: string;
  /** Where its first word is in the document's `source`. */
  readonly start: number;
  /** Set if the book marks it as being about the edition. The whole document has its text all the same. */
  readonly matter?: Matter;
}

/** A document that is ready to be spoken. */
export interface SpeechDocument extends DocumentText, About {
  readonly format: DocumentFormat;
  /** What the offsets in timings and warnings point into: the decoded file, or a book's pages one after another. */
  readonly source: string;
  /** A book's chapters that have any text. Any other document is one chapter. */
  readonly chapters: readonly Chapter[];
  /** What could not be read, such as a page that is only a picture. */
  readonly warnings: readonly Warning[];
}

/** Reads HTML, Markdown, EPUB, SRT or WebVTT from its content. Nothing that it links to is fetched. */
export async function readDocument(
  content: string | Uint8Array | ArrayBuffer | Blob,
  options: DocumentOptions = {},
): Promise<SpeechDocument> {
  const { name = (content as Partial<File> | undefined)?.name ?? "the document" } = options;
  const { keepTimes = false, wholePage = false } = options;
  const data = typeof content === "string" ? content : await bytesOf(content, name);
  const opening = typeof data === "string" ? data.slice(0, 1024) : new TextDecoder().decode(data.subarray(0, 1024));
  if (opening.startsWith("%PDF-")) throw new SyntagmError(`${name} is a PDF: save it as plain text, HTML or EPUB`);
  const format = options.format ?? formatOfName(name) ?? formatOfContent(opening);
  if (!DOCUMENT_FORMATS.includes(format))
    throw new SyntagmError(`format must be one of ${DOCUMENT_FORMATS.join(", ")}, not ${JSON.stringify(format)}`);
  if (keepTimes && format !== "srt" && format !== "vtt")
    throw new SyntagmError(`only subtitles have times to keep, and ${name} is read as ${format}`);

  const writer = new PassageWriter();
  let about: About = { title: "", author: "", language: "" };
  let source: string;
  let starts: readonly ChapterStart[] | undefined;
  let cues: readonly SubtitleCue[] = [];
  let warnings: readonly Warning[] = [];
  if (format === "epub") {
    if (typeof data === "string") throw new SyntagmError("give an EPUB book as its bytes, not as a string or a path");
    if (!opening.startsWith("PK")) throw new SyntagmError(`${name} is not an EPUB book: it is no ZIP archive`);
    ({ about, source, starts, warnings } = await (await import("./epub/book.ts")).readBook(data, name, writer));
  } else {
    source = await sourceOf(data, name, options);
    if (format === "html") about = await (await import("./markup/page.ts")).readPage(source, name, writer, wholePage);
    else if (format === "markdown") about = (await import("./markdown/read.ts")).readMarkdown(source, name, writer);
    else ({ cues, warnings } = (await import("./subtitles/read.ts")).readSubtitles(source, name, writer, keepTimes));
  }
  const written = { ...writer.finish(), ...(keepTimes && { cues }) };
  if (written.text === "")
    throw new SyntagmError(`${name} has no text to speak${warnings[0] ? `: ${warnings[0].message}` : ""}`);
  const whole = starts ? divided(written, starts) : written;
  const chapters = starts ? chaptersOf(whole, starts) : [{ ...whole, title: about.title, start: whole.sourceMap[1]! }];
  return { ...whole, ...about, format, source, chapters, warnings };
}

/** Writes a copy of an EPUB book that plays the speech of its chapters, and marks each sentence as it is heard. */
export async function writeReadAlong(
  book: Uint8Array | ArrayBuffer | Blob,
  chapters: readonly ReadAlongChapter[],
  output: WritableStream<Uint8Array>,
  options: ReadAlongOptions = {},
): Promise<void> {
  const bytes = await bytesOf(book, options.name ?? "the book");
  await (await import("./read-along/write.ts")).writeOverlays(bytes, chapters, output, options);
}

async function bytesOf(content: Uint8Array | ArrayBuffer | Blob, name: string): Promise<Uint8Array> {
  const isBlob = content instanceof Blob;
  const size = isBlob ? content.size : content?.byteLength;
  if (typeof size !== "number") throw new SyntagmError("a document must be a string, bytes or a Blob");
  if (size > MAX_FILE_BYTES) throw new SyntagmError(`${name} is larger than ${MAX_FILE_BYTES / 1e6} MB`);
  if (ArrayBuffer.isView(content)) return new Uint8Array(content.buffer, content.byteOffset, size);
  return new Uint8Array(isBlob ? await content.arrayBuffer() : content);
}

/** Markdown is the format that any text fits. */
function formatOfContent(opening: string): DocumentFormat {
  if (opening.startsWith("PK\x03\x04")) return "epub";
  if (/^\s*WEBVTT/.test(opening)) return "vtt";
  if (/^\s*\d+\s+\d+:[\d:.,]+ *-->/.test(opening)) return "srt";
  return /^\s*<[!?a-z]/i.test(opening) ? "html" : "markdown";
}

async function sourceOf(
  data: string | Uint8Array,
  name: string,
  { encoding, language }: DocumentOptions,
): Promise<string> {
  checkDocumentLength(data.length / MAX_CHARACTER_BYTES, name);
  const source =
    typeof data === "string" ? data : await decodeText(data, { name, encoding, codePages: codePagesOf(language) });
  checkDocumentLength(source.length, name);
  return source;
}

/** The text with the first block of each chapter marked. */
function divided(whole: DocumentText, starts: readonly ChapterStart[]): DocumentText {
  const blocks = [...whole.blocks];
  for (const { at } of starts) {
    const first = firstIndex(blocks.length, (index) => blocks[index]!.start >= at);
    if (first > 0 && first < blocks.length) blocks[first] = { ...blocks[first]!, opens: "chapter" };
  }
  return { ...whole, blocks };
}

function chaptersOf(whole: DocumentText, starts: readonly ChapterStart[]): Chapter[] {
  return starts.flatMap(({ title, at, matter }, index) => {
    const part = partOf(whole, at, starts[index + 1]?.at ?? whole.text.length);
    if (part.text === "") return [];
    const firstWords = part.text.slice(0, MAX_FALLBACK_TITLE).split("\n")[0]!;
    return { ...part, title: title ?? firstWords, start: part.sourceMap[1]!, ...(matter && { matter }) };
  });
}
