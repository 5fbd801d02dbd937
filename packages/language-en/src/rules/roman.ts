import { gated, romanValue } from "@syntagm/kit";
import type { TextRule } from "@syntagm/linguistic";
import { asOrdinal, numberWords, yearWords } from "./number-words.ts";
import { after, before, END, type Knowledge, wordBefore } from "./rule.ts";

/** What may follow "I" when it is a number, and hardly ever when it is the pronoun. */
const NOT_THE_PRONOUN = /^(?:$|[,.:;)?!—]|['’]s| [-–—(]| (?:of|and|or|in|is|has|to|the|through|[A-Z]\w*)\b)/;

/** A numeral in its place. `cue` is the word before it, and `kind` what the tables say of that word. */
interface Place {
  readonly match: RegExpExecArray;
  readonly numeral: string;
  readonly cue: string;
  readonly kind: string | undefined;
}

type Use = "cardinal" | "ordinal" | "year" | undefined;

/** A numeral in lower case numbers an item, as in "(iv)", or a volume. */
function useInLowerCase({ match, numeral, kind }: Place): Use {
  const earlier = before(match);
  // In code it is a variable: "(v) => f(a, v)".
  if (numeral.length === 1 && (after(match).startsWith(") =>") || /\([^)]*, $|\w\($/.test(earlier))) return undefined;
  const listed = /(?:^|[ (])$/.test(earlier) && after(match).startsWith(")") && (numeral !== "X" || earlier === "(");
  return listed || (numeral.length > 1 && kind === "numbered") || /^V?III?$/.test(numeral) ? "cardinal" : undefined;
}

function isPronoun({ match, cue, kind }: Place): boolean {
  const [earlier, later] = [before(match), after(match)];
  if (/\b(?:World War|(?:King|Queen|Pope|Emperor|Tsar) \w+) $/i.test(earlier)) return false;
  const isSubject = /(?:^|[.,] )\w+ $/.test(earlier) && /^ (?:was|had|died|ruled|reigned|became)\b/.test(later);
  if (kind === "monarch" && isSubject) return false;
  return !(/^[A-Z]/.test(cue) && (match[0] !== "I" || NOT_THE_PRONOUN.test(later)));
}

/** With no word that calls for a number, only a numeral that could hardly be anything else is one. */
function useWithoutCue({ match, numeral, cue }: Place): Use {
  if (/^M[CM].{3}/.test(numeral)) return "year";
  if (!/^[IVX]{2,}$|^[XL].{3}/.test(numeral) || /^XXX?$/.test(numeral)) return undefined;
  // A ruler whom the tables do not know still has a realm: "Sergius IV of Naples".
  const rules = /^[A-Z][a-z]/.test(cue) && /^[IVX]+$/.test(numeral) && /^ of [A-Z]/.test(after(match));
  if (rules && !/^(?:The|An|Part|Phase|Act|Book|Title|Class|Stage|Type)$/.test(cue)) return "ordinal";
  if (numeral === "IV") return /^(?!and$)[a-z]|^An$|^The$/.test(cue) ? undefined : "cardinal";
  const heir = numeral === "III" && /[A-Z][a-z.]+ [A-Z][a-z]+,? $/.test(before(match));
  return heir || (cue === "the" && !/^ [a-z]/.test(after(match))) ? "ordinal" : "cardinal";
}

function useOf(place: Place): Use {
  const { match, numeral, cue, kind } = place;
  const written = match[1]!;
  if (/^[ivx]/.test(written)) return useInLowerCase(place);
  const rest = match.input.slice(match.index + written.length, match.index + written.length + 3);
  const [small, named] = [/^[IVX]+$/.test(numeral), /^[A-Z]/.test(cue)];
  const isHeading = small && before(match) === "" && (numeral === "I" ? /^\.[\r\n]/ : /^\.?[\r\n]/).test(rest);
  if (isHeading) return "cardinal";
  if (written === "I" && isPronoun(place)) return undefined;
  if (kind === "numbered" && (small || (named && numeral.length > 1))) return "cardinal";
  const isInitial =
    numeral.length === 1 && /^\. [A-Z]/.test(rest) && !/(?:King|Queen|Pope|of|by) \w+ $/.test(before(match));
  if (kind === "monarch" && named && small && !isInitial) return "ordinal";
  // Unicode's own numerals are nothing else.
  return written === numeral ? useWithoutCue(place) : "cardinal";
}

/** The rules for Roman numerals. Many are also words or initials, so the word before must call for a number. */
export function romanRules({ tables }: Knowledge): TextRule[] {
  return gated(/[IVXLCDM]{1,15}\b|[ivx]{1,5}\b|[\u2160-\u217b]/y, [
    {
      name: "Roman numeral",
      pattern: String.raw`([IVXLCDM]{1,15}|[ivx]{1,5}|[\u2160-\u217b])(['’]s)?${END}(?!['’&\d]|-[A-Za-z\d]{1,3}\b(?<![IVX]))(?:(?<!\bi)\.(?=,| (?:was|of|and|had|in|to|is)\b))?`,
      say(match) {
        const numeral = match[1]!.normalize("NFKC").toUpperCase();
        const value = romanValue(numeral);
        if (!value) return undefined;
        const cue = wordBefore(match);
        const kind = tables("kind", cue.toLowerCase().replace(/s?\.?$/, "")) ?? tables("kind", cue.toLowerCase());
        const use = useOf({ match, numeral, cue, kind });
        if (!use) return undefined;
        const words = (use === "year" ? yearWords : numberWords)(String(value));
        const ending = match[2] ? "'s" : "";
        return use === "ordinal" ? [cue === "the" ? "" : "the", asOrdinal(words) + ending] : [words + ending];
      },
      examples: { "Henry VIII, Chapter IX": "henry the eighth chapter nine" },
    },
  ]);
}
