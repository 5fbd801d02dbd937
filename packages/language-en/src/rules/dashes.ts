import { gated } from "@syntagm/kit";
import type { TextRule } from "@syntagm/linguistic";
import { after, before, type Knowledge } from "./rule.ts";

/** A number, with any unit or ending, that is no part of a code. */
const ENDS_WITH_FIGURE =
  /(?:^|[^A-Za-z\d-](?<!-\d+\.))[\d.,:]*\d(?:%|°[CF]?|s|st|nd|rd|th| ?[apAP]\.?[mM]\.?|[kKM]|[kcm]?[mg])? ?$/;

function isNegativeSign(earlier: string, later: string): boolean {
  return (
    /^[$€£]?\.?\d/.test(later) && /(?:^|(?<!\d) |[(=[,:$~^|]|(?:^|[ (])[\x60"“']|[a-z]\*\*|GMT|UTC)$/.test(earlier)
  );
}

const ASKS_FOR_A_RESULT =
  /\b(?:what is|what's|much is|calculate|compute|evaluate|simplify|solve|subtract\w*:?) [^a-z]+$/i;
const GIVES_A_SCORE =
  /\b(?:won|lost|beat|score[ds]?|led|lead|leads|ended|finished|from|down|up|voted?|drew|tied|win|victory)\b/i;

/** Whether a dash subtracts, given the text on both sides. It does in a sum, and where a range would run backwards. */
export function isSubtraction(earlier: string, later: string): boolean {
  if (/(?:\^\d|²|\d[xyn]) $/.test(earlier)) return true;
  const spaced = earlier.endsWith(" ") && later.startsWith(" ");
  const betweenTerms = /(?:[\d%)²]|\b[a-z]) ?$/.test(earlier) && /^ ?(?:[$€£]?\d|[a-z]\b|\()/.test(later);
  // With spaces around the dash, the terms may have names and units: "5 apples - 2 apples = 3 apples".
  if (spaced && /\d \w+ $/.test(earlier) && /^ [$€£]?\d[\d,.]* \w+ =/.test(later)) return true;
  if (spaced && / = (?:[\w$(.[\]]+ ){1,3}(?:[-+*/×] (?:[\w$().[\]]+ ){1,3})*$/.test(earlier) && /^ [\w$(]/.test(later))
    return true;
  if (spaced && /[a-z]\([\w.]*\) $/.test(earlier) && /^ \d/.test(later)) return true;
  // A result may itself be a range: "= 1-1.5 Mbps".
  if (!spaced && /= \d[\d.]*$/.test(earlier) && /^\d[\d.]*(?:%| [A-Za-z]{2})/.test(later)) return false;
  if (!betweenTerms) {
    // In code: "(end - start)", "list.length - 1".
    const enclosed = /[(\x60[][a-z][\w.()[\]]* $/.test(earlier) && /^ \w+[)\x60\]]/.test(later);
    return spaced && (enclosed || (/[a-z][._][a-z]+ $/.test(earlier) && /^ \d\b/.test(later)));
  }
  if (/=[\w ()+*/^²$%.,-]{1,24}$/.test(earlier) && !/[a-z]{3}[^=]*$/.test(earlier.slice(earlier.lastIndexOf("="))))
    return true;
  if (/^(?:[\d ()+*/×^²$€£%.,-]|\b[a-z]\b){1,24}(?:=|equals\b)/.test(later) || ASKS_FOR_A_RESULT.test(earlier))
    return true;
  if (!spaced || GIVES_A_SCORE.test(earlier)) return false;
  if (/^ [$€£]?[\d.,]+%? [+*×÷] [\d($€£]/.test(later) || /[\d%] [+*×÷] [$€£]?[\d.,]+%? $/.test(earlier)) return true;
  const from = /(?:^|[\s(])[$€£]?(\d[\d,.]*)%? $/.exec(earlier)?.[1];
  const to = /^ [$€£]?([1-9][\d,]*(?:\.\d+)?)%?(?:[.,?]?$|[,)] | (?:is|gives|leaves|makes|to get)\b)/.exec(later)?.[1];
  const [high, low] = [from, to].map((number) => Number(number?.replaceAll(",", "")));
  return (
    high! > low! &&
    !/^(?:19|20)\d\d$/.test(from!) &&
    !/(?:\b(?:Jan|Feb|Mar|Apr|May|Ju[nl]|Aug|Sep|Oct|Nov|Dec)\w*\.?|day|[Oo]pen|[Hh]ours:?) \d\d? $/.test(earlier)
  );
}

/** Words that make "A+" and "B-" groups of blood, and no grades. */
export const NAMES_BLOOD = /\b(?:blood|donors?|plasma|transfusion)\b/i;

/** The rules for dashes that are spoken. */
export function dashRules({ tables }: Knowledge): TextRule[] {
  const isDayOrMonth = (word = "") =>
    /^[A-Z]/.test(word) && tables("calendar", word.slice(0, 3).toLowerCase())?.startsWith(word.toLowerCase());

  return gated(/[-–−](?![->])|\.\.\d/y, [
    {
      name: "range in code",
      pattern: String.raw`(?<=\d)\.\.(?=\d)`,
      say: () => ["to"],
      examples: { "1..6": "one to six" },
    },
    {
      name: "minus after a grade or a blood group",
      pattern: String.raw`(?<=(?:^|[\s(])(?:[A-FO]|AB|Rh))[-–−](?=$|[\s.,;:?!)])`,
      say(match) {
        const [earlier, later] = [before(match), after(match)];
        // A hyphen may wait for a second word: "A- and B-list".
        if (/^,? (?:and |or |to )?[A-Z]-\w/.test(later) || /(?:vitamin|plan|option) \w$/i.test(earlier))
          return undefined;
        return [
          /(?:O|AB|Rh)$/.test(earlier) || (/[AB]$/.test(earlier) && NAMES_BLOOD.test(earlier + later))
            ? "negative"
            : "minus",
        ];
      },
      examples: { "a C- in art, type AB- blood": "a c minus in art type a b negative blood" },
    },
    {
      name: "minus",
      pattern: "[-–−]",
      say(match) {
        const [earlier, later] = [before(match), after(match)];
        return match[0] === "−" || isNegativeSign(earlier, later) || isSubtraction(earlier, later)
          ? ["minus"]
          : undefined;
      },
      examples: { "-4": "minus four", "B-52": "b fifty two", "What is 15 - 6?": "what is fifteen minus six" },
    },
    {
      name: "range",
      pattern: "[-–−]",
      say(match) {
        const [earlier, later] = [before(match), after(match)];
        if (earlier.endsWith(" ") !== later.startsWith(" ")) return undefined;
        const figures =
          /^ ?(?:[$€£]?\d(?!\d{8}|\d*-[A-Za-z]+-(?!old))|[Pp]resent\b)/.test(later) && ENDS_WITH_FIGURE.test(earlier);
        const days =
          isDayOrMonth(/^ ?([A-Za-z]+)/.exec(later)?.[1]) &&
          isDayOrMonth(/([A-Za-z]+)\.?(?: \d\d?)? ?$/.exec(earlier)?.[1]);
        const letters = /(?<![\w-])(?:a\n[fz]|A\n[FZ])(?![a-z-])/.test(`${earlier.slice(-2)}\n${later.slice(0, 2)}`);
        return figures || days || letters ? ["to"] : undefined;
      },
      examples: { "5-10 km": "five to ten kilometers", "8-9-year-olds": "eight to nine year olds", "A-Z": "a to z" },
    },
  ]);
}
