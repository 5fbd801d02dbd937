import { describe, expect, it } from "vitest";
import { phonesInLabels, wordsInLabels } from "./label-file.ts";
import { layLabels } from "./lay-labels.ts";

const SHORT_GRID = `File type = "ooTextFile"
Object class = "TextGrid"

0 1 <exists> 3
"TextTier" "notes" 0 1 1 0.5 "a 2 ""b"""
"IntervalTier" "words" 0 1 2 ! a comment with 7 in it
0 0.1 "" 0.1 1 "at"
"IntervalTier" "phones" 0 1 3
0 0.1 "sil" 0.1 0.25 "ae" 0.25 4e-1 "t"`;

describe("label files", () => {
  it.each([
    ["Festival", "separator ;\nnfields 1\n#\n0.1 125 pau\n0.25 125 ae\n0.4 125 t\n"],
    ["HTK", "0 1000000 sil\n1000000 2500000 ae\n2500000 4000000 t"],
    ["HTS", "0 1000000 x^x-pau+ae=t@1\n1000000 2500000 x^pau-ae+t=x@1\n2500000 4000000 pau^ae-t+x=x@2"],
    ["Audacity", "0.1\t0.25\tae\n0.25\t0.4\tt\n"],
    ["Praat", SHORT_GRID],
  ])("reads the phones as %s writes them", (_, source) => {
    expect(phonesInLabels(source)).toEqual([
      { start: expect.closeTo(0.1), end: expect.closeTo(0.25), text: "ae" },
      { start: expect.closeTo(0.25), end: expect.closeTo(0.4), text: "t" },
    ]);
  });

  it("tells words from phones, and names a file that is cut short", () => {
    expect([SHORT_GRID, "3 blind mice", "0 1 a\n1 2 b"].map((source) => wordsInLabels(source))).toEqual([
      "at",
      "3 blind mice",
      undefined,
    ]);
    expect(() => phonesInLabels(SHORT_GRID.slice(0, -9))).toThrow("cut short");
  });
});

describe("layLabels", () => {
  const script = [
    { variants: [[1, 2, 3]], punctuated: false },
    {
      variants: [
        [4, 5],
        [4, 6, 7],
      ],
      punctuated: true,
    },
  ];
  /** Labels of 100 ms from 1 s on, in a take that starts at 1 s. 0 is a pause. */
  const lay = (sounds) => {
    const labels = sounds.map((sound, i) => ({ sound, start: (10 + i) / 10, end: (11 + i) / 10 }));
    const phones = layLabels(
      script,
      labels.filter(({ sound }) => sound !== 0),
      { offset: 1, frames: 200 },
      [],
    );
    return phones.map(({ sound, start, end }) => `${sound}:${start}-${end}`).join(" ");
  };

  it.each([
    ["the variant and the pause", [1, 2, 3, 0, 4, 6, 7], "1:0-20 2:20-40 3:40-60 4:80-100 6:100-120 7:120-140"],
    ["an unknown symbol's place", [1, -1, 3, 4, 5], "1:0-20 2:20-40 3:40-60 4:60-80 5:80-100"],
    ["an extra phone's time", [1, 2, 9, 3, 4, 5], "1:0-20 2:20-60 3:60-80 4:80-100 5:100-120"],
    ["room for a missing phone", [1, 3, 4, 5], "1:0-20 2:20-25 3:25-40 4:40-60 5:60-80"],
    ["no pause inside a word", [1, 0, 2, 3, 4, 5], "1:0-40 2:40-60 3:60-80 4:80-100 5:100-120"],
  ])("takes %s", (_, sounds, expected) => {
    expect(lay(sounds)).toBe(expected);
  });

  it("refuses the labels of another sentence, or of a longer recording", () => {
    expect(() => lay([9, 8, 9, 8, 5])).toThrow("not those of the transcript");
    expect(() => lay([...Array(9).fill(0), 1, 2, 3, 4, 5])).toThrow("past the end");
  });
});
