import { inSource } from "@syntagm/passages";
import fc from "fast-check";
import { zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { book, TITLES } from "./fixtures/book.ts";
import { wordsInSource } from "./fixtures/read.ts";
import { readDocument } from "./index.ts";

const blocks = async (content, format) => (await readDocument(content, { format })).text.split("\n\n");

describe("HTML", () => {
  it.each([
    [
      "<h1>Title</h1>Text<ul><li>One<li>Two</ul><table><tr><td>A<td>B</table>",
      ["Title", "Text", "One", "Two", "A", "B"],
    ],
    ["<p>un<b>believ</b>able\r\n\r\n  news &amp; a < b", ["unbelievable news & a < b"]],
    [
      "<title>T</title><script>if (a<b) x('</p>')</script><style>p{}</style><!-- c -->Hi<svg><text>s</text></svg>",
      ["Hi s"],
    ],
    ['a <p hidden>x<b>y</b></p><i style="color:red; DISPLAY: none">z</i><i aria-hidden="true">z</i>b', ["a b"]],
    ["<style>.x,#y{display:none}@media print{.z{display:none}}</style><p class='a x'>1<p id=y>2<p class=z>3", ["3"]],
    [
      "<style>.tab,.wide,.ink{display:none}div.tab.on{display:block}@media(min-width:9em){.wide{display:flex}}@media print{.ink{display:block}}</style><div class='tab on'>1</div><p class=wide>2<p class=ink>3",
      ["1", "2"],
    ],
    ["<a>Home</a><a>About</a> <del>old</del><ins>new</ins> <a>link</a>s", ["Home About old new links"]],
    [
      "<math><mfrac><mrow><mi>a</mi><mo>+</mo><msup><mi>x</mi><mn>2</mn></msup></mrow><msqrt><mn>3</mn></msqrt></mfrac></math>",
      ["\\frac{a + x^{2}}{\\sqrt{3}}"],
    ],
    ["<pre>one\ntwo</pre>a<br>b<br><br>c", ["one\ntwo", "a\nb", "c"]],
    ['Use &lt;div&gt;<img alt="a cat" src="cat.png">here', ["Use <div> a cat here"]],
    ["10<sup>3</sup>, 2<sup>&minus;10</sup>, 1<sup>st</sup>, <sup>1</sup>/<sub>2</sub>", ["10³, 2⁻¹⁰, 1st, 1/2"]],
    [
      '<h2>War<a class="headerlink">¶</a></h2>In 1914<sup class="reference">[2]</sup> <i class="pagenum">[Pg 7]</i>it<a class="footnote-reference x">3</a>',
      ["War", "In 1914 it"],
    ],
  ])("reads %j", async (html, expected) => expect(await blocks(html, "html")).toEqual(expected));

  it("points into the source", async () => {
    const document = await readDocument("<p>😀 caf&eacute;\r\n <b>au</b> lait</p><p>next");
    expect(wordsInSource(document, document.source)).toEqual(["caf&eacute;", "au", "lait", "next"]);
  });

  it("follows a declared code page, unless the page is UTF-8 after all", async () => {
    const head = '<meta charset="koi8-u">';
    expect(await blocks(Buffer.from(`${head}\xd4\xc1\xcb`, "latin1"))).toEqual(["так"]);
    expect(await blocks(Buffer.from('<meta charset="ansi">un caf\xe9 noir', "latin1"))).toEqual(["un café noir"]);
    expect(await blocks(Buffer.from(`${head}так`))).toEqual(["так"]);
    expect(await blocks(Buffer.from('<meta charset="windows-1252">un café'))).toEqual(["un café"]);
  });

  it("finds the code page of one word by its language", async () => {
    const { text } = await readDocument(Buffer.from("<p>\xd0\xd2\xc9\xd7\xa6\xd4", "latin1"), { language: "uk" });
    expect(text).toBe("привіт");
  });
});

describe.each(["\n", "\r\n", "\r"])("Markdown with %j", (lineEnd) => {
  it.each([
    ["---\ntitle: x\n---\n# Head #\nSome *text*\nruns on\n\nUnder\n=====\n", ["Head", "Some text runs on", "Under"]],
    ["- one\n- [x] two\n  - three\n\n1. four\n\n> a\n> b", ["one", "two", "three", "1. four", "a b"]],
    ["5 m<sup>2</sup> of 10<sup>-6</sup>", ["5 m² of 10⁻⁶"]],
    ["| a | b |\n|---|---|\n| c | d |\n", ["a", "b", "c", "d"]],
    ['[docs](http://x.org "T"), [ref][1], a[i].[^2]\n\n[1]: http://y.org', ["docs, ref, a[i]."]],
    ["m[i][j], [Docs], [docs][].[^a]\n\n[^a]: Ibid.\n\n[docs]: /d", ["m[i][j], Docs, docs.", "Ibid."]],
    ["---\nNote: one\n\nand two\n\n---\nEnd", ["Note: one", "and two", "End"]],
    ["A <script> ends at `</script>`.\n\nNext <title>.", ["A <script> ends at </script>.", "Next <title>."]],
    ["List<String> of <your-key>, <kbd>K</kbd><br>if a<b or c>d", ["List<String> of <your-key>, K\nif a<b or c>d"]],
    ["<!-- a\n\nb -->Kept <!-- c --> too\n\nNext", ["Kept too", "Next"]],
    ["```js\nlet a\nlet b\n```\n`<b>` \\# &copy; $a*b*c$", ["let a\nlet b", "<b> # © a*b*c"]],
    ["<script>\nx\n\ny\n</script>\n\n<!-- c -->\n\na <span hidden>*no*</span> b\n\n<div>in\n</div>", ["a b", "in"]],
  ])("reads %j", async (markdown, expected) => {
    const document = await readDocument(markdown.replaceAll("\n", lineEnd), { name: "READ.MD" });
    expect(document.text.split("\n\n")).toEqual(expected);
    expect(wordsInSource(document, document.source)).toEqual(document.text.match(/\p{L}+/gu));
  });
});

describe("subtitles", () => {
  const SRT = `1\r\n00:00:01,000 --> 00:00:02,000\r\n{\\an8}<i>It runs</i>\r\n2\r\n00:00:02,000 --> 00:00:03,500\r\non. [door]\r\n- Who?\r\n\r\n3\r\n00:00:09,000 --> 00:00:10,000\r\n1984`;

  it("joins a sentence across cues, and says no number, time or note", async () => {
    expect(await blocks(SRT)).toEqual(["It runs on.", "Who?", "1984"]);
    const vtt =
      "WEBVTT\n\nNOTE no\n\nSTYLE\n::cue{}\n\nid\n00:01.000 --> 00:02.000 line:0\n<v Ann>A &amp; <00:01.500>B\n\n00:02.000 --> 00:03.000\nA &amp; B\nC";
    expect(await blocks(vtt)).toEqual(["A & B C"]);
  });

  it.each([
    ["blank lines", "1\n\n00:00:01,000 --> 00:00:02,000\n\nOne\n\n2\n\n00:00:02,000 --> 00:00:03,000\n\ntwo\n\n3"],
    ["a short arrow", "1\n00:00:01,000 -> 00:00:02,000\nOne\n\n2\n00:00:02,000 –> 00:00:03,000\n{i}two{/i}\\N3"],
    ["no numbers", "\ufeff00:00:01,000 --> 00:00:02,000\nOne two\n3\n\n00:00:02,000 --> 00:00:03,000\n♪"],
  ])("loses no text of SubRip with %s", async (_, srt) => expect(await blocks(srt, "srt")).toEqual(["One two 3"]));

  it("gives the times where they are to be kept", async () => {
    const { cues, text } = await readDocument(SRT, { keepTimes: true });
    expect(
      cues.map(({ start, end, startTime, endTime }) => [text.slice(start, end).trim(), startTime, endTime]),
    ).toEqual([
      ["It runs", 1, 2],
      ["on.\n\nWho?", 2, 3.5],
      ["1984", 9, 10],
    ]);
  });
});

it.each([2, 3])("follows the spine and the contents page of EPUB %i", async (version) => {
  const { title, chapters, source } = await readDocument(new Blob([book(version)]));
  expect(title).toBe("A & B");
  expect(chapters.map((chapter) => chapter.title)).toEqual(TITLES);
  expect(chapters.map((chapter) => wordsInSource(chapter, source))).toEqual([
    ["First", "Onward"],
    ["Middle"],
    ["Last"],
  ]);
  expect(chapters.map(({ text }) => text)).toEqual(["First\n\nOnward", "Middle", "Last"]);
});

it("finds the pages that a contents page puts in the wrong folder, and passes over a book's menus", async () => {
  const { chapters } = await readDocument(
    book(3, {
      "OPS/nav.xhtml": '<nav><a href="z%20z.xhtml">One</a><a href="../A.xhtml">Two</a></nav>',
      "OPS/text/a.xhtml": '<div role="navigation">next | previous</div><nav>Up</nav><p>Middle</p>',
    }),
  );
  expect(chapters.map(({ title, text }) => `${title}: ${text}`)).toEqual(["One: First\n\nOnward", "Two: Middle"]);
});

const encryptedBy = (algorithm) => ({
  "META-INF/encryption.xml": `<encryption><enc:EncryptedData><enc:EncryptionMethod Algorithm="${algorithm}"/></enc:EncryptedData></encryption>`,
});

/** A book whose directory states another size for one page. */
function stating(size) {
  const bytes = Buffer.from(book(3));
  bytes.writeUInt32LE(size, bytes.lastIndexOf("OPS/text/a.xhtml") - 46 + 24);
  return bytes;
}

it("reads a book whose fonts are scrambled", async () => {
  expect(await blocks(book(3, encryptedBy("http://www.idpf.org/2008/embedding")))).toContain("First");
});

it.each(
  [
    ["a.epub", book(3, encryptedBy("http://www.w3.org/2001/04/xmlenc#aes128-cbc")), /a.epub is locked with DRM/],
    ["a.epub", stating(60e6), /more than 50 MB/],
    ["a.epub", stating(10), /damaged/],
    ["a.epub", book(3).subarray(0, 700), /cut short/],
    ["a.epub", zipSync({ "word/document.xml": new Uint8Array(1) }), /not an EPUB/],
    ["a.epub", Buffer.from("%PDF-1.7"), /is a PDF/],
    ["a.html", "<script>x</script>", /no text to speak/],
    ["a.html", "<b>".repeat(3000), /nest more than/],
    ["a.md", "a".repeat(10_000_001), /longer than/],
    ["a.srt", "Just words", /no subtitles/],
    ["a.srt", "1\n00:00:61,000 --> 00:01:02,000\nHi", /line 2: give times/],
  ].map(([name, content, message]) => ({ name, content, message })),
)("refuses $name: $message", async ({ name, content, message }) => {
  await expect(readDocument(content, { name })).rejects.toThrow(message);
});

describe("whatever it is given, it refuses clearly or points into the source", () => {
  async function check(content, format) {
    const document = await readDocument(content, { format }).catch((error) => {
      if (error.name !== "SyntagmError") throw error;
    });
    for (const chapter of document?.chapters ?? []) {
      const { start, end } = inSource(chapter, { start: 0, end: chapter.text.length });
      expect(Math.max(start, end)).toBeLessThanOrEqual(document.source.length);
    }
  }
  const PIECES = `<|>|</|<p>|<p hidden>|</p>|<style>|{|}|<img alt="x"|&amp;|&#x|&|<!--|\n|\r\n|\n\n| |word|😀|[|](|)|*|\`|$|\\|> |- |# |00:00:01,000 --> 00:00:02,000\n|-->`;
  const soup = fc
    .array(fc.constantFrom(...PIECES.split("|")), { maxLength: 30, size: "max" })
    .map((all) => all.join(""));

  it.each(["html", "markdown", "srt"])("as %s", (format) =>
    fc.assert(
      fc.asyncProperty(soup, (text) => check(text, format)),
      { numRuns: 200 },
    ),
  );

  it("as a damaged book", () => {
    const whole = book(2);
    const damage = fc.array(fc.tuple(fc.nat(whole.length - 1), fc.nat(255)), { minLength: 1, maxLength: 3 });
    return fc.assert(
      fc.asyncProperty(damage, (changes) =>
        check(
          changes.reduce((bytes, [at, byte]) => bytes.with(at, byte), whole),
          "epub",
        ),
      ),
    );
  });
});
