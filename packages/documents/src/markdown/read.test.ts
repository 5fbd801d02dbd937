import { expect, it } from "vitest";
import { spansOf, textOf } from "../fixtures/read.ts";
import { readDocument } from "../index.ts";

it.each([
  ["Type `<!--` first.\n\nThen reload.", "Type <!-- first. | Then reload."],
  ['Watch this.\n\n<video src="a.mp4">\n\nThat was fun.', "Watch this. | That was fun."],
  ['See <iframe src="a"> here.\n\nNext.', "See here. | Next."],
  ["<!-- opens a comment\n\nNext.", "<!-- opens a comment | Next."],
  ["<script> runs code\n\nNext.", "<script> runs code | Next."],
  ["<div><!-- a\n\nb -->\n\nNext.", "b --> | Next."],
  ["<p is less than q\n\nNext.", "<p is less than q | Next."],
  ["| a | b |\n|-|-|\n| c \\| d | e | f |\n\n> g | h\n> -|-\n> i | j", "a | b | c | d | e | f | g | h | i | j"],
  ["1. a\n1. b\n\n- c\n\n7) d\n9) e", "1. a | 2. b | c | 7. d | 9. e"],
  ["![A *cat*](c.png)sits <https://a.org> a_b_c **x", "A cat sits https://a.org a_b_c **x"],
])("loses no words of %j", async (markdown, expected) => expect(await textOf(markdown, "a.md")).toBe(expected));

it.each([
  ["Call us \\(any time, toll-free\\) today \\(2019\\) \\[1\\].", []],
  ["From $5 to 7$, or $HOME/$USER.", []],
  ["So \\(x\\), $a_1 + b$ and\n\n$$\n\\frac{1}{2}\n$$", ["x", "a_1 + b", "\\frac{1}{2}"]],
  ["```math\nE = mc^2\n```", ["E = mc^2"]],
])("finds the formulas of %j", async (markdown, formulas) => {
  const document = await readDocument(markdown, { format: "markdown" });
  expect(spansOf(document).map(([, style]) => (style as { say: { maths: string } }).say.maths)).toEqual(formulas);
});

it("gives structure, emphasis and the front matter's fields", async () => {
  const document = await readDocument('---\ntitle: "Tea"\nlang: en\n---\n# A\n\nI *did* go.\n\n***\n\n- b', {
    name: "a.md",
  });
  expect(document).toMatchObject({ title: "Tea", language: "en", author: "" });
  expect(document.blocks).toMatchObject([{ kind: "heading" }, { kind: "paragraph" }, { kind: "item", opens: "scene" }]);
  expect(spansOf(document)).toEqual([["did", { emphasis: "moderate" }]]);
});

it("refuses what nests deeper than the parser reads", async () => {
  await expect(textOf(`${">".repeat(150)} deep`, "a.md")).rejects.toThrow(/nest too deep/);
});
