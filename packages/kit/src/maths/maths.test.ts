import { pronounceLine } from "@syntagm/linguistic";
import { describe, expect, it } from "vitest";
import { language as en } from "../../../language-en/src/fixtures/load.ts";
import { language as fr } from "../../../language-fr/src/fixtures/load.ts";
import { frenchMaths } from "../../../language-fr/src/maths.ts";
import { hungarianMaths } from "../../../language-hu/src/maths.ts";
import { language as uk } from "../../../language-uk/src/fixtures/load.ts";
import { ukrainianMaths } from "../../../language-uk/src/maths.ts";
import { vocabulary } from "./signs.ts";
import { LINKS } from "./speak.ts";

const said = (language, tex) =>
  language.notation
    .maths(tex)
    .map(({ text }) => text)
    .filter((text) => /\p{L}/u.test(text))
    .join(" ");

it.each(
  Object.entries({
    "\\(45^\\circ\\)": "forty five degrees",
    "\\[ \\frac{a + b}{2} \\]": "a plus b over two",
    "$$E = mc^2$$": "e equals m c squared",
    "\\begin{align} x &= 1 \\\\ y &= 2 \\end{align}": "x equals one y equals two",
    "A cube has $6$ faces": "a cube has six faces",
    "$5 or $6": "five dollars or six dollars",
    "So y = 3(x - 1) here": "so y equals three times x minus one here",
    "g'(t)": "g prime of t",
  }),
)("finds the formula in %j", (written, spoken) => {
  expect(pronounceLine(written, en, "words")).toBe(spoken);
});

it.each([
  [fr, "Soit f(x) = 3,5x - 1 ici", "soit f de x égale trois virgule cinq x moins un ici"],
  [fr, "\\(x \\in [0,1]\\)", "x appartient à zéro un"],
  [fr, "Il y a 5 $ de frais et 6 $ de port", "il y a cinq dollars de frais et six dollars de port"],
  [fr, "si x = l'angle", "si x égale l'angle"],
  [uk, "Нехай y = 2(x + 1), тоді", "нехай ігрек дорівнює два помножити на ікс плюс один тоді"],
  [uk, "$v = 2 \\text{ км}$", "ве дорівнює два кілометри"],
])("finds formulas in other languages: %#", (language, written, spoken) => {
  expect(pronounceLine(written, language, "words")).toBe(spoken);
});

describe("TeX with nothing around it", () => {
  const roots = "{\\displaystyle x={\\frac {-b\\pm {\\sqrt {b^{2}-4ac}}}{2a}}}";
  const sum = "{\\displaystyle \\sum _{k=1}^{n}k}";

  it.each([
    [en, roots, "x equals minus b plus or minus the square root of b squared minus four a c over two a"],
    [fr, roots, "x égale moins b plus ou moins racine de b au carré moins quatre a c sur deux a"],
    [uk, roots, "ікс дорівнює мінус бе плюс мінус корінь із бе у квадраті мінус чотири а це поділити на два а"],
    [fr, sum, "somme de k égale un à n de k"],
    [uk, sum, "сума від ка дорівнює один до ен від ка"],
    [en, "2{\\tfrac {1}{2}}", "two and a half"],
    [en, "∀𝑥∈ℝ", "for all x in the real numbers"],
    [en, "a{\\overset {\\text{def}}{=}}\\operatorname {sin} (b)", "a equals def sine of b"],
    [fr, "3{,}14", "trois virgule quatorze"],
  ])("is read as Wikipedia writes it: %#", (language, tex, spoken) => expect(said(language, tex)).toBe(spoken));

  it("loses no term to endless nesting", () => {
    expect(said(en, `${"{(".repeat(20_000)}x`)).toBe("x");
    expect(said(en, "\\frac{a}{".repeat(3000)).match(/\ba\b/g)).toHaveLength(3000);
  });
});

it.each([
  ["French", frenchMaths()],
  ["Hungarian", hungarianMaths()],
  ["Ukrainian", ukrainianMaths()],
])("has %s words for every phrase", (_, { phrase }) => {
  const names = [...LINKS, ...Array.from(vocabulary().values(), (meaning) => meaning.phrase.split("_")).flat()];
  expect(names.filter((name) => /\w/.test(name) && !phrase(name))).toEqual([]);
});
