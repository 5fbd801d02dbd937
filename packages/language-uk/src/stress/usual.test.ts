import { expect, it } from "vitest";
import { markedSyllables, plainSpelling } from "../letters.ts";
import { FIXED, LIKELY } from "./usual.ts";

it("lists each word once, with one stress", () => {
  const words = `${FIXED}${LIKELY}`.trim().split(/\s+/);
  expect(words.filter((word) => markedSyllables(word).length !== 1)).toEqual([]);
  const plain = words.map(plainSpelling);
  expect(words.filter((_, at) => plain.indexOf(plain[at]) !== plain.lastIndexOf(plain[at]))).toEqual([]);
});
