import { type Changes, changed } from "@syntagm/kit";
import type { Sounds } from "./phones.ts";

const LETTERS: Readonly<Record<string, Sounds>> = {
  dzs: "X",
  dz: "J",
  cs: "C",
  gy: "D",
  ly: "j",
  ny: "N",
  sz: "s",
  ty: "T",
  zs: "Z",
  s: "S",
};
/** A digraph is made long by doubling its first letter. */
const LETTER = /(d(?=dz)|c(?=cs)|g(?=gy)|l(?=ly)|n(?=ny)|s(?=sz)|t(?=ty)|z(?=zs))?(dzs?|cs|[glnt]y|sz|zs|.)/g;

const [VOICED, VOICELESS] = ["bdDgvzZJX", "ptTkfsScC"];
const V = "[aáeéiíoóöőuúüű]";
const C = "[^aáeéiíoóöőuúüű|]";

/** Obstruents take the voicing of the last of them. A "v" gives none, and an "h" takes none. */
function withVoicing(sounds: Sounds, next = ""): Sounds {
  const voiced = [...sounds];
  let trigger = next;
  for (let at = voiced.length - 1; at >= 0; at--) {
    const sound = voiced[at]!;
    if (sound === "|") continue;
    if (trigger && /[ptTkfsScChx]/.test(trigger)) voiced[at] = VOICELESS[VOICED.indexOf(sound)] ?? sound;
    else if (trigger && trigger !== "v" && VOICED.includes(trigger))
      voiced[at] = VOICED[VOICELESS.indexOf(sound)] ?? sound;
    trigger = voiced[at]!;
  }
  return voiced.join("");
}

const changes = (rows: readonly (readonly [string, string])[]): Changes =>
  rows.map(([source, result]) => [new RegExp(source, "g"), result]);

/** Before voicing. None crosses the seam of a compound, unless it names it. */
const FUSIONS = changes([
  // látja, adja, kínja, éljen
  ["[tT]{1,2}j", "TT"],
  ["[dD]{1,2}j", "DD"],
  ["[nN]{1,2}j", "NN"],
  ["l{1,2}\\|?j", "jj"],
  // edző, bridzs
  [`(?<=${V})([JX])(?=${V}|$)`, "$1$1"],
  // doh, technika, dohhal
  ["hh", "xx"],
  [`(?<=${V})h(?!${V})`, "x"],
]);

/** After voicing. */
const ASSIMILATIONS = changes([
  // játszik, barátság, nagyság, utca, kilencszer
  ["t{1,2}(?:ss?|cc?)|c\\|?s", "cc"],
  ["[tT]{1,2}(?:SS?|CC?)|[cC]\\|?S", "CC"],
  ["d{1,2}z", "JJ"],
  ["t\\|?T", "TT"],
  ["d\\|?D", "DD"],
  // egészség, község
  ["s\\|?S", "SS"],
  ["\\|", ""],
  // különben, rongy, hang
  ["n(?=[pbm])", "m"],
  ["n(?=[TDN])", "N"],
  ["nn?(?=[kg])", "G"],
  // No consonant is long beside another: otthon, mondd.
  [`(${C})\\1+(?!\\1)(?=${C})`, "$1"],
  [`(${C})(?!\\1)(${C})\\2+`, "$1$2"],
  // A glide parts "i" from another vowel: fiú, mai.
  [`(?<=[ií])(?=${V})|(?<=${V})(?=[ií])`, "j"],
]);

/** The sounds of a word in regular spelling, said alone. */
export function soundsOf(spelling: string): Sounds {
  const plain = spelling.replace(LETTER, (_, doubled: string | undefined, letter: string) =>
    (LETTERS[letter] ?? letter).repeat(doubled ? 2 : 1),
  );
  return changed(withVoicing(changed(plain, FUSIONS)), ASSIMILATIONS);
}

/** The same before another word with no pause, which passes on its voicing and a nasal's place: "nagy ház", "van benne". */
export function beforeSound(sounds: Sounds, next: string): Sounds {
  const nasal = /[pbm]/.test(next) ? "m" : /[TDN]/.test(next) ? "N" : /[kg]/.test(next) ? "G" : "n";
  return withVoicing(sounds, next).replace(/(?<!n)n$/, nasal);
}
