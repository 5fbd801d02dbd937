import { pronounceLine, readText, Segmenter } from "@syntagm/linguistic";
import { expect, it } from "vitest";
import { language } from "../fixtures/load.ts";

const examples = language.rules.flatMap(({ name, examples }) =>
  Object.entries(examples).map((pair) => [name, ...pair]),
);

it.each(examples)("%s: reads %j", (_name, written, spoken) => {
  expect(pronounceLine(written!, language, "words")).toBe(spoken);
});

it.each([
  ["$x^2 - 2x - 3 = 0$", "x au carré moins deux x moins trois égale zéro"],
  ["$\\frac{1}{n} \\le \\sqrt{2}$", "un sur n inférieur ou égal à racine de deux"],
  ["2^10, 10⁻⁶, CO₂, b < c", "deux puissance dix dix puissance moins six c o deux b inférieur à c"],
  ["5 $ = 4 € et 6 $, $5 ou 7$", "cinq dollars égale quatre euros et six dollars cinq dollars ou sept dollars"],
  ["~10 min, #3, en 1999⁴", "environ dix minutes numéro trois en mille neuf cent quatre-vingt-dix-neuf"],
  ["un mot³ et x³", "un mot et x au cube"],
  ["Ctrl+S sur notes.txt", "contrôle plus s sur notes point t x t"],
])("reads the signs of %j", (written, spoken) => expect(pronounceLine(written, language, "words")).toBe(spoken));

it("reads lists and formulas alike, however the text arrives", () => {
  const text = "1. Soit $x^2 = 2.5$. Puis a - 1. 2 = b.\n2. Ouvrez notes.txt. Il coûte 5 $. Et $y$ ?";
  const segmenter = new Segmenter(language, () => {});
  const segments = [...[...text].flatMap((character) => [...segmenter.push(character)]), ...segmenter.end()];
  expect(segments.map(({ tokens }) => tokens.map((token) => token.text))).toEqual(
    Array.from(readText(text, language), ({ words }) => words.map((word) => word.text)),
  );
});

it("pauses between the steps of a menu", () => {
  const [reading] = readText("Fichier > Ouvrir → Récents", language);
  expect(reading!.words.map(({ punctuation }) => punctuation)).toEqual([",", ",", ""]);
});

it.each([
  ["1. Lavez.\n2. Servez.", 2],
  ["Tapez Ctrl+P. Allez au bout.", 2],
  ["Voir l'article L. 12, réf. AB, max. 20.", 1],
  ["M. Dupont habite 3, av. Foch.", 1],
  ["Il vend des fruits, etc. Elle vend du pain.", 2],
  ["Il vend des fruits, etc. et du pain.", 1],
  ["« Tu viens\u202f? » demanda-t-elle. « Oui. » Il sortit.", 3],
  ["— Déjà\u00a0! s’écria Paul.\n— Oui.", 2],
  ["C'est le plan B. Nous verrons.", 2],
  ["Il a lu J. Verne et A. Dumas.", 1],
  ["César meurt en 44 av. J.-C. Rome tremble.", 2],
])("counts the sentences of %j", (text, count) => {
  expect([...readText(text, language)]).toHaveLength(count);
});
