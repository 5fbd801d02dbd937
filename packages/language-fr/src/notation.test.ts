import { expect, it } from "vitest";
import { language } from "./fixtures/load.ts";

const { fromIpa, sayAs } = language.notation!;

it.each([
  ["/bɔ̃.ˈʒuːr/", "b ɔ̃ ʒ u ʁ"],
  ["pɑte", "p a t e"],
  ["gãt͡ʃɥi", "ɡ ɑ̃ t ʃ ɥ i"],
])("reads the IPA %s", (ipa, phones) => expect(fromIpa!(ipa).join(" ")).toBe(phones));

it("names a sound that French lacks", () => expect(() => fromIpa!("θɪŋ")).toThrow('"θ" is not an IPA symbol'));

it.each([
  ["characters", "Aé-2", undefined, "a e accent aigu tiret deux"],
  ["cardinal", "-1 280,5", undefined, "moins mille deux cent quatre-vingts virgule cinq"],
  ["ordinal", "21", undefined, "vingt et unième"],
  ["fraction", "2+3/4", undefined, "deux et trois quarts"],
  ["date", "05/01/2000", "mdy", "premier mai deux mille"],
  ["time", "21:05", undefined, "vingt et une heures cinq"],
  ["telephone", "3615", undefined, "trente-six , quinze"],
  ["date", "40/40", undefined, undefined],
])("says %s %j", (kind, text, format, words) => {
  const said = sayAs!(text, kind, format);
  expect(said?.map((word) => (typeof word === "string" ? word : word.text)).join(" ")).toBe(words);
});
