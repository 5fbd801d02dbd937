import { expect, it } from "vitest";
import { inSource, PassageWriter, partOf } from "./index.ts";

const SOURCE = "<h1>Tea</h1><hr><p>Say <i>oui <b>mon</b></i> &amp;\n go</p>";

function written() {
  const writer = new PassageWriter();
  const copy = (text: string) => writer.copy(text, SOURCE.indexOf(text));
  writer.kind = "heading";
  copy("Tea");
  writer.divide("scene");
  writer.kind = "paragraph";
  copy("Say ");
  writer.open({ language: "fr" });
  copy("oui ");
  writer.open({ emphasis: "strong" });
  copy("mon");
  writer.close();
  writer.close();
  writer.space();
  writer.substitute("&", SOURCE.indexOf("&"), SOURCE.indexOf(";") + 1);
  copy("\n go");
  return writer.finish();
}

it("gives blocks, and flat spans that hold all that is asked of their text", () => {
  expect(written()).toMatchObject({
    text: "Tea\n\nSay oui mon & go",
    blocks: [
      { kind: "heading", start: 0, end: 3 },
      { kind: "paragraph", start: 5, end: 21, opens: "scene" },
    ],
    spans: [
      { start: 9, end: 12, style: { language: "fr" } },
      { start: 13, end: 16, style: { language: "fr", emphasis: "strong" } },
    ],
  });
});

it("keeps each word's place in the source, in a part too", () => {
  const part = partOf(written(), 10, 21);
  const places = [...part.text.matchAll(/\S+/g)].map(({ 0: word, index }) => {
    const { start, end } = inSource(part, { start: index, end: index + word.length });
    return SOURCE.slice(start, end);
  });
  expect(places).toEqual(["ui", "mon", "&amp;", "go"]);
  expect(part.blocks).toMatchObject([{ start: 0, end: 11 }]);
  expect(part.spans).toMatchObject([
    { start: 0, end: 2 },
    { start: 3, end: 6 },
  ]);
});
