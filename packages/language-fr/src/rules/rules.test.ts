import { pronounceLine, readText } from "@syntagm/linguistic";
import { expect, it } from "vitest";
import { language } from "../fixtures/load.ts";

const examples = language.rules.flatMap(({ name, examples }) =>
  Object.entries(examples).map((pair) => [name, ...pair]),
);

it.each(examples)("%s: reads %j", (_name, written, spoken) => {
  expect(pronounceLine(written!, language, "words")).toBe(spoken);
});

it.each([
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
