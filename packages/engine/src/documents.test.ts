import { readDocument } from "@syntagm/documents";
import { beforeAll, expect, it } from "vitest";
import { Synthesizer } from "./index.ts";

let tts;
beforeAll(async () => {
  tts = await Synthesizer.load();
});

it("ends a sentence at each heading, item and cell, and points into the source", async () => {
  const html = "<h1>The <em>news</em></h1><ul><li>ask Dr.<li>and $3</ul><table><td>one<td>caf&eacute;</table>";
  const { sentences, words } = await tts.synthesize(await readDocument(html));
  expect(sentences).toHaveLength(5);
  expect(words.map(({ start, end }) => html.slice(start, end).replace(".", "")).join(" ")).toBe(
    "The news ask Dr and $3 $3 one caf&eacute;",
  );
});

it("starts each subtitle at its time, and speeds up only one that would overrun", async () => {
  const line = "We walked along the river until it was dark.";
  const srt = `1\n00:00:01,000 --> 00:00:02,500\n${line}\n\n2\n00:00:02,500 --> 00:00:08,000\n${line}\n`;
  const { sentences, duration, warnings } = await tts.synthesize(await readDocument(srt, { keepTimes: true }));
  const [natural] = (await tts.synthesize(line)).sentences;
  expect(natural.endTime).toBeGreaterThan(1.8);
  expect(sentences[0].startTime).toBeCloseTo(1, 1);
  expect(sentences[0].endTime).toBeGreaterThan(2.2);
  expect(sentences[0].endTime).toBeLessThanOrEqual(2.5);
  expect(sentences[1].startTime).toBeCloseTo(2.5, 1);
  expect(sentences[1].endTime - 2.5).toBeCloseTo(natural.endTime, 3);
  expect([duration, warnings]).toEqual([8, []]);
});

it("warns of a subtitle that cannot fit", async () => {
  const srt = "1\n00:00:00,000 --> 00:00:00,100\nThis is far too much to say.";
  const { warnings } = await tts.synthesize(await readDocument(srt, { keepTimes: true }));
  expect(warnings).toMatchObject([
    { message: expect.stringMatching(/late, even at 4.0 times/), start: srt.indexOf("This") },
  ]);
});
