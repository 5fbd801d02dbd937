import { emojiRules, gated } from "@syntagm/kit";
import type { TextRule } from "@syntagm/linguistic";
import { NAMES_BLOOD } from "./dashes.ts";
import { fractionWords, numberWords } from "./number-words.ts";
import { after, before, expand, type Knowledge, spellOut } from "./rule.ts";

/** The runs of enclosed numbers that Unicode does not decompose: the first character of each, and its value. */
const ENCLOSED_SERIES = [
  ["⓫", 11],
  ["⓵", 1],
  ["⓿", 0],
  ["❶", 1],
  ["➀", 1],
  ["➊", 1],
] as const;

/** What a sign says, by a pattern for the text before it, itself and the text after, with line feeds between. */
const PLACES: readonly (readonly [RegExp, string])[] = [
  [/\b[A-G]\n#/, "sharp"],
  [/(?:[Nn]o\.|[Nn]umber|[Oo]rder|[Aa]pt\.?) ?\n#\n\d/, ""],
  [/\n#\n\d/, "number"],
  [/(?:^| )\n#\n[A-Za-z]/, "hashtag"],
  [/[a-z] \n#\n of/, "number"],
  [/[a-z] \n\$\n(?: [a-z]|[.,?!]|$)/, "dollars"],
  [/^[^$]*[a-z]{3}\n\$\n(?![\w])/, "dollar"],
  [/\n\$\n/, ""],
  [/\b(?:import|export|select|SELECT|Select) \n\*\n(?: |$)|\(\n\*\n\)|(?:^|[ \x60"'/])\n\*\n\.[a-z]/, "star"],
  [/[\d)]\n\*\n[\d(]|[\w)%\]] \n\*\n [\w($€£]/, "times"],
  [/[\w)] \n<\n |(?:^|[\w (\x60])\n<\n ?[$.]?\d/, "less than"],
  [/[A-Z]\w+ \n>\n [A-Z]/, ","],
  [/[\w)] \n>\n |[\w (\x60]\n>\n ?[$.]?\d/, "greater than"],
  [/[^=]\n=\n(?!=)/, "equals"],
  [/[\w)]\n\^\n[\w({-]/, "to the power of"],
  [/\d\n~\n\d/, "to"],
  [/(?<!~)\n~\n ?[$€£]?\d/, "about"],
  [/\d\n:\n\d\b|\b1\n:\n\d/, "to"],
  [/\d\n:\n\d/, ""],
  [/(?<!\+\+|-)\n\+\n(?!\+\+|-)/, "plus"],
];

/** The rules for signs and pictures that stand for words. */
export function symbolRules({ tables }: Knowledge): TextRule[] {
  const named = (sign: string) => {
    const name = tables("symbol", sign);
    return name === undefined ? undefined : expand(name);
  };

  return [
    ...gated(/[#$%&*+/<=>@^~\\}]|[:;!-](?![\s"”]|[a-z]{2})/y, [
      {
        name: "face made of marks",
        pattern: String.raw`(?<![^\s!.])(?:[:;=]['-]?(?:[)(]{1,4}|[DPpO/|])|\^_?\^|-_-|<3(?! [a-z]{1,20}s\b))(?![^\s.,!])`,
        say: ([face]) => (face === "<3" ? ["heart"] : []),
        examples: { "thanks :D": "thanks" },
      },
      {
        name: "escape",
        pattern: String.raw`&c\b|(?<=\d)\*\*(?=\d)|[-=]>|<[-=]>?|[>!]=|={2,3}(?= \S)(?<=\S ={2,3})|&&|\+/-`,
        say: ([written]) => named(written),
        examples: { "x >= 2": "x greater than or equal to two" },
      },
      {
        name: "pinned version",
        pattern: String.raw`(?<=[A-Za-z\]])==(?=\d)`,
        say: () => ["equals"],
        examples: { "flask==3": "flask equals three" },
      },
      {
        name: "slash",
        pattern: String.raw`/(?:(s|mo|yr|hr|wk|lb|kg|gal|oz|min|sec|km|mi)\b(?!/))?`,
        say(match) {
          const [earlier, later] = [before(match), after(match)];
          if (match[1] === "s" && !/\w\w$/.test(earlier)) return ["slash", ...spellOut("s")];
          if (match[1]) return ["per", tables("unit", match[1])?.split("/")[0] ?? ""];
          if (/\d[kKMBx%]?(?: [a-z]+(?:\/[a-z]+)?)?$/.test(earlier) && /^[a-z]{3}/.test(later)) return ["per"];
          if (/[$€£][\d.,]+$/.test(earlier) && /^\d+[kKM]? [a-z]{3}/.test(later)) return ["per"];
          if (/[\d)] $/.test(earlier) && /^ [\d(]/.test(later)) return ["divided by"];
          if (/\d [A-Za-z]+ $/.test(earlier) && /^ [$€£]?\d[^,;]*[=≈]/.test(later.replace(/\d,\d/g, "")))
            return ["divided by"];
          if (/ = (?:\S+ ){1,5}$/.test(earlier) && /^ [\w($]/.test(later)) return ["divided by"];
          if (/\.\d$/.test(earlier) && /^(?:5|10)\b/.test(later)) return ["out of"];
          if (earlier.endsWith(" ") && later.startsWith(" "))
            return [/[a-z] $/.test(earlier) && /^ [a-z]/.test(later) ? "slash" : ","];
          if (/\b(?:he|his|him|yes)$/i.test(earlier) && /^(?:she|her|no)\b/i.test(later)) return ["or"];
          const isPair = /\band$/i.test(earlier) || (/[A-Z]$/.test(earlier) && /^[A-Z]+\b/.test(later));
          return /\w$/.test(earlier) && /^\w/.test(later) && !isPair ? ["slash"] : undefined;
        },
        examples: { "art/music": "art slash music", "$9/mo": "nine dollars per month" },
      },
      {
        name: "plus after a blood group",
        pattern: String.raw`(?<=\b(?:[ABO]|AB|Rh))\+(?![\w+])`,
        say: (match) =>
          /(?:O|AB|Rh)$/.test(before(match)) || NAMES_BLOOD.test(before(match) + after(match))
            ? ["positive"]
            : undefined,
        examples: { "O+ or an A+": "o positive or an a plus" },
      },
      {
        name: "square or cube",
        pattern: String.raw`\^(?<=[\w)].)[23](?!\.?\d)`,
        say: ([power]) => [power === "^2" ? "squared" : "cubed"],
        examples: { "r^2": "r squared" },
      },
      {
        name: "sign that depends on its place",
        pattern: "[#$*<=>^~:+]",
        say(match) {
          const place = `${before(match).slice(-20)}\n${match[0]}\n${after(match).slice(0, 8)}`;
          const name = PLACES.find(([pattern]) => pattern.test(place))?.[1];
          return name === undefined ? undefined : [name];
        },
        examples: { "#1": "number one", "16:9": "sixteen to nine", "2^8": "two to the power of eight" },
      },
      {
        name: "remainder",
        pattern: String.raw`(?<=[A-Za-z)\]] )%(?= (?:\d|[a-z]\b|\())|(?<=\d )%(?= \d{1,9}(?:\)| ={1,3} ))`,
        say: () => ["mod"],
        examples: { "n % 2": "n mod two" },
      },
      { name: "sign", pattern: "[%&@]", say: ([sign]) => named(sign), examples: { "R&D": "r and d" } },
    ]),
    ...gated(/©|\([cC]\)/y, [
      {
        name: "copyright",
        pattern: String.raw`©|\([cC]\)(?= ?(?:19|20)\d\d)|(?<=[Cc]opyright )\([cC]\)`,
        say: (match) => (/copyright $/i.test(before(match)) ? [] : ["copyright"]),
        examples: { "Copyright (c) 2012": "copyright twenty twelve" },
      },
    ]),
    ...gated(/[^\0-\x7f‘’“”—–…]/y, [
      {
        name: "fraction sign",
        pattern: "[¼-¾⅐-⅞]",
        say(match) {
          const [top, bottom] = match[0].normalize("NFKC").split("⁄");
          const afterWhole = /\d ?$/.test(before(match));
          return [afterWhole ? "and" : "", fractionWords(top!, bottom!, afterWhole)];
        },
        examples: { "1½": "one and a half" },
      },
      {
        name: "raised number",
        pattern: "⁻?[⁰¹²³⁴-⁹]{1,3}",
        say(match) {
          // After a word or a mark it points to a footnote.
          if (!/(?:(?<!\b1\d\d|\b20\d)\d|\b[A-Za-z]{1,2}|[)π])$/.test(before(match))) return [];
          const power = numberWords(match[0].replace("⁻", "").normalize("NFKC"));
          return named(match[0]) ?? [`to the power of ${match[0].startsWith("⁻") ? "minus" : ""}`, power];
        },
        examples: { "x²": "x squared", "in 1931² it shut": "in nineteen thirty one it shut" },
      },
      {
        name: "other digit",
        pattern: String.raw`[₀-₉①-⒛⓪-⓿❶-➓㉑-㉟㊱-㊿\u{1d7ce}-\u{1d7ff}]`,
        flags: "u",
        say([written]) {
          const [first, value = 0] = ENCLOSED_SERIES.findLast(([first]) => first <= written) ?? [];
          const digits = /\d+/.exec(written.normalize("NFKC"))?.[0];
          return [numberWords(digits ?? String(value + written.charCodeAt(0) - first!.charCodeAt(0)))];
        },
        examples: { "H₂O": "h two o", "➋ or ⓬": "two or twelve" },
      },
      {
        name: "enclosed letter",
        pattern: "[⒜-ⓩ]",
        say: ([written]) => spellOut(written.normalize("NFKC")),
        examples: { "Ⓑ or ⒞": "b or c" },
      },
      {
        name: "symbol",
        pattern: String.raw`(?<![\u0370-\u03ff\u1f00-\u1fff] ?)[\u0370-\u03ff](?! ?[\u0370-\u03ff\u1f00-\u1fff])|[^\u0370-\u03ff]`,
        say: ([sign]) => named(sign),
        examples: { "about π radians": "about pi radians" },
      },
      {
        name: "heart as a verb",
        pattern: String.raw`(?<=\b[Ii] )❤\ufe0f?`,
        say: () => ["love"],
        examples: { "I ❤️ it, nice 👍🏽👍🏽": "i love it nice thumbs up" },
      },
    ]),
    ...emojiRules(tables, expand),
  ];
}
