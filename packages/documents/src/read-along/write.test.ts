import { inSource } from "@syntagm/passages";
import { strFromU8, unzipSync } from "fflate";
import { expect, it } from "vitest";
import { book, bookOf } from "../fixtures/book.ts";
import { readDocument, writeReadAlong } from "../index.ts";

/** The book with overlays, as if each word took a second. */
async function narrated(bytes) {
  const chapters = (await readDocument(bytes)).chapters.map((chapter) => {
    const heard = (pattern) =>
      Array.from(chapter.text.matchAll(pattern), ({ 0: text, index }, startTime) => ({
        ...inSource(chapter, { start: index, end: index + text.length }),
        startTime,
      }));
    const words = heard(/\w+/g);
    return { mp3: new Blob(["MP3"]), duration: words.length, words, sentences: heard(/\w[^.\n]*\.?”?/g) };
  });
  const { readable, writable } = new TransformStream();
  const [written] = await Promise.all([
    new Response(readable).arrayBuffer(),
    writeReadAlong(bytes, chapters, writable),
  ]);
  const result = new Uint8Array(written);
  const files = Object.entries(unzipSync(result)).map(([path, data]) => [path, strFromU8(data)]);
  return { result, files: Object.fromEntries(files) };
}

const clipsIn = (smil) =>
  Array.from(
    smil.matchAll(/#([\w-]+)".*?Begin="00:00:(\d+).*?End="00:00:(\d+)/g),
    ([, id, begin, end]) => `${id} ${+begin}-${+end}`,
  );

it.each([
  [
    '<h1 id="t">A title</h1><p>One <i>two</i>.</p>',
    "",
    '<h1 id="t">A title</h1><p id="#1">One <i>two</i>.</p>',
    "t 0-2,#1 2-4",
  ],
  [
    "<p>A <b>b</b> &amp; c. “<i>D</i> e.”</p>",
    "",
    '<p><span id="#1">A <b>b</b> &amp; c.</span> “<span id="#2"><i>D</i> e.”</span></p>',
    "#1 0-3,#2 3-5",
  ],
  [
    "<p>A <i>b. C</i> d.</p>",
    "",
    '<p><span id="#1">A </span><i><span id="#2">b.</span> <span id="#3">C</span></i><span id="#4"> d.</span></p>',
    "#1 0-1,#2 1-2,#3 2-3,#4 3-4",
  ],
  [
    '<p id="sentence-1">A. “B.”</p>',
    "span{color:red}",
    '<p id="#1"><span id="#2" style="all: unset">A.</span> <span id="#3" style="all: unset">“B.”</span></p>',
    "#2 0-1,#3 1-2",
  ],
  [
    "<p>A. B <i>c</i></p>",
    "p>i{color:red}",
    '<p><span id="#1">A.</span> <span id="#2">B </span><i id="#3">c</i></p>',
    "#1 0-1,#2 1-2,#3 2-3",
  ],
  ["<p><i>A</i>. B.</p>", "i:first-child{color:red}", '<p id="#1"><i>A</i>. B.</p>', "#1 0-2"],
  ["<p><![CDATA[A. B.]]></p>", "", '<p id="#1"><![CDATA[A. B.]]></p>', "#1 0-2"],
])("marks the sentences of %s, under the style %j", async (body, css, marked, clips) => {
  const bytes = bookOf({ files: { "a.xhtml": body, "a.css": [css, 'media-type="text/css"'] } });
  const { files, result } = await narrated(bytes);
  expect(/<body>(.*)<\/body>/s.exec(files["OPS/a.xhtml"])[1].replaceAll("sentence-", "#")).toBe(marked);
  expect(clipsIn(files["OPS/speech/1.smil"]).join().replaceAll("sentence-", "#")).toBe(clips);
  expect(files["OPS/a.css"]).toBe(css);
  expect((await readDocument(result)).text).toBe((await readDocument(bytes)).text);
});

it("replaces the overlays that a book has", async () => {
  const once = await narrated(bookOf({ files: { "a.xhtml": "<p>One. Two.</p>" } }));
  const { files } = await narrated(once.result);
  expect(Object.keys(files).filter((path) => /smil|mp3/.test(path))).toEqual([
    "OPS/speech2/1.mp3",
    "OPS/speech2/1.smil",
  ]);
  expect(files["OPS/book.opf"].match(/media:duration|media:active-class|media-overlay=/g)).toHaveLength(4);
  expect(files["OPS/a.xhtml"]).toBe(once.files["OPS/a.xhtml"]);
});

it("makes EPUB 3 of EPUB 2, with the same chapters, and times a page that two of them share", async () => {
  const { files, result } = await narrated(book(2));
  const chaptersOf = async (bytes) => (await readDocument(bytes)).chapters.map(({ title, text }) => [title, text]);
  expect(await chaptersOf(result)).toEqual(await chaptersOf(book(2)));
  expect(files["OPS/book.opf"]).toMatch(/version="3.0".*dcterms:modified.*properties="nav"/s);
  expect(files["OPS/speech/3.smil"].match(/\d\.mp3/g)).toEqual(["2.mp3", "3.mp3"]);
  expect(files["OPS/speech/1.smil"]).toContain('src="../text/z%20z.xhtml#');
});
