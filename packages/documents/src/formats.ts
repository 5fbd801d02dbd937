// What a program needs to know before it loads any parser.

/** The kinds of document that can be read. */
export const DOCUMENT_FORMATS = ["html", "markdown", "epub", "srt", "vtt"] as const;

/** A kind of document. */
export type DocumentFormat = (typeof DOCUMENT_FORMATS)[number];

/** A book is mostly pictures, which are never unpacked. */
export const MAX_FILE_BYTES = 500_000_000;

/** The format that a file's extension stands for. */
export function formatOfName(name: string): DocumentFormat | undefined {
  const extension = name.slice(name.lastIndexOf(".")).toLowerCase();
  if (/^\.x?html?$/.test(extension)) return "html";
  return extension === ".md" ? "markdown" : DOCUMENT_FORMATS.find((format) => `.${format}` === extension);
}
