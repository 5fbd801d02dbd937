import { readFileSync, statSync, writeFileSync } from "node:fs";
import { expect, it } from "vitest";
import { measureWav, workplace } from "./command.ts";

const SENTENCES = readFileSync(new URL("../../voices/heart/everyday.txt", import.meta.url), "utf8").split("\n");

it("pronounces a line for each line", () => {
  const { syntagm } = workplace();
  expect(syntagm(["pronounce", "--as", "words"], "Dr. Lee paid $3.\r\n\r\nYes\r\n").stdout).toBe(
    "doctor lee paid three dollars\n\nyes\n",
  );
  expect(syntagm(["pronounce", "big cat", "--as", "phones"]).stdout).toBe("big[B IH1 G] cat[K AE1 T]\n");
  expect(syntagm(["pronounce", "a window", "--as", "stress"]).stdout).toBe("a wi\u0301ndow\n");
});

it("prints a plan, or one for each line", () => {
  const { syntagm } = workplace();
  expect(JSON.parse(syntagm(["plan", "Is it raining?", "--modify", "never"]).stdout)).toMatchObject({
    format: "syntagm-plan",
    sentences: [{ syntagms: [{ type: "yes-no-question" }] }],
  });
  const lines = syntagm(["plan", "--each-line"], "Go. Stop.\n\nWait.\n").stdout.trimEnd().split("\n");
  expect(lines.map((line) => JSON.parse(line).sentences.length)).toEqual([2, 0, 1]);
});

it("inspects the default voice", () => {
  const { syntagm } = workplace();
  expect(JSON.parse(syntagm(["inspect", "default", "--json"]).stdout)).toMatchObject({
    language: "en",
    bytes: statSync(new URL("../../voices/heart/heart.voice", import.meta.url)).size,
    missingPhones: [],
  });
  expect(syntagm(["inspect", "default"]).stdout).toMatch(/^Pitch +\d+ to \d+ Hz, median \d+ Hz$/m);
});

it("goes from a text to a script, to recordings, to a voice that speaks", () => {
  const { syntagm, path } = workplace();
  const script = syntagm(["script", "--language", "en", "--minutes", "3"], SENTENCES.join("\n\n")).stdout;
  const lines = script.trimEnd().split("\n");
  syntagm(["say", "--each-line", "-o", "corpus/wavs"], script);
  const rows = [...lines, "Never recorded."].map((line, index) => `${String(index + 1).padStart(4, "0")}|${line}`);
  writeFileSync(path("corpus/metadata.csv"), rows.join("\n"));
  writeFileSync(path("terms.txt"), "Use it freely.");

  const built = syntagm(["build-voice", "corpus", "-o", "me.voice", "--name", "Me", "--licence", "terms.txt"]);
  expect(built.stdout).toBe("");
  expect(built.stderr).toMatch(new RegExp(`left out 0*${rows.length}: .*no recording`));
  const summary = JSON.parse(syntagm(["inspect", "me.voice", "--json"]).stdout);
  expect(summary).toMatchObject({ name: "Me", licence: "Use it freely." });
  expect(summary.minutes.recorded).toBeGreaterThan(2);
  expect(summary.minutes.recorded).toBeLessThan(4);
  const speech = measureWav(syntagm(["say", "This is my own voice.", "--voice", "me.voice", "-o", "-"]).bytes);
  expect(speech.seconds).toBeGreaterThan(1);
  expect(speech.decibels).toBeGreaterThan(-35);
});
