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

it.each([
  ["ends after it", "00:00:00,400 --> 00:00:07,000", 7],
  ["lies inside it", "00:00:00,400 --> 00:00:02,000", 6],
  ["has the same times", "00:00:00,000 --> 00:00:06,000", 6],
])("does not hurry a subtitle because the next %s", async (_, times, end) => {
  const line = "We walked along the river until it was dark.";
  const srt = `1\n00:00:00,000 --> 00:00:06,000\n${line}\n\n2\n${times}\nDid you?\n`;
  const { sentences, duration, warnings } = await tts.synthesize(await readDocument(srt, { keepTimes: true }));
  expect(sentences[0].endTime).toBeCloseTo((await tts.synthesize(line)).sentences[0].endTime, 3);
  expect(sentences[1].startTime - sentences[0].endTime).toBeCloseTo(0, 0);
  expect([duration, warnings]).toEqual([end, []]);
});

it("speeds up overlapping subtitles alike, to fit their joint time", async () => {
  const cue = (times, last) => `1\n${times}\nWe walked along the river until it was ${last}.\n\n`;
  const srt = cue("00:00:00,000 --> 00:00:03,000", "dark") + cue("00:00:00,400 --> 00:00:03,200", "late");
  const { sentences, duration, warnings } = await tts.synthesize(await readDocument(srt, { keepTimes: true }));
  for (const { startTime, endTime } of sentences) expect(endTime - startTime).toBeGreaterThan(1.3);
  expect([duration, warnings]).toEqual([3.2, []]);
});

it("warns of a subtitle that cannot fit", async () => {
  const srt = "1\n00:00:00,000 --> 00:00:00,100\nThis is far too much to say.";
  const { warnings } = await tts.synthesize(await readDocument(srt, { keepTimes: true }));
  expect(warnings).toMatchObject([
    { message: expect.stringMatching(/late, even at 4.0 times/), start: srt.indexOf("This") },
  ]);
});
