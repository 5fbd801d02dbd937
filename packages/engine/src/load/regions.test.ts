import { describe, expect, it, vi } from "vitest";
import { Synthesizer } from "../index.ts";

const warn = vi.spyOn(console, "warn").mockImplementation(() => {});

async function wordsOf(options, text, ssml = false) {
  const { sentences } = (await Synthesizer.load(options)).plan(text, { ssml });
  const groups = sentences.flatMap(({ syntagms }) => syntagms).flatMap(({ groups }) => groups);
  return groups.flatMap(({ words }) => words.map(({ text }) => text)).join(" ");
}

describe("a date in figures", () => {
  it.each([
    ["en", "03/04/2027", "march fourth twenty twenty seven"],
    ["en-US", "03/04/2027", "march fourth twenty twenty seven"],
    ["en-PH", "03/04/2027", "march fourth twenty twenty seven"],
    ["en-CA", "03/04/2027", "march fourth twenty twenty seven"],
    ["en-GB", "03/04/2027", "the third of april twenty twenty seven"],
    ["en_au.UTF-8", "on the 3-4-2027", "on the third of april twenty twenty seven"],
    ["en-Latn-IN", "03.04.27", "the third of april twenty seven"],
    ["en-150", "due 3/4", "due the third of april"],
    ["en-GB", "Closed 25/12", "closed the twenty fifth of december"],
    ["en-GB", "04/25/2027", "the twenty fifth of april twenty twenty seven"],
    ["en-GB", "2027-03-04", "the fourth of march twenty twenty seven"],
    ["en-GB", "3/4 of it", "three quarters of it"],
    ["en-JP", "27/03/04", "march fourth twenty seven"],
    ["fr", "03/04/2027", "trois avril deux mille vingt-sept"],
    ["fr-CA", "03/04/2027", "trois avril deux mille vingt-sept"],
    ["fr-CA", "27-03-04", "quatre mars vingt-sept"],
    ["fr-US", "03/04/2027", "quatre mars deux mille vingt-sept"],
    ["uk-UA", "03/04/2027", "третього квітня дві тисячі двадцять сьомого року"],
    ["uk-US", "03/04/2027", "четвертого березня дві тисячі двадцять сьомого року"],
  ])("is read as %s writes %s", async (language, written, spoken) => {
    expect(await wordsOf({ language }, written)).toBe(spoken);
  });

  it("keeps its region with a named voice and a lexicon", async () => {
    const options = { voice: "john", language: "en-GB", lexicon: { tomato: "tomahto" } };
    expect(await wordsOf(options, "03/04/27")).toBe("the third of april twenty seven");
  });

  it("follows the nearest xml:lang that has a region", async () => {
    const ssml = `<speak xml:lang="en-GB">On 03/04 or <lang xml:lang="en-US">03/04</lang> or <lang xml:lang="en">03/04</lang></speak>`;
    expect(await wordsOf({}, ssml, true)).toBe("on the third of april or march fourth or the third of april");
    const sayAs = `<speak xml:lang="en-IE"><say-as interpret-as="date">03/04/2027</say-as></speak>`;
    expect(await wordsOf({}, sayAs, true)).toMatch(/april/);
  });
});

it("says once which voice stands in for a region, unless the voice was chosen or is the region's own", async () => {
  warn.mockClear();
  for (const language of ["en-NZ", "en-nz", "en-US", "en", "fr-FR"]) await Synthesizer.load({ language });
  await Synthesizer.load({ language: "en-ZA", voice: "john" });
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/no en-NZ voice: "heart" \(en-US\) stands in/)]]);
});
