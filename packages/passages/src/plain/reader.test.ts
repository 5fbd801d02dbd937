import fc from "fast-check";
import { expect, it } from "vitest";
import { PlainReader } from "./reader.ts";

function read(pieces, skipsThinking = false) {
  const reader = new PlainReader(skipsThinking);
  return [...pieces.flatMap((piece) => reader.push(piece)), ...reader.flush()];
}

/** The pieces a character at a time, so that it does not matter how the runs were cut. */
const byCharacter = (pieces) =>
  pieces.flatMap((piece) => {
    if (!("text" in piece) || piece.text.length !== piece.end - piece.start) return piece;
    return piece.text.split("").map((text, index) => [text, piece.start + index, piece.style?.emphasis]);
  });

/** Each block as its kind and its text, with emphasis in capitals. */
function blocks(text) {
  const list = [{ kind: "paragraph", text: "" }];
  for (const piece of read([text])) {
    const last = list.at(-1);
    if ("text" in piece) last.text += piece.style ? piece.text.toUpperCase() : piece.text;
    else if (last.text.trim() === "") Object.assign(last, { kind: piece.kind, opens: piece.opens ?? last.opens });
    else list.push({ ...piece, text: "" }) && Object.assign(last, { kind: piece.after ?? last.kind });
  }
  return list
    .filter(({ text }) => text.trim())
    .map(({ kind, opens, text }) => `${opens ? `${opens}, ` : ""}${kind}: ${text.trim().replaceAll("\v", " / ")}`);
}

it.each([
  [
    "# Tea\nIt is *hot*.\n\n- milk\n2. sugar",
    ["heading: Tea", "paragraph: It is HOT.", "item: milk", "item: 2. sugar"],
  ],
  [
    "The Storm\n\nIt rained.\n\n* * *\n\nDawn came.",
    ["heading: The Storm", "paragraph: It rained.", "scene, paragraph: Dawn came."],
  ],
  ["On tea\n---\nIt is hot.\n\n---\nDone.", ["heading: On tea", "paragraph: It is hot.", "scene, paragraph: Done."]],
  [
    "Run:\n```sh\n# <b>a</b>\nb *c*\n```\nDone.",
    ["paragraph: Run:", "code: # <b>a</b>", "code: b *c*", "paragraph: Done."],
  ],
  ["```\na\n``` Done.\n```js\nb```\nEnd.", ["code: a", "paragraph: Done.", "code: b```", "paragraph: End."]],
  ["It ended.\n\n~~~\n\nDawn came\n\fat last.", ["paragraph: It ended.", "scene, paragraph: Dawn came\nat last."]],
  ["See [the _docs_](http://x.org/a_(b)).[1]", ["paragraph: See the DOCS."]],
  ["Call f[i](x) with 2*3*4 and a_b_c.", ["paragraph: Call f[i](x) with 2*3*4 and a_b_c."]],
  ["<h2>Tea</h2><p>It is <em>hot</em><!-- very -->.", ["heading: Tea", "paragraph: It is HOT."]],
  [
    "The sea is calm\nAnd the moon lies fair\nUpon the narrow straits.",
    ["paragraph: The sea is calm / And the moon lies fair / Upon the narrow straits."],
  ],
  ["$$\nx = 1\n- y\n$$", ["paragraph: $$\nx = 1\n- y\n$$"]],
])("finds the structure of %j", (text, expected) => {
  for (const end of ["\n", "\r\n", "\r"]) expect(blocks(text.replaceAll("\n", end))).toEqual(expected);
});

it.each([
  "A comment opens with <!-- and goes on. Then reload.",
  "It opens with <!-- and closes with -->. Then reload.",
  "Open with <!-- here. Close with --> there.",
  "Type `<!--` first, and `-->` last.",
  "<!-- never closed\n\nThen reload.",
  "Add a <script> block. Then close it with `</script>` too.",
  "<style>\n\nThen reload.",
  'Write <a href="x and then reload.',
  "A *star and a [bracket and a **pair.",
])("loses no word of %j", (text) => {
  const words = (text) => text.match(/[a-z]+/gi);
  expect(
    words(
      read([text])
        .map((piece) => piece.text ?? " ")
        .join(""),
    ),
  ).toEqual(words(text));
});

const SIGNS = [
  ..."*_[]()<>`!&$\\|#-=.:\n\r\t 😀𝒳",
  ...[
    "**",
    "](x.org)",
    "][a]",
    "[^1]",
    "<b>",
    "</b>",
    "<br>",
    "<p ",
    'a="b"',
    "/>",
    "<!--",
    "-->",
    "<script>",
    "</script>",
  ],
  ...[
    "<think>",
    "</think>",
    "\n\n",
    "\n- ",
    "\n1. ",
    "\n# ",
    "\n```",
    "```",
    "\n~~~",
    "\f",
    "\n---",
    "\n> ",
    "$$",
    "\\(",
    "\\)",
    "&#39;",
    "\x1b[1m",
  ],
  ...[
    "<button>",
    "</button>",
    " tag",
    "\nThe sea is calm",
    "\n[a]: x.org",
    "\\begin{",
    ". ",
    "word",
    "Word",
    " and ",
    "5",
  ],
];

it("gives the same pieces however the text is cut, each at its own place", () => {
  const text = fc.array(fc.constantFrom(...SIGNS), { maxLength: 40, size: "max" }).map((parts) => parts.join(""));
  fc.assert(
    fc.property(text, fc.boolean(), (whole, skips) => {
      const pieces = read([whole], skips);
      expect(byCharacter(read(whole.split(""), skips))).toEqual(byCharacter(pieces));
      for (const { text = "", start, end } of pieces) if (/\w/.test(text)) expect(whole.slice(start, end)).toBe(text);
    }),
    { numRuns: 1000 },
  );
});
