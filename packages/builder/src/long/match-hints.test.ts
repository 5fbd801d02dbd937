import { expect, it } from "vitest";
import { readSubtitles } from "../corpus/subtitles.ts";
import { matchHints } from "./match-hints.ts";

it("parts rolling captions with no punctuation at the pauses, wherever their lines end", async () => {
  const captions = [
    ["00:10.000 --> 00:15.000", "one two six"],
    ["00:13.000 --> 00:18.000", "one two six\nten red big"],
    ["00:16.000 --> 00:18.000", "ten red big\nold new"],
  ];
  const { text, hints } = await readSubtitles(
    `WEBVTT\n\n${captions.map((hint) => hint.join("\n")).join("\n\n")}`,
    "a.vtt",
  );
  const cuts = [...text.matchAll(/\b\w|$/g)].map(({ index }) => ({ offset: index }));
  const runs = [
    [100, 800],
    [1000, 1200],
    [1210, 1380],
    [1410, 1790],
  ].map(([start, end]) => ({ start, end }));
  const words = matchHints(runs, hints, cuts).map(({ fromRun, fromCut, toCut }) => [
    fromRun,
    text.slice(cuts[fromCut].offset, cuts[toCut].offset).trim().replace("\n", " "),
  ]);
  expect(words).toEqual([
    [1, "one two six ten"],
    [3, "red big old new"],
  ]);
});
