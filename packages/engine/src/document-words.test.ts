import { readDocument } from "@syntagm/documents";
import { beforeAll, expect, it } from "vitest";
import { Synthesizer } from "./index.ts";

let tts;
beforeAll(async () => {
  tts = await Synthesizer.load();
});

const xhtml = (body) =>
  `<html xmlns="http://www.w3.org/1999/xhtml" xmlns:m="http://www.w3.org/1998/Math/MathML"><body>${body}</body></html>`;

it.each([
  ["md", "Type `<!--` first.\n\nThen reload.", /^.* then reload$/],
  ["md", 'Watch this.\n\n<video src="a.mp4">\n\nThat was fun.', /^watch this that was fun$/],
  ["html", "<p>Type <code>&lt;!--</code> first.</p><p>Then reload.</p>", /^.* then reload$/],
  [
    "html",
    '<style>.tab{display:none}.active{display:block}</style><p>Tabs.</p><div class="tab active">Shown here.</div>',
    /^tabs shown here$/,
  ],
  ["html", "<ul><li hidden><p>Plums<li>Pears<li>Figs</ul>", /^pears figs$/],
  [
    "html",
    '<p>Then <span class="mwe-math-element"><span class="mwe-math-mathml-a11y" style="display: none;"><math><msup><mi>x</mi><mn>2</mn></msup></math></span><img src="f.svg" aria-hidden="true" alt="x^{2}"></span> is positive.</p>',
    /^then x squared is positive$/,
  ],
  [
    "xhtml",
    xhtml("<p>Add <m:math><m:mfrac><m:mn>1</m:mn><m:mn>2</m:mn></m:mfrac></m:math> now.</p>"),
    /^(?:add one half now|add one over two now|add one divided by two now)$/,
  ],
  ["xhtml", xhtml("<p>One <![CDATA[two]]> three.</p>"), /^one two three$/],
  ["md", "Call us \\(any time, toll-free\\) today.", /^call us any time toll free today$/],
  [
    "html",
    "<p>Only $19<sup>99</sup> today.</p>",
    /^(?:only nineteen dollars and ninety nine cents today|only nineteen ninety nine today|only nineteen dollars ninety nine today)$/,
  ],
  ["html", '<p>It cost 40<a href="notes.xhtml#n4"><sup>4</sup></a> pounds.</p>', /^it cost forty pounds$/],
  [
    "html",
    '<div>The tide went out,<span class="lnum">10</span></div><div>And left the boats.</div>',
    /^the tide went out and left the boats$/,
  ],
  ["html", "<ol><li>Boil water</li><li>Add rice</li></ol>", /^one boil water two add rice$/],
  ["html", '<p><img src="t.png" alt="T">HE night was long.</p>', /^the night was long$/],
  [
    "html",
    '<body><a href="#m">Skip to content</a><nav><ul><li>Home</li><li>Sport</li></ul></nav><main id="m"><p>The bridge reopened.</p></main><footer>Privacy policy</footer></body>',
    /^the bridge reopened$/,
  ],
  [
    "srt",
    "1\n00:00:01,000 --> 00:00:04,000\nPress [Enter] to call the agency (NASA) now.\n",
    /^press enter to call the agency nasa now$/,
  ],
  [
    "srt",
    "1\n-00:00:00,200 --> 00:00:02,000\nCome in.\n\n2\n00:00:03,000 --> 00:00:04,000\nSit down.\n",
    /^come in sit down$/,
  ],
  ["vtt", "WEBVTT\n\n00:01.000 --> 00:03.000\n<v A>Hi</v><v B>there</v>\n", /^hi there$/],
])("says every word of %s %j", async (extension, content, expected) => {
  const { sentences } = await tts.plan(await readDocument(content, { name: `file.${extension}` }));
  const words = sentences.flatMap(({ syntagms }) =>
    syntagms.flatMap(({ groups }) => groups.flatMap(({ words }) => words)),
  );
  expect(words.map(({ text }) => text.toLowerCase().replace("-", " ")).join(" ")).toMatch(expected);
});
