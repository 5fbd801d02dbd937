import { anyOf, clauseAfter, type RuleSource, table, textBefore } from "@syntagm/kit";
import { plainSpelling } from "../letters.ts";
import type { Lexicon } from "../lexicon/lexicon.ts";
import { isInitialism, spellOut } from "./acronyms.ts";
import { digitGroup } from "./number-words.ts";
import { rule } from "./rule.ts";

/** The words for signs in prose. */
export const SIGN_WORDS = {
  "²": "au carré",
  "³": "au cube",
  "×": "fois",
  "÷": "divisé par",
  "±": "plus ou moins",
  "≈": "environ",
  "≠": "différent de",
  "<": "inférieur à",
  ">": "supérieur à",
  "≤": "inférieur ou égal à",
  "≥": "supérieur ou égal à",
  "√": "racine de",
  "∞": "infini",
  π: "pi",
  ".": "point",
  "#": "numéro",
} as const;
/** The signs that are said wherever they stand. */
const SIGNS = `&=et, +=+, ==égale, %=pour cent, €=euros, $=dollars, £=livres, @=arobase, °=degrés, ©=copyright,
  §=paragraphe, ${Array.from("²³×÷±≈≠≤≥√∞π", (sign) => `${sign}=${SIGN_WORDS[sign as keyof typeof SIGN_WORDS]}`).join(", ")}`;
const SEPARATORS =
  ".=point, @=arobase, /=slash, -=tiret, _=tiret bas, :=deux points, #=dièse, ?=point d'interrogation, *=étoile";

const MARKS = `' ’=apostrophe, !=point d'exclamation, ;=point-virgule, " « »=guillemet, (=parenthèse ouvrante,
  )=parenthèse fermante, [=crochet ouvrant, ]=crochet fermant, {=accolade ouvrante, }=accolade fermante, <=inférieur à,
  >=supérieur à, \\=antislash, |=barre verticale, ~=tilde, ^=accent circonflexe, \`=accent grave, — –=tiret, …=points de suspension`;

/** The name of a sign as it is said when a text is spelt out, if it has one. */
export function signName(sign: string): string | undefined {
  return table(`${SIGNS}, ${SEPARATORS}, ${MARKS}`).get(sign) ?? (sign === "," ? "virgule" : undefined);
}

function sayAddress(written: string, lexicon: Lexicon): string {
  const pieces = written.replace(/^https?:\/\/|\/$/g, "").match(/\p{L}+|\d+|./gu)!;
  const sayPiece = (piece: string): string => {
    if (/^\d/.test(piece)) return digitGroup(piece);
    const word = /^\p{L}/u.test(piece) ? plainSpelling(piece) : undefined;
    if (!word) return signName(piece) ?? "";
    if (/^(?:com|org|net|gouv)$/.test(word)) return word === "net" ? "nette" : word;
    return word.length < 2 || !/[aeiouyéè]/.test(word) || (word.length < 4 && isInitialism(word, lexicon, false))
      ? spellOut(word)
      : word;
  };
  return pieces.map(sayPiece).join(" ");
}

/** Addresses of mail and of the web. */
export function addressRule(lexicon: Lexicon): RuleSource {
  const name = String.raw`[\p{L}\d_+-]{1,40}`;
  const path = String.raw`(?:/(?:[\w/%#=&~+-]|[.?](?=\w)){0,200})?`;
  return rule(
    "address",
    String.raw`${name}(?:\.${name}){0,4}@${name}(?:\.${name}){1,4}|(?:https?://|www\.)${name}(?:\.${name}){0,5}${path}|${name}(?:\.${name}){0,3}\.(?:fr|com|org|net|be|ch|ca|eu|io|info)(?!\p{L})${path}`,
    ([written]) => sayAddress(written, lexicon),
    {
      "jean.dupont@exemple.fr": "jean point dupont arobase exemple point f r",
      "https://www.exemple.com/aide": "w w w point exemple point com slash aide",
    },
  );
}

/** Signs that are words, and the marks of dialogue. */
export function signRules(): RuleSource[] {
  const signs = table(SIGNS);
  return [
    rule(
      "sign in a sum",
      String.raw`(?<=[\d)] )[-–*/](?= \(?\d[\d ,()+×*/–-]{0,30}=)`,
      ([sign]) => (sign === "*" ? "fois" : sign === "/" ? "divisé par" : "moins"),
      { "15 - 6 * 2 = 3": "quinze moins six fois deux égale trois" },
    ),
    rule("minus", String.raw`(?<![\p{L}\d%€.,)]|\d )[-−–](?=\d)|(?<=\d )−(?= \d)`, () => "moins", {
      "il fait −5": "il fait moins cinq",
    }),
    rule(
      "dash between numbers",
      String.raw`(?<=\d|\dh)[-–](?=\d)`,
      (match) => {
        const [before, after] = [textBefore(match), clauseAfter(match)];
        const isCode =
          /-\d+$/.test(before) ||
          /^(?:\d+-\d|0\d\d)/.test(after) ||
          (/\p{L}\.? ?\d+$/u.test(before) && /\p{Lu}\.? ?\d+$/u.test(before));
        const namesPeriod = /\d{4}$/.test(before) && !/\b[Dd]e \d+$/.test(before);
        return isCode || namesPeriod ? undefined : /\b[Ee]ntre \S+$/.test(before) ? "et" : "à";
      },
      {
        "pages 10-12": "pages dix à douze",
        "9h-12h": "neuf heures à douze heures",
        "2023-2024": "deux mille vingt-trois deux mille vingt-quatre",
      },
    ),
    rule("times", String.raw`(?<=\d ?)[x*](?= ?\d)`, () => "fois", { "3 x 4 = 12": "trois fois quatre égale douze" }),
    rule("comparison", String.raw`(?<=\S )[<>](?= ?\d)`, ([sign]) => SIGN_WORDS[sign as "<" | ">"], {
      "2 < 3": "deux inférieur à trois",
    }),
    rule("sharp", String.raw`(?<=(?<!\p{L})[CF])#`, () => "sharp", { "en C#": "en c sharp" }),
    rule("per", String.raw`(?<=[€$]|euros?) ?/(?=\p{L})`, () => "par", { "9 €/mois": "neuf euros par mois" }),
    rule("sign", `(?!==|\\+\\+\\+)(?<!=)(?:${anyOf(signs.keys())})`, ([sign]) => signs.get(sign), {
      "toi & moi": "toi et moi",
    }),
    rule(
      "end of a quotation",
      String.raw`([?!])(?: ?»)?(?= \p{Ll})|([.?!]) »`,
      // The words that report a speech belong to its sentence.
      ([, before, closing]) => closing ?? `${before} ,`,
      { "« Viens ! » dit-il.": "viens dit il" },
    ),
  ];
}
