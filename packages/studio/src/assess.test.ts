import { describe, expect, it } from "vitest";
import { assess } from "./assess.ts";
import { toPcm } from "./pcm.ts";

const RATE = 16000;

/** Four seconds of hum, with a tone between two times. */
function take(amplitude, { from = 1.5, to = 2.5, hum = 0.0005 } = {}) {
  const at = (time) => (time >= from && time < to ? amplitude : hum) * Math.sin(2 * Math.PI * 200 * time);
  return toPcm(Float32Array.from({ length: 4 * RATE }, (_, i) => at(i / RATE)));
}

describe("assess", () => {
  it.each([
    ["a good level", take(0.4), undefined],
    ["a low level", take(0.03), "quiet"],
    ["an overload", take(1.5), "clipped"],
    ["10 ms lost in a word", take(0.4).fill(0, 2 * RATE, 2.01 * RATE), "broken"],
    ["a pause that a noise gate has emptied", take(0.4).fill(0, 3 * RATE), undefined],
    ["a muted microphone", take(0, { hum: 0 }), "silent"],
    ["loud hum alone", take(0.1, { hum: 0.1 }), "silent"],
    ["a key's click alone", take(0.5, { from: 3.9, to: 3.95 }), "silent"],
    ["no samples", new Int16Array(), "silent"],
  ])("judges %s", (_, samples, flaw) => {
    expect(assess(samples, RATE).flaw).toBe(flaw);
  });

  it("does not count long silences at the ends", () => {
    expect(assess(take(0.4), RATE).length).toBeCloseTo(0.7 + 1 + 0.7, 1);
  });
});
