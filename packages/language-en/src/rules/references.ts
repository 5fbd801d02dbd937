import { gated } from "@syntagm/kit";
import type { TextRule } from "@syntagm/linguistic";
import { asOrdinal, numberWords } from "./number-words.ts";
import { after, before, END, type Knowledge, opensWithPlural, wordBefore } from "./rule.ts";

/** A half or a quarter of these is an amount, and no count. */
const MEASURE =
  /^ (?:cups?|\w*spoons?|inch(?:es)?|feet|yards?|miles?|\w*met(?:er|re)s|\w*lit(?:er|re)s|\w*grams|pounds|ounces|pints|quarts|gallons|acres|tons|hours|minutes|seconds|years|sleeves|turns|sizes?|ths|lbs|hrs)\b/;

/** The rules for numbers that point to a place: in scripture, or in a series. */
export function referenceRules({ tables }: Knowledge): TextRule[] {
  return [
    ...gated(/(?:(?:[123]|I{1,3}) ?)?[A-Z][a-z]{1,12}\.? \d{1,3}:\d/y, [
      {
        name: "chapter and verse",
        pattern: String.raw`(?:([123]|I{1,3}(?= )) ?)?([A-Z][a-z]{1,12})\.? ([1-9]\d{0,2}):([1-9]\d{0,2})(?:[-–]([1-9]\d{0,2})(?::([1-9]\d{0,2}))?)?(?![:\d]| ?[ap]\.?m\b)`,
        say([, part, written = "", chapter = "", verse = "", to, toVerse]) {
          const book = tables("scripture", written);
          if (!book) return undefined;
          const [name, hasParts] = [book.replace(/^#/, ""), book.startsWith("#")];
          if (part && !hasParts) return undefined;
          const opening = part ? asOrdinal(numberWords(/\d/.test(part) ? part : String(part.length))) : "";
          const ending = to ? `to ${numberWords(to)} ${toVerse ? numberWords(toVerse) : ""}` : "";
          return [opening, name, numberWords(chapter), to && !toVerse ? "verses" : "", numberWords(verse), ending];
        },
        examples: {
          "1 Cor. 13:4-7": "first corinthians thirteen verses four to seven",
          "John 3:16, Ps 119:105": "john three sixteen psalm one hundred nineteen one hundred five",
          "Call Mark 2:30 pm": "call mark two thirty p m",
        },
      },
    ]),
    ...gated(/\d{1,6} ?\/ ?\d/y, [
      {
        name: "counter",
        pattern: String.raw`(?<![\d/.,]|\d )(\d{1,6})( ?)/\2([1-9]\d{0,5})(?![/.,]?\d)${END}`,
        say(match) {
          const [written, done = "", , all = ""] = match;
          const [earlier, later] = [before(match), after(match)];
          if (Number(done) > Number(all) || /^(?:24\/7|9\/11|50\/50|20\/20)$/.test(written) || MEASURE.test(later))
            return undefined;
          const cue = /([A-Za-z]+):? [#([]?$/.exec(earlier)?.[1]?.toLowerCase();
          const isCounted =
            (tables("kind", `/${cue}`) && !/^ of\b/.test(later)) ||
            /^ (?:complete|done|passed|failed|finished|correct|selected|remaining)/.test(later);
          const isProgress = /(?:^| )\[$/.test(earlier) && later.startsWith("]");
          const isDate = /^(?:on|due|until|till|since|by|from)$/i.test(wordBefore(match));
          return isCounted || isProgress || (opensWithPlural(later) && !isDate)
            ? [numberWords(String(Number(done))), "out of", numberWords(all)]
            : undefined;
        },
        examples: {
          "Epoch 3/15, [1/4] ok, 2/3 tests": "epoch three out of fifteen one out of four ok two out of three tests",
          "Add 3/4 cups": "add three quarters cups",
        },
      },
    ]),
  ];
}
