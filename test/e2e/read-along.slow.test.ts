import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, it } from "vitest";
import { bookOf } from "../../packages/documents/src/fixtures/book.ts";
import { onPath } from "../browser/chromium.ts";
import { workplace } from "./command.ts";

const EPUBCHECK = onPath(["epubcheck"]);

const EPUB_3 = bookOf({
  files: {
    "a.xhtml": "<h1>One</h1><p>The ferry left. <i>It was late. We</i> ran.</p><ol><li>Pay $3. Go.</li></ol>",
    "b.xhtml": "<h1>Two</h1><p>“Where are we?” he asked.</p>",
  },
});

/** A book as tools wrote them before EPUB 3. */
function epub2() {
  const files = {
    "OPS/book.opf": `<package xmlns="http://www.idpf.org/2007/opf" version="2.0" unique-identifier="id">
      <metadata xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:opf="http://www.idpf.org/2007/opf"><dc:title>Tales</dc:title>
      <dc:identifier id="id" opf:scheme="URI">tales</dc:identifier><dc:language>en</dc:language>
      <dc:creator opf:role="aut" opf:file-as="Anon">Anon</dc:creator>
      <dc:date opf:event="publication">2001</dc:date><dc:date opf:event="conversion">2002</dc:date></metadata>
      <manifest><item id="a" href="a.html" media-type="application/xhtml+xml"/>
      <item id="ncx" href="toc.ncx" media-type="application/x-dtbncx+xml"/></manifest>
      <spine toc="ncx"><itemref idref="a"/></spine></package>`,
    "OPS/toc.ncx": `<ncx xmlns="http://www.daisy.org/z3986/2005/ncx/" version="2005-1"><head><meta name="dtb:uid" content="tales"/></head>
      <docTitle><text>Tales</text></docTitle><navMap><navPoint id="n" playOrder="1"><navLabel><text>One</text></navLabel>
      <content src="a.html"/></navPoint></navMap></ncx>`,
    "OPS/a.html": `<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.1//EN" "http://www.w3.org/TR/xhtml11/DTD/xhtml11.dtd">
      <html xmlns="http://www.w3.org/1999/xhtml"><head><title></title>
      <meta http-equiv="Content-Type" content="application/xhtml+xml; charset=utf-8"/></head>
      <body><p>The caf&eacute; shut.&nbsp;We left.</p></body></html>`,
  };
  const { mimetype, "META-INF/container.xml": container } = unzipSync(EPUB_3);
  return zipSync({
    mimetype: [mimetype, { level: 0 }],
    "META-INF/container.xml": container,
    ...Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)])),
  });
}

it.skipIf(!EPUBCHECK && !process.env.CI).each([
  { version: 3, bytes: EPUB_3, clips: 7 },
  { version: 2, bytes: epub2(), clips: 2 },
])("makes a read-along book of EPUB $version that epubcheck finds no error in", ({ bytes, clips }) => {
  const { path, syntagm } = workplace();
  writeFileSync(path("book.epub"), bytes);
  expect(syntagm(["say", "-f", "book.epub", "-o", "along.epub"]).stderr).not.toMatch(/warning/);
  expect(existsSync(path("along.epub.parts"))).toBe(false);
  const files = unzipSync(readFileSync(path("along.epub")));
  expect(strFromU8(files["OPS/speech/1.smil"]).match(/<par>/g)).toHaveLength(clips);
  // Debian's command is a link to the jar.
  const report = spawnSync("java", ["-XX:TieredStopAtLevel=1", "-jar", EPUBCHECK, path("along.epub")], {
    encoding: "utf8",
  });
  expect(report.stderr + report.stdout).toMatch(/Messages: 0 fatals \/ 0 errors/);
});

it("refuses what cannot make one, before any speech is made", () => {
  const { path, run } = workplace();
  writeFileSync(path("book.epub"), EPUB_3);
  const fault = (...args) => run(["say", ...args]).stderr;
  expect(fault("Hello", "-o", "a.epub")).toMatch(/give -f an EPUB file/);
  expect(fault("-f", "book.epub", "-o", "a.epub", "--format", "opus")).toMatch(/is MP3/);
  expect(fault("-f", "book.epub", "-o", "book.epub")).toMatch(/book.epub/);
  expect(new Uint8Array(readFileSync(path("book.epub")))).toEqual(EPUB_3);
});
