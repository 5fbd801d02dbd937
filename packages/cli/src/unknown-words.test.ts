import { addLexicons, loadLanguage } from "@syntagm/engine/internal";
import { pronounceLine } from "@syntagm/linguistic";
import { expect, it } from "vitest";
import { unknownWords } from "./unknown-words.ts";

const withList = async (language, lines) =>
  (await addLexicons([{ language }], [Buffer.from(`${lines.join("\n")}\n`)]))[0].language;
const cellsOf = (lines) => lines.slice(1).map((line) => line.split(","));

it.each([
  ["en", "Zorblat met Quenthiriel. ZORBLAT ran, and Zorblat's dog ate 12 snarfles.", "Zorblat Quenthiriel snarfles"],
  ["fr", "Zorblatine voit Zorblatine et le chat de Kragoupil.", "Zorblatine Kragoupil"],
  ["uk", "Зорблатина бачить кота, і Зорблатина кличе Крагупіля.", "Зорблатина Крагупіля"],
])(
  "lists the guessed words of %s in everyday letters, as a lexicon that changes nothing",
  async (code, text, words) => {
    const language = await loadLanguage(code);
    const lines = unknownWords(text, language);
    expect(cellsOf(lines).map(([word]) => word)).toEqual(words.split(" "));
    for (const [, respelling] of cellsOf(lines)) expect(respelling).toMatch(/^\p{L}[\p{L}\p{M}-]+$/u);
    const listed = await withList(language, lines);
    expect(pronounceLine(text, listed, "phones").match(/\[.*?\]/g)).toEqual(
      pronounceLine(text, language, "phones").match(/\[.*?\]/g),
    );
    expect(unknownWords(text, listed)).toHaveLength(1);
  },
);

it.each([
  ["hur-MY-uh-nee", "HH ER0 M AY1 AH0 N IY0"],
  ["her-MY-oh-knee", "HH ER0 M AY1 OW0 N IY0"],
  ["ZHOSH-thung", "ZH AA1 SH TH AH0 NG"],
  ["Yah-KLESS", "Y AA2 K L EH1 S"],
  ["/ˈzɔɹp/", "Z AO1 R P"],
  ["sequel", "S IY1 K W AH0 L"],
])("reads the correction %s", async (correction, phones) => {
  const language = await withList(await loadLanguage("en"), ["word,respelling,count", `Zorblat,${correction},3`]);
  expect(pronounceLine("Zorblat", language, "phones")).toContain(`[${phones}]`);
});

it("starts no cell with a sign that a spreadsheet would run", async () => {
  const lines = unknownWords("=zorblat(1) +snarfle -klorp @quenth 'tweren", await loadLanguage("en"));
  expect(lines.length).toBeGreaterThan(4);
  for (const cell of cellsOf(lines).flat()) expect(cell).toMatch(/^[\p{L}\d[]/u);
});
