import { expect, it } from "vitest";
import { soundsOf } from "../align/script.ts";
import { toyLanguage } from "../analysis/fixtures/formant-corpus.ts";
import { seededRandom } from "../random.ts";
import { Pool } from "../workers/pool.ts";
import { findPassages } from "./passages.ts";
import { readLongText } from "./text-chain.ts";

/** Sentence `n` of a text has `words[n]` words. A reading is the times of some sentences, each within 10% of the usual. */
async function place(words, said) {
  const random = seededRandom(2);
  const written = words.map((count) => `Sala${" muki".repeat(count - 1)}.`).join(" ");
  const text = readLongText(written, toyLanguage, soundsOf(toyLanguage.phones));
  let end = 0;
  const runs = said.map(({ count, sentence }) => {
    const start = end + 50;
    end = start + Math.round(32 * count * (0.9 + 0.2 * random()));
    return { start, end, sentence };
  });
  const passages = await findPassages([{ runs, text }], new Pool(1));
  return passages.flatMap(({ runs, matches }) =>
    matches.map(({ fromRun, fromCut }) => [runs[fromRun].sentence, fromCut]),
  );
}

it("places a reading behind a long preface and a long announcement, across a skipped sentence", async () => {
  const random = seededRandom(1);
  const anyLength = () => 3 + Math.floor(15 * random());
  const words = Array.from({ length: 700 }, anyLength);
  const announcement = Array.from({ length: 50 }, () => ({ count: anyLength() }));
  const chapter = words.map((count, sentence) => ({ count, sentence })).slice(600, 660);
  const found = await place(words, [...announcement, ...chapter.toSpliced(40, 1)]);
  const right = found.filter(([said, matched]) => said === matched);
  expect(right.length).toBeGreaterThan(45);
  expect(right.length).toBeGreaterThan(0.85 * found.length);
});

it("does not guess among sentences that are all of one length", async () => {
  expect(await place(Array(100).fill(8), Array(30).fill({ count: 8 }))).toEqual([]);
});
