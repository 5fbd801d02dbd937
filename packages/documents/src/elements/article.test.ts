import { expect, it } from "vitest";
import { textOf } from "../fixtures/read.ts";

const prose = (word) =>
  `${word} ran along the quay in the rain, and the boats stayed at their moorings until the wind had dropped.`;
const paragraphs = (...words) => words.map((word) => `<p>${prose(word)}</p>`).join("");
const links = '<ul><li><a href="/a">Home</a><li><a href="/b">Sport</a></ul>';
/** The first word of each block. */
const read = async (html, options = {}) =>
  (await textOf(html, "a.html", options)).replace(/(\w+)[^|]*(?:\| |$)/g, "$1 ").trim();

it("reads the main content, or with `wholePage` all that is shown", async () => {
  const page = `<a href="#m">Skip</a><nav>${links}</nav><main id="m"><p>Bridge open.</p></main><footer>Privacy</footer>`;
  expect(await read(page)).toBe("Bridge");
  expect(await read(page, { wholePage: true })).toBe("Skip Home Sport Bridge Privacy");
});

it("finds an article that nothing marks, with its title, and with the parts that an advertisement cuts off", async () => {
  const page = `<div>${links}<span>Tuesday</span></div><div><h1>Title</h1>${links}</div>
    <div><div class=text>${paragraphs("One", "Two", "Three", "Four")}<div class=share>${links}</div></div>
    <div class=ad>Buy</div><div class=text><p>Five</p></div></div>
    <div id=comments>${paragraphs("Nice")}<a href=r>Reply</a></div><div>${links}</div>`;
  expect(await read(page)).toBe("Title One Two Three Four Five");
});

it("keeps an article's own header and footer", async () => {
  const page = `<header><h1><a href="/">Site</a></h1></header><article><header><h2>Title</h2></header>${paragraphs("One")}<footer>Notes</footer></article>`;
  expect(await read(page)).toBe("Title One Notes");
});

it.each([
  [`<div>Draft</div><div>${paragraphs("One", "Two")}</div><div>End</div>`, "Draft One Two End"],
  [`<h2>Head</h2><p>Short</p><div>${paragraphs("One")}</div><p>See <a href=b>this</a>`, "Head Short One See"],
  [`<nav>${links}</nav><div class="has-sidebar">${paragraphs("One")}<a href=b>More</a></div>`, "One More"],
  [`<nav>${links}</nav>`, "Home Sport"],
])("loses nothing of a page that is all article: %#", async (page, expected) =>
  expect(await read(page)).toBe(expected),
);
