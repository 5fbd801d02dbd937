// How well the article of a web page is found, on the test pages of Mozilla's Readability.
// Usage: npx tsx bench/documents/article.ts READABILITY/test/test-pages [first|second] [--each] [--whole-page]
// The rule is tuned on the first half of the pages, by name, and scored on the second.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { decodeHTML } from "entities/decode";
import { readDocument } from "../../packages/documents/src/index.ts";
import { foundIn, median, shareOf, wordsOf } from "./words.ts";

const [folder = "", half = "second"] = process.argv.slice(2);
const all = readdirSync(folder).sort();
const names = half === "first" ? all.slice(0, all.length >> 1) : all.slice(all.length >> 1);

/** The expected article is read by none of the code that is measured. */
const articleOf = (html: string): string[] =>
  wordsOf(decodeHTML(html.replace(/<\/?(?:a|b|i|em|strong|span|code|small|u)\b[^>]*>/g, "").replace(/<[^>]*>/g, " ")));

/** How many words come before the first five of the article that are read in a row. */
function wordsBefore(article: readonly string[], read: readonly string[]): number {
  const text = ` ${read.join(" ")} `;
  for (let at = 0; at < article.length; at++) {
    const index = text.indexOf(` ${article.slice(at, at + 5).join(" ")} `);
    if (index >= 0) return wordsOf(text.slice(0, index)).length;
  }
  return read.length;
}

const pages = [];
for (const name of names) {
  const file = (part: string): string => readFileSync(join(folder, name, `${part}.html`), "utf8");
  const options = { name: "source.html", wholePage: process.argv.includes("--whole-page") } as const;
  const read = wordsOf((await readDocument(file("source"), options)).text);
  const article = articleOf(file("expected"));
  const page = {
    before: wordsBefore(article, read),
    kept: shareOf(foundIn(article, read)),
    own: shareOf(foundIn(read, article)),
  };
  pages.push(page);
  if (process.argv.includes("--each")) console.log(name, page.before, page.kept.toFixed(2), page.own.toFixed(2));
}
console.log(`Words before the article, at the median: ${median(pages.map(({ before }) => before))}`);
console.log(
  `Pages that keep 95% of the article: ${pages.filter(({ kept }) => kept >= 0.95).length} of ${pages.length}`,
);
console.log(
  `Words read that are the article's, at the median: ${(100 * median(pages.map(({ own }) => own))).toFixed(0)}%`,
);
