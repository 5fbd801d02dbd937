import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { formatTimings, Synthesizer } from "../../index.ts";

const word = (text, caption, start, startTime, endTime) => ({
  text,
  caption,
  start,
  end: start + 2,
  startTime,
  endTime,
});
const SPEECH = {
  duration: 3662,
  sentences: [{ start: 0, end: 16, startTime: 3600.5, endTime: 3661.0004 }],
  words: [
    word("i", '<i> & "', 0, 3600.5, 3601),
    word("three", '$3" --> {\\an8}', 7, 3601, 3602),
    word("dollars", "", 7, 3602, 3661.0004),
  ],
  phones: [{ symbol: "AY1", viseme: "aa", startTime: 3600.5, endTime: 3601 }],
  marks: [
    { name: 'a "b"', time: 1 },
    { name: "</script>", time: 1 },
  ],
};

it("writes JSON of version 1", () => {
  const json = formatTimings(SPEECH, "json");
  expect(JSON.parse(json)).toEqual({ format: "syntagm-timings", version: 1, ...SPEECH });
  expect(json).not.toContain("<");
  expect(
    JSON.parse(readFileSync(new URL("../../../fixtures/version-1.timings.json", import.meta.url), "utf8")),
  ).toEqual(JSON.parse(json));
});

it("keeps users' text as text in subtitles", () => {
  expect(formatTimings(SPEECH, "vtt")).toBe(
    'WEBVTT\n\n01:00:00.500 --> 01:01:01.000\n&lt;i&gt; &amp; "$3" --&gt; {\\an8}\n',
  );
  expect(formatTimings(SPEECH, "srt")).toBe(
    '1\n01:00:00,500 --> 01:01:01,000\n<\u2060i> & "$3" --\u2060> {\u2060\\\u2060an8}\n\n',
  );
});

it("fills a TextGrid's tiers from start to end, and doubles its quotes", () => {
  const [, sentences, words, , marks] = formatTimings(SPEECH, "textgrid").split(/item \[\d\]/);
  expect(sentences).toContain('text = "<i> & ""$3"" --> {\\an8}"');
  expect(words).toContain("intervals: size = 5");
  expect(words.match(/(?<=xmax = ).*/g)).toEqual(["3662", "3600.5", "3601", "3602", "3661.0004", "3662"]);
  expect(marks).toMatch(/points: size = 1\n.*mark = "a ""b"", <\/script>"/s);
});

it("cuts a long sentence into cues of two short lines, and loses none of its text", async () => {
  const text =
    "“When the ferry left at 7:05,” said Dr. Lee, “nobody on the quay believed that the storm (a well-known one) would cost $2.5M before the week was out.” Fine.";
  const tts = await Synthesizer.load();
  const chunks = [];
  for await (const chunk of tts.stream(text)) chunks.push(chunk);
  const cues = formatTimings(chunks, "vtt")
    .trim()
    .split("\n\n")
    .slice(1)
    .map((cue) => cue.split("\n").slice(1));
  expect(cues.flat().join(" ")).toBe(text);
  expect(cues.every((lines) => lines.length <= 2 && lines.every((line) => line.length <= 42))).toBe(true);
  expect(formatTimings(chunks, "srt")).toBe(formatTimings(await tts.synthesize(text), "srt"));
});
