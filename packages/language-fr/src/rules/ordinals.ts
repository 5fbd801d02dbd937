import { clauseAfter, type RuleSource, romanValue, textBefore } from "@syntagm/kit";
import { oneOf } from "@syntagm/linguistic";
import type { Lexicon } from "../lexicon/lexicon.ts";
import { countsFeminine } from "./amounts.ts";
import { cardinal, ordinal } from "./number-words.ts";
import { DOT, END, rule } from "./rule.ts";

const SUFFIX = "(ers?|i?[èe]res?|res?|n?de?s?|i?[èe]mes?|èm|es?|è|ᵉʳ|ʳᵉ|ᵉ)";
const isNumbered = oneOf(`chapitre tome livre acte scène titre partie volume article annexe section planche chant an
  épisode phase type classe niveau stade vatican concile paris lyon`);
const isRuler = oneOf(`louis charles henri françois napoléon philippe jean paul pie léon benoît grégoire clément george
  georges édouard edouard guillaume richard jacques élisabeth elisabeth elizabeth catherine pierre nicolas alexandre
  frédéric albert mohammed hassan ramsès felipe jean-paul innocent urbain léopold`);

function sayOrdinal(value: number, suffix: string, feminine: boolean): string {
  const plain = suffix.normalize("NFKC");
  const plural = plain.endsWith("s") ? "s" : "";
  if (/^n?d/.test(plain) && value === 2) return plain.replace(/^n?/, "secon");
  return ordinal(value, /re/.test(plain) || (feminine && !plain.startsWith("er"))) + plural;
}

/** Ordinals in figures. */
export function ordinalRule(lexicon: Lexicon): RuleSource {
  return rule(
    "ordinal",
    String.raw`(\d{1,9})(?:${SUFFIX}|(?<=(?<!\d)1) (er|ère)| (ème))${END}( s\.(?= ))?`,
    (match) => {
      const feminine = countsFeminine(clauseAfter(match), lexicon);
      return `${sayOrdinal(Number(match[1]), match[2] ?? match[3] ?? match[4]!, feminine)} ${match[5] ? "siècle" : ""}`;
    },
    {
      "1er, 1re, 1ères": "premier première premières",
      "2nde": "seconde",
      "5e, 9ème, 21e, 80e": "cinquième neuvième vingt et unième quatre-vingtième",
    },
  );
}

/** Centuries, kings and numbered parts. */
export function romanRules(): RuleSource[] {
  return [
    rule(
      "Roman ordinal",
      String.raw`([IVX]{1,7}|[ivx]{1,7}(?=\S{1,4} s[i.]))${SUFFIX}${END}( s(?=\.)${DOT})?`,
      (match) => {
        const [written, numeral, suffix, century] = match;
        const value = romanValue(numeral!.toUpperCase());
        // "Ver", "Ire" and "vie" are words.
        const fits = value === 1 ? /r/.test(suffix!.normalize("NFKC")) : !/r|d|^i/.test(suffix!);
        if (!value || !fits || /^(?:vie|Ires)/.test(written)) return undefined;
        return `${sayOrdinal(value, suffix!, false)} ${century ? "siècle" : ""}`;
      },
      {
        "le XIXe siècle": "le dix-neuvième siècle",
        "au XXIème s. déjà": "au vingt et unième siècle déjà",
        "François Ier": "françois premier",
        "la Ve République": "la cinquième république",
        "Ver de terre": "ver de terre",
      },
    ),
    rule(
      "Roman numeral",
      `[IVXLCDM]{1,12}${END}`,
      (match) => {
        const [numeral] = match;
        const value = romanValue(numeral);
        const before = /([\p{L}-]+) $/u.exec(textBefore(match))?.[1]?.toLowerCase();
        if (!value) return undefined;
        if (/^ siècle/.test(clauseAfter(match))) return ordinal(value);
        const small = /^[IVX]+$/.test(numeral);
        // An initial has its full stop and a name after it.
        if (
          numeral.length === 1 &&
          /^\. ?-?\p{Lu}/u.test(match.input.slice(match.index + 1, match.index + 5)) &&
          !isNumbered(before)
        )
          return undefined;
        if (small && isRuler(before)) return value === 1 ? ordinal(1, /(?:th|ine)$/.test(before!)) : cardinal(value);
        const sure = (small && numeral.length > 1 && numeral !== "XXX") || numeral.length > 4;
        return sure || (isNumbered(before) && (small || numeral.length > 1)) ? cardinal(value) : undefined;
      },
      {
        "Louis XIV et Charles X": "louis quatorze et charles dix",
        "Élisabeth I": "élisabeth première",
        "chapitre XL": "chapitre quarante",
        "le XX siècle": "le vingtième siècle",
        "un CD": "un c d",
      },
    ),
  ];
}
