import { expect, it } from "vitest";
import { advance, inPlainWords, STARTING } from "./plain-words.ts";

it.each([
  ["Record 3 more minutes. `syntagm script -f book.txt --minutes 3` chooses what to read.", "Record 3 more minutes."],
  ["They differ by 2.5 dB. Choose one with --speaker.", "They differ by 2.5 dB."],
  ["The recordings have the band for 24 kHz (--sample-rate 24000).", ""],
  ["A voice needs 1 minute. These sounds are missing: ZH [ʒ].", "A voice needs 1 minute."],
  ["Turn off fans. Move closer.", "Turn off fans. Move closer."],
])("leaves commands and phonetic signs out of %s", (text, plain) => {
  expect(inPlainWords(text)).toBe(plain);
});

it("never moves the bar back, and waits during a stage that it does not know", () => {
  const half = advance(STARTING, { stage: "aligning", done: 1, total: 2 });
  expect(half.share).toBeGreaterThan(0);
  expect(advance(half, { stage: "decoding", done: 1, total: 2 }).share).toBe(half.share);
  expect(advance(half, { stage: "polishing", done: 1, total: 2 })).toEqual(half);
});
