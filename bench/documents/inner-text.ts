// Is every word that Chromium shows of a page read? The pages run no script, and nothing is fetched for them.
// Usage: npx tsx bench/documents/inner-text.ts FILE.html...
import { readFileSync } from "node:fs";
import { readDocument } from "../../packages/documents/src/index.ts";
import { launch } from "../../test/browser/chromium.ts";
import { wordsOf } from "./words.ts";

const browser = await launch();
const page = await browser.newPage({ offline: true });
await page.route("**", (route) => route.abort());
let [shownWords, lostWords] = [0, 0];
try {
  for (const file of process.argv.slice(2)) {
    const html = readFileSync(file, "utf8");
    const inert = await page.evaluate((source) => {
      const { documentElement } = new DOMParser().parseFromString(source, "text/html");
      for (const active of documentElement.querySelectorAll("script, iframe, link, meta, noscript")) active.remove();
      for (const element of [documentElement, ...documentElement.querySelectorAll("*")])
        for (const name of element.getAttributeNames()) if (/^(?:on|src)/.test(name)) element.removeAttribute(name);
      // A closed menu shows one of its options, though `innerText` has them all.
      for (const option of documentElement.querySelectorAll("option:not(:checked)")) option.remove();
      return documentElement.outerHTML;
    }, html);
    await page.setContent(`<!doctype html>${inert}`);
    // biome-ignore lint/performance/useDomNodeTextContent: what the layout shows is the point
    const shown = await page.evaluate(() => document.body.innerText);
    const counts = new Map<string, number>();
    const { text } = await readDocument(html, { name: file, wholePage: true });
    for (const word of wordsOf(text)) counts.set(word, (counts.get(word) ?? 0) + 1);
    // `innerText` runs the links of a menu into one word.
    const letters = wordsOf(text).join("");
    const isRunTogether = (word: string): boolean => !counts.has(word) && letters.includes(word);
    const lost = wordsOf(shown).filter(
      (word) => !isRunTogether(word) && counts.set(word, (counts.get(word) ?? 0) - 1).get(word)! < 0,
    );
    shownWords += wordsOf(shown).length;
    lostWords += lost.length;
    if (lost.length > 0) console.log(`${file}: ${lost.length}: ${[...new Set(lost)].slice(0, 12).join(" ")}`);
  }
} finally {
  await browser.close();
}
console.log(`${lostWords} of ${shownWords} words that are shown are not read`);
