import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { LANGUAGES, loadLanguage } from "@syntagm/engine/internal";
import { describe, expect, it } from "vitest";
import { sharedData } from "../../../../test/shared-data.ts";
import { builtInScript } from "./built-in-script.ts";
import { SoundCounter } from "./sound-counter.ts";

const ROOT = fileURLToPath(new URL("../../../..", import.meta.url));
const linesOf = (path) => readFileSync(path, "utf8").trim().split("\n");
const written = (code) => linesOf(join(ROOT, `packages/language-${code}/data/script.txt`));
const bare = (text) => text.toLowerCase().replace(/[^\p{L}]/gu, "");
const textsIn = (folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith(".txt"))
    .flatMap((name) => linesOf(join(folder, name)));

function sharedWith(texts) {
  expect(texts.length).toBeGreaterThan(100);
  const scored = new Set(texts.map(bare));
  return LANGUAGES.flatMap(written).filter((line) => scored.has(bare(line)));
}

describe.each(LANGUAGES)("the script for %s", (code) => {
  it("has only sentences that are fit to record, and over 27 minutes of them", async () => {
    const script = await builtInScript(code);
    expect(script.toSorted()).toEqual(written(code).toSorted());
    expect((await builtInScript(code, 27)).length).toBeLessThan(script.length);
  });

  it("has every sound within a minute, and questions from the start", async () => {
    const counter = new SoundCounter(written(code), await loadLanguage(code));
    const start = await builtInScript(code, 1);
    const { phones } = await loadLanguage(code);
    // No everyday word of Ukrainian has a soft ґ.
    const lacking = code === "uk" ? 1 : 0;
    expect(counter.count(start).sounds).toBe(new Set([...phones.values()].map(({ base }) => base)).size - lacking);
    expect(start.filter((line) => line.endsWith("?")).length).toBeGreaterThanOrEqual(5);
  });

  it("covers more pairs in five minutes than the same length as it was written", async () => {
    const counter = new SoundCounter(written(code), await loadLanguage(code));
    const start = await builtInScript(code, 5);
    const unordered = written(code).join("\n").slice(0, start.join("\n").length).split("\n");
    expect(counter.count(start).pairs).toBeGreaterThan(1.1 * counter.count(unordered).pairs);
  });
});

it("counts sounds and pairs once each, and only those of the script", async () => {
  const counter = new SoundCounter(["Cat.", "Tack."], await loadLanguage("en"));
  expect(counter.total).toEqual({ sounds: 3, pairs: 4 });
  expect(counter.count(["Cap.", "Cab."])).toEqual({ sounds: 2, pairs: 1 });
});

it("holds no sentence that voices are scored or tuned on", () => {
  expect(sharedWith(textsIn(join(ROOT, "bench/benchmark/texts")))).toEqual([]);
});

it.skipIf(!sharedData("text/harvard"))("holds no Harvard sentence", () => {
  expect(sharedWith(textsIn(sharedData("text/harvard")))).toEqual([]);
});
