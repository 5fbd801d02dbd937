import { readDocument } from "@syntagm/documents";
import fc from "fast-check";
import { beforeAll, expect, it } from "vitest";
import { bookOf } from "../../documents/src/fixtures/book.ts";
import { Synthesizer } from "./index.ts";

let tts;
beforeAll(async () => {
  tts = await Synthesizer.load();
});

/** Where a word is shown, and where one is hidden. Each gets a word of its own once the document is whole. */
const [SHOWN, HIDDEN] = ["§", "¤"];
const CONSONANTS = "bdfgklmnpt";
const wordOf = (number) => `za${[...String(number)].map((digit) => `${CONSONANTS[digit]}o`).join("")}n`;

const some = (part, gap, maxLength = 4) => fc.array(part, { minLength: 1, maxLength }).map((parts) => parts.join(gap));
/** One of the forms, with a value in place of its `…`. */
const within = (part, ...forms) =>
  fc.tuple(fc.constantFrom(...forms), part).map(([form, inner]) => form.replace("…", () => inner));
const nested = (leaf, gap, ...forms) =>
  fc.letrec((tie) => ({ part: fc.oneof({ maxDepth: 2 }, leaf, within(some(tie("part"), gap, 3), ...forms)) })).part;

const PLAIN = ["§", "§", "§,", "§.", "(§)", "§ &amp; §", "§ &lt;!-- §", "§&#32;§"];
const TAGGED = [...PLAIN, "<!-- ¤ -->§", '<span hidden="">¤</span>§', '<b style="display:none">¤</b>§', "§<br/>§"];
const phrase = (...more) =>
  some(
    nested(fc.constantFrom(...TAGGED, ...more), " ", "<em>…</em>", '<span class="x">…</span>', '<q lang="en-GB">…</q>'),
    " ",
  );
const STYLE = "<style>.off{display:none}.off.on{display:block}</style>";
const BOXES = ["<div>…</div>", "<blockquote>…</blockquote>", '<div class="off on">…</div><p class="off">¤</p>'];

const html = some(
  nested(
    within(
      phrase('<a href="b">§</a>'),
      "<p>…",
      "<h2>…</h2>",
      "<ul><li hidden><p>¤<li>…<li>§</ul>",
      "<table><td>…<td>§</table>",
      "<pre>\n…</pre>",
    ),
    "\r\n",
    ...BOXES,
  ),
  "",
).map((body) => STYLE + body);

const xhtmlBody = some(
  nested(
    within(
      phrase("<![CDATA[§]]>", '<span hidden=""/>§'),
      "<p>…</p>",
      "<h2>…</h2>",
      "<ul><li>…</li></ul>",
      "<script/><p>…</p>",
    ),
    "\n",
    ...BOXES,
  ),
  "",
).map((body) => STYLE + body);

const line = some(
  fc.constantFrom(
    "§",
    "§",
    ...TAGGED.filter((part) => !part.startsWith("<!--")),
    "*§*",
    "**§ §**",
    "`§`",
    "`<!--` §",
    "[§](¤)",
    "![§](¤)",
    "[§]",
    "\\(§ §\\)",
  ),
  " ",
);
const quoted = (prefix, indent) => (block) => prefix + block.replaceAll("\n", `\n${indent}`);
const markdownBlock = within(
  line,
  "…",
  "…\n§",
  "## …",
  "…\n===",
  "| § | § |\n|-|-|\n| … | § |",
  "```\n§\n\n§\n```\n…",
  "<div>\n§\n</div>\n\n…",
  '<video src="¤">\n\n…',
);
const markdown = fc
  .tuple(
    some(fc.oneof(markdownBlock, markdownBlock.map(quoted("> ", "> ")), markdownBlock.map(quoted("- ", "  "))), "\n\n"),
    fc.constantFrom("\n", "\r\n"),
  )
  .map(([text, end]) => text.replaceAll("\n", end));

const cue = some(fc.constantFrom("§", "§.", "<i>§</i>", "§ [§] §", "§\n§", "§ &amp; §", "{\\an8}§"), " ");
const subtitles = (opening, comma) =>
  fc
    .array(cue, { minLength: 1, maxLength: 5 })
    .map(
      (cues) =>
        opening +
        cues.map((text, at) => `${at + 1}\n00:00:0${at}${comma}000 --> 00:00:0${at}${comma}900\n${text}\n`).join("\n"),
    );

const FORMATS = {
  "a.html": html,
  "a.xhtml": xhtmlBody.map((body) => `<html xmlns="http://www.w3.org/1999/xhtml"><body>${body}</body></html>`),
  "a.md": markdown,
  "a.epub": some(xhtmlBody, "\f", 3),
  "a.srt": subtitles("", ","),
  "a.vtt": subtitles("WEBVTT\n\nNOTE ¤\n\n", "."),
};

it.each(Object.keys(FORMATS))("speaks each visible word of %s once, in order, at its own offsets", (name) =>
  fc.assert(
    fc.asyncProperty(FORMATS[name], async (template: string) => {
      const shown = [];
      let count = 0;
      const text = template.replace(new RegExp(`[${SHOWN}${HIDDEN}]`, "g"), (sign) => {
        if (sign === SHOWN) shown.push(wordOf(count));
        return wordOf(count++);
      });
      const pages = () => Object.fromEntries(text.split("\f").map((body, at) => [`p${at}.xhtml`, body]));
      const document = await readDocument(name === "a.epub" ? bookOf({ files: pages() }) : text, {
        name,
        wholePage: true,
      });
      const words = tts
        .plan(document)
        .sentences.flatMap(({ syntagms }) => syntagms.flatMap(({ groups }) => groups.flatMap(({ words }) => words)))
        .filter((word) => word.text.startsWith("za"));
      expect(words.map((word) => word.text)).toEqual(shown);
      expect(words.map(({ start, end }) => document.source.slice(start, end))).toEqual(shown);
    }),
    { numRuns: 60 },
  ),
);
