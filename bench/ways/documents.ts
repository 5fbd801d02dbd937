import { strToU8, zipSync } from "fflate";

const linesOf = (text: string): string[] => text.trim().split(/\n+/);
const paragraphsOf = (text: string): string =>
  linesOf(text)
    .map((line) => `<p>${line.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</p>`)
    .join("\n");
const pageOf = (text: string): string =>
  `<html xmlns="http://www.w3.org/1999/xhtml" lang="en"><head><title>Text</title></head><body>${paragraphsOf(text)}</body></html>`;
const clockAt = (seconds: number): string => new Date(1000 * seconds).toISOString().slice(11, 23);
const cuesOf = (text: string, point: string): string =>
  linesOf(text)
    .map((line, i) => `${i + 1}\n${`${clockAt(60 * i)} --> ${clockAt(60 * i + 59)}`.replaceAll(".", point)}\n${line}\n`)
    .join("\n");

const CONTAINER = `<container version="1.0" xmlns="urn:oasis:names:tc:opendocument:xmlns:container"><rootfiles>
<rootfile full-path="book.opf" media-type="application/oebps-package+xml"/></rootfiles></container>`;
const PACKAGE = `<package xmlns="http://www.idpf.org/2007/opf" version="3.0"><metadata/><manifest>
<item id="a" href="a.xhtml" media-type="application/xhtml+xml"/></manifest><spine><itemref idref="a"/></spine></package>`;

/** A text in each format that the command reads, by the format's extension. */
export const DOCUMENTS: Readonly<Record<string, (text: string) => string | Uint8Array>> = {
  ssml: (text) => `<speak>${paragraphsOf(text)}</speak>`,
  html: pageOf,
  md: (text) => linesOf(text).join("\n\n"),
  epub: (text) =>
    zipSync({
      mimetype: [strToU8("application/epub+zip"), { level: 0 }],
      "META-INF/container.xml": strToU8(CONTAINER),
      "book.opf": strToU8(PACKAGE),
      "a.xhtml": strToU8(pageOf(text)),
    }),
  srt: (text) => cuesOf(text, ","),
  vtt: (text) => `WEBVTT\n\n${cuesOf(text, ".")}`,
};
