// Documents as the command's input. The parsers are loaded only once one is given.
import { createReadStream, statSync } from "node:fs";
import type { SpeechDocument } from "@syntagm/documents";
import { DOCUMENT_FORMATS, type DocumentFormat, formatOfName, MAX_FILE_BYTES } from "@syntagm/documents/formats";
import { SyntagmError, type Warning } from "@syntagm/engine";
import { LANGUAGES } from "@syntagm/engine/internal";
import { fileFault } from "@syntagm/files";
import type { Language } from "@syntagm/linguistic";
import { Option } from "commander";
import type { SpeechFlags } from "./flags.ts";
import { inputName, readInput, stdin, type TextFlags, typedText } from "./input.ts";
import { tell, warningsAbout } from "./messages.ts";

/** The flags that decide whether the input is a document, and how it is read. */
export interface DocumentFlags extends TextFlags {
  readonly inputFormat?: DocumentFormat | "text";
  readonly keepTimes?: boolean;
  readonly wholePage?: boolean;
  readonly ssml?: boolean | undefined;
  readonly eachLine?: boolean;
}

/** The flags that say how a document is read. */
export function documentFlags(): Option[] {
  return [inputFormatFlag(), new Option("--whole-page", "read all of a web page, not only its article")];
}

function inputFormatFlag(): Option {
  return new Option("--input-format <name>", "what the text is, where the extension of -f does not tell")
    .choices(["text", ...DOCUMENT_FORMATS])
    .argParser((name) => {
      const format = name === "text" ? name : formatOfName(`.${name}`);
      if (format) return format;
      throw new SyntagmError(`--input-format must be one of text, ${DOCUMENT_FORMATS.join(", ")}, not "${name}"`);
    });
}

/** The flags, with `--ssml` added for a file whose name says so. */
export function withSsmlByName<Flags extends DocumentFlags>(flags: Flags): Flags {
  const { file = "", inputFormat, eachLine } = flags;
  return /\.ssml$/i.test(file) && !inputFormat && !eachLine ? { ...flags, ssml: true } : flags;
}

/** The input's format, or undefined for plain text. `--ssml` and `--each-line` take a file as it is, whatever its name. */
export function documentFormatOf(flags: DocumentFlags): DocumentFormat | undefined {
  const { inputFormat, file = "", keepTimes, ssml, eachLine } = flags;
  const named = inputFormat ?? (ssml || eachLine ? undefined : formatOfName(file));
  const format = named === "text" ? undefined : named;
  if (format && (ssml || eachLine))
    throw new SyntagmError(`${ssml ? "--ssml" : "--each-line"} cannot be used with --input-format ${format}`);
  if (keepTimes && format !== "srt" && format !== "vtt")
    throw new SyntagmError("--keep-times needs subtitles: give an .srt or .vtt file, or --input-format srt");
  return format;
}

/** What is loaded to read a text with. */
interface WithLanguage {
  readonly language: Language;
}

/** The whole of what the user gave, as a document or as plain text, with what was loaded for its language. */
export async function readWhole<Loaded extends WithLanguage>(
  words: readonly string[],
  flags: DocumentFlags & Pick<SpeechFlags, "voice" | "language">,
  load: (tag: string | undefined) => Promise<Loaded>,
): Promise<readonly [SpeechDocument | string, Loaded]> {
  const format = documentFormatOf(flags);
  if (format) return openDocumentWith(words, format, flags, load);
  const loaded = await load(flags.language);
  return [await readInput(words, { ...flags, codePages: loaded.language.codePages }), loaded];
}

/**
 * Reads the document that the user gave, and has its language loaded: that of the flags or their voice, or else the one
 * that a book or a page states.
 */
export async function openDocumentWith<Loaded extends WithLanguage>(
  words: readonly string[],
  format: DocumentFormat,
  flags: DocumentFlags & Pick<SpeechFlags, "voice" | "language">,
  load: (tag: string | undefined) => Promise<Loaded>,
): Promise<readonly [SpeechDocument, Loaded]> {
  const isFree = flags.voice === undefined && flags.language === undefined && (format === "epub" || format === "html");
  const asked = isFree ? undefined : await load(flags.language);
  const document = await openDocument(words, format, { ...flags, language: asked?.language.code });
  const code = /^(?!und|mul|zxx)[a-z]{2,3}\b/.exec(document.language.toLowerCase())?.[0];
  const isKnown = code !== undefined && LANGUAGES.includes(code);
  // Hours of another language's sounds are no use to anyone.
  if (isFree && code && !isKnown && format === "epub")
    throw new SyntagmError(
      `the book says that it is in "${document.language}", and the languages are ${LANGUAGES.join(", ")}: give --language to read it as one of them`,
    );
  const loaded = asked ?? (await load(isKnown ? document.language : undefined));
  const spoken = loaded.language.code;
  if (code && code !== spoken && flags.language === undefined)
    tell(`warning: the text says that it is in "${document.language}", and the voice speaks "${spoken}"`);
  return [document, loaded];
}

async function openDocument(
  words: readonly string[],
  format: DocumentFormat,
  flags: DocumentFlags & { readonly language: string | undefined },
): Promise<SpeechDocument> {
  const { file = "-", encoding, language, keepTimes, wholePage } = flags;
  const typed = typedText(words, flags);
  const name = typed === undefined ? inputName(file) : "the text";
  const content = typed ?? (await bytesOf(file, name));
  const { readDocument } = await import("@syntagm/documents");
  const document = await readDocument(content, { format, name, encoding, language, keepTimes, wholePage });
  for (const { message } of document.warnings) tell(`warning: ${message}`);
  return document;
}

async function bytesOf(path: string, name: string): Promise<Uint8Array> {
  const checkSize = (size: number): void => {
    if (size > MAX_FILE_BYTES) throw new SyntagmError(`${name} is larger than ${MAX_FILE_BYTES / 1e6} MB`);
  };
  const pieces: Buffer[] = [];
  let size = 0;
  try {
    if (path !== "-") checkSize(statSync(path).size);
    for await (const piece of path === "-" ? stdin() : createReadStream(path)) {
      size += piece.length;
      checkSize(size);
      pieces.push(piece);
    }
  } catch (error) {
    throw fileFault("read", name, error);
  }
  if (size === 0) throw new SyntagmError(`${name} is empty`);
  return Buffer.concat(pieces);
}

/** Reports the warnings about a document, each with its line, or in a book with its chapter. */
export function warningsAboutDocument({ format, source, chapters }: SpeechDocument): (warning: Warning) => void {
  if (format !== "epub") return warningsAbout(source);
  return ({ message, start }) => {
    const upTo = chapters.filter(({ sourceMap: [, first = 0] }, index) => index === 0 || first <= start);
    // As in `--list-chapters`, an imprint, a colophon or a licence has no number.
    const place = upTo.at(-1)!.matter ?? `chapter ${upTo.filter(({ matter }) => !matter).length}`;
    tell(`warning: ${place}: ${message}`);
  };
}
