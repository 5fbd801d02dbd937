import { CONTEXT_SLOTS, Slot } from "@syntagm/voice";
import { expect, it } from "vitest";
import { coarsePackets } from "./coarse-packets.ts";
import { estimateSize, keepWithin } from "./prune.ts";
import { mostUsedFirst, partOf } from "./unit-uses.ts";

const CODING = { sampleRate: 16000, bitrate: 32000 };
const PHONES = 6;

/** Six phones of 80 ms with no pause among them, and a mark every 10 ms. */
const sentence = {
  marks: Int32Array.from({ length: 8 * PHONES + 3 }, (_, mark) => 160 * (mark + 1)),
  cuts: Int32Array.from({ length: 3 * PHONES }, (_, cut) => 1 + 8 * Math.floor(cut / 3) + 4 * (cut % 3)),
  contexts: new Uint8Array(PHONES * CONTEXT_SLOTS).fill(1).with((PHONES - 1) * CONTEXT_SLOTS + Slot.next, 0),
  usable: new Uint8Array(PHONES).fill(1),
};
const fragment = (first, end) => ({ sentence, first, end });

function keep(phones, links, room) {
  const worths = new Map([[sentence, { phones: Float64Array.from(phones), links: Float64Array.from(links) }]]);
  return keepWithin(worths, CODING, estimateSize(room, CODING)).map(({ first, end }) => [first, end]);
}

it("keeps the phones that are worth most, and one that must stay even with no room", () => {
  const unlinked = Array(PHONES).fill(0);
  expect(keep([1, 9, 9, 1, 1, 1], unlinked, [fragment(1, 3)])).toEqual([[1, 3]]);
  expect(keep([1, 9, 9, 1, Infinity, 1], unlinked, [])).toEqual([[4, 5]]);
});

it("keeps a poor phone that links two good ones, in place of a better one that stands alone", () => {
  expect(keep([9, 1, 9, 0, 4, 0], [0, 5, 5, 0, 0, 0], [fragment(0, 3)])).toEqual([[0, 3]]);
});

it("puts first the fragment with most uses for its length, and skimps on the packets that are heard least", () => {
  const uses = new Map([[sentence, Float64Array.of(1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 3, 3)]]);
  const [long, short] = [fragment(0, 5), fragment(5, 6)];
  expect(mostUsedFirst([long, short], uses)).toEqual([short, long]);
  const falling = new Map([[sentence, Float64Array.from({ length: 2 * PHONES }, (_, unit) => 20 - unit)]]);
  const [coarse] = coarsePackets([fragment(0, PHONES)], falling, 0.5, CODING.sampleRate);
  expect(coarse.filter(Boolean).length).toBe(coarse.length >> 1);
  expect([coarse[2], coarse.at(-3)]).toEqual([0, 1]);
});

it("reads a long text in even parts, though only its last line has two sentences", () => {
  const text = `${"It rains again today.\n".repeat(30_000)}Yes. It does.`;
  const parts = [0, 1].map((count) => partOf(text, count));
  expect(parts.join("")).toBe(text);
  expect(Math.abs(parts[0].length - parts[1].length)).toBeLessThan(50);
});
