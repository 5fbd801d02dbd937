// Signs that mean the same in any language outside a formula: those of lists, menus and file names.
import type { TextRule } from "@syntagm/linguistic";
import type { MathsLanguage } from "./maths/language.ts";
import { gated, ruleMaker } from "./rules.ts";

const FILE_ENDING =
  "(?:txt|pdf|docx?|xlsx?|pptx?|csv|json|xml|ya?ml|toml|ini|env|log|md|html?|css|[jt]sx?|py|rs|java|php|sh|sql|exe|zip|png|jpe?g|gif|svg|mp[34]|wav)";

const GATE = /[\^>~#₀-₉⁰¹⁴-⁹⁻²³→⇒➜➔]|->|\.[a-z]|\d\d?[.)]\*{0,2}[ \t]/y;

/**
 * The rules for those signs, given the words for `~`, `#` and the dot of a name. They go before a language's own, and its
 * tests hold their examples.
 */
export function commonSignRules(
  { said, number, phrase }: MathsLanguage,
  signs: Readonly<Record<"≈" | "#" | ".", string>>,
): TextRule[] {
  const rule = (name: string, pattern: string, say: (match: RegExpExecArray) => string) =>
    ruleMaker(said)(name, pattern, say, {});
  const power = (digits: string): string =>
    digits === "2" || digits === "3"
      ? phrase(digits === "2" ? "squared" : "cubed")
      : `${phrase("to the power of")} ${digits && number(digits)}`;
  return gated(GATE, [
    rule("power", String.raw`(?<=[\p{L}\d)] ?)\^(?:(\d{1,3})(?![.,]?\d)|(?=[-−(A-Za-z\d]))`, ([, digits = ""]) =>
      power(digits),
    ),
    // After a word or a year, a raised number points to a note.
    rule("raised number", String.raw`(?<=(?<!\d{3})\d|(?<!\p{L})[A-Za-z])(⁻)?([⁰¹²³⁴-⁹]{1,3})`, ([, minus, raised]) => {
      const digits = raised!.normalize("NFKC");
      return minus ? `${power("")} ${phrase("minus")} ${number(digits)}` : power(digits);
    }),
    rule("number of a note", String.raw`(?<=\p{L}{3}|\d{4}|[.,;:»”])[⁰¹²³⁴-⁹]{1,3}`, () => ""),
    rule("lowered number", "[₀-₉]{1,3}", ([lowered]) => number(lowered.normalize("NFKC"))),
    rule("step in a menu", String.raw`(?<=\p{L}[*»"]{0,2} )>(?= [*«"]{0,2}\p{Lu})|(?<=\S ?)(?:[→⇒➜➔]|->)`, () => ","),
    rule("rough number", String.raw`(?<![~\d])~(?= ?\d)`, () => signs["≈"]),
    rule("numbered thing", String.raw`(?<![\p{L}&])#(?=\d{1,5}(?![\p{L}\d]))`, () => signs["#"]),
    rule("ending of a file", String.raw`(?<=[\p{L}\d)])\.(?=${FILE_ENDING}(?![\p{L}\d]))`, () => signs["."]),
    rule(
      "number of an item",
      String.raw`(?<=(?:^|[\r\n])[ \t>#*]{0,12})(\d\d?)[.)](?=\*{0,2}[ \t])`,
      ([, digits]) => `${number(digits!)} ,`,
    ),
  ]);
}
