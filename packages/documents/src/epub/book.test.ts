import { expect, it } from "vitest";
import { bookOf } from "../fixtures/book.ts";
import { spansOf } from "../fixtures/read.ts";
import { readDocument } from "../index.ts";

const item = (href, title, inner = "") => `<li><a href="${href}">${title}</a>${inner && `<ol>${inner}</ol>`}</li>`;
const toc = (items) => `<nav epub:type="toc"><h1>Contents</h1><ol>${items}</ol></nav>`;

it("follows fallbacks, reads SVG pages, and warns of a page that it cannot read", async () => {
  const svg = (content) =>
    [`<svg xmlns="http://www.w3.org/2000/svg">${content}</svg>`, 'media-type="image/svg+xml"'] as const;
  const { text, warnings } = await readDocument(
    bookOf({
      files: {
        "a.png": ["", 'media-type="image/png" fallback="a.json"'],
        "a.json": ["{}", 'media-type="application/json" fallback="a.xhtml"'],
        "a.xhtml": "<p>Fallen back.</p>",
        "b.svg": svg('<title>No</title><text><tspan y="1">Drawn</tspan><tspan y="2">words.</tspan></text>'),
        "c.svg": svg("<desc>A boat.</desc><path/>"),
        "d.png": ["", 'media-type="image/png" fallback="d.png"'],
        "e.xhtml": '<img src="a.png" alt=""/>',
      },
      spine: ["a.png", "b.svg", "c.svg", "d.png", "e.xhtml"],
    }),
    { name: "b.epub" },
  );
  expect(text).toBe("Fallen back.\n\nDrawn words.\n\nA boat.");
  expect(warnings.map(({ message }) => message)).toEqual([
    "OPS/d.png in b.epub is image/png with no fallback, and is not read",
    "OPS/e.xhtml in b.epub has pictures but no text",
  ]);
});

it("reads the prose of the contents page, but not its lists", async () => {
  const nav = `<p>To the reader.</p><nav epub:type="toc"><p>Start anywhere.</p><ol>${item("a.xhtml", "One")}</ol></nav>`;
  const { text } = await readDocument(bookOf({ files: { "a.xhtml": "Tale" }, nav, spine: ["nav.xhtml", "a.xhtml"] }));
  expect(text).toBe("To the reader.\n\nStart anywhere.\n\nTale");
});

it("takes entries at the third level for chapters, but not the sections of a chapter", async () => {
  const at = (id, title, inner) => item(`a.xhtml#${id}`, title, inner);
  const nav = toc(
    at("v", "Volume I", at("p", "Book One", at("a", "The Storm", at("s", "Rain", "")) + at("b", "The Calm", ""))) +
      at("w", "Volume II", ""),
  );
  const body = [..."vpasbw"].map((id) => `<h2 id="${id}">${id}</h2>`).join("");
  const { chapters, blocks } = await readDocument(bookOf({ files: { "a.xhtml": body }, nav }));
  expect(chapters.map(({ title, text }) => `${title}: ${text}`)).toEqual([
    "Volume I: v",
    "Book One: p",
    "The Storm: a\n\ns",
    "The Calm: b",
    "Volume II: w",
  ]);
  expect(blocks.map(({ opens }) => opens)).toEqual([undefined, "chapter", "chapter", undefined, "chapter", "chapter"]);
});

it("tells what the book is, and which parts are about the edition", async () => {
  const document = await readDocument(
    bookOf({
      metadata: `<dc:title id="s">Sub</dc:title><dc:title id="t">Main</dc:title><meta refines="#t" property="title-type">main</meta>
        <dc:creator>Anon</dc:creator><dc:creator id="i">Studio</dc:creator><meta refines="#i" property="role">ill</meta>
        <dc:creator>Trad</dc:creator><dc:language>fr-CA</dc:language>`,
      files: {
        "c.png": ["PNG", 'media-type="image/png" properties="cover-image"'],
        "a.xhtml":
          '<section id="pg-header">Free</section><p>Tale</p><section epub:type="colophon">Set in type</section><p>More</p>',
        "b.xhtml": "<p>All rights</p>",
      },
      nav: `${toc(item("a.xhtml", "One"))}<nav epub:type="landmarks"><a epub:type="copyright-page" href="b.xhtml">C</a></nav>`,
    }),
  );
  expect(document).toMatchObject({
    title: "Main",
    author: "Anon, Trad",
    language: "fr-CA",
    cover: { type: "image/png" },
  });
  expect(new TextDecoder().decode(document.cover.data)).toBe("PNG");
  expect(
    document.chapters.map(({ text, matter, start }) => [text, matter, document.source.startsWith(text, start)]),
  ).toEqual([
    ["Free", "imprint", true],
    ["Tale", undefined, true],
    ["Set in type", "colophon", true],
    ["More", undefined, true],
    ["All rights", "licence", true],
  ]);
});

it("follows `ssml:ph`, and sheets that import others", async () => {
  const css = (text) => [text, 'media-type="text/css"'] as const;
  const document = await readDocument(
    bookOf({
      files: {
        "a.css": css('@import url("b.css");'),
        "b.css": css('@import "a.css"; [epub|type~="note"] { display: none }'),
        "a.xhtml": `<link rel="stylesheet" href="a.css"/><p xmlns:s="http://www.w3.org/2001/10/synthesis" s:alphabet="x-sampa">
          <b s:ph="tQm">Thom</b><i epub:type="note">no</i></p>`,
      },
    }),
  );
  expect([document.text, spansOf(document)]).toEqual([
    "Thom",
    [["Thom", { say: { phones: "tQm", alphabet: "x-sampa" } }]],
  ]);
});
