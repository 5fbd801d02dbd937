import { gated } from "@syntagm/kit";
import type { TextRule } from "@syntagm/linguistic";
import { digitWords, labelWords, numberWords } from "./number-words.ts";
import { after, before, type Knowledge, opensWithPlural, spellOut, wordBefore } from "./rule.ts";

/** What follows the code of an HTTP response. */
const NAMES_A_STATUS =
  /^ \(?(?:(?:error|status|response|redirect)\b|OK\b|Created|Accepted|No Content|Moved|Not [A-Z]|Bad [RG]|Unauthorized|Forbidden|Conflict|Unprocessable|Too Many|Internal Server|Service Unav|Gateway)/;

/** Groups of digits, with a pause after each but the last. */
function groupWords(written: string): string {
  const groups = written.match(/\d+/g) ?? [];
  const words = groups.map((group, index) =>
    /^[89]00$/.test(group) && index < 2 ? numberWords(group) : digitWords(group),
  );
  return `${written.startsWith("+") ? "plus " : ""}${words.join(" , ")}`;
}

/** The rules for numbers that name something and count nothing: telephones, versions, houses, rooms and codes. */
export function codeRules({ tables }: Knowledge): TextRule[] {
  return gated(/[(+]?\d(?<!\d\d)/y, [
    {
      name: "telephone number",
      pattern: String.raw`(?:(?:\+?1[-. ]?)?(?:\(\d{3}\) ?-?\d{3}[-. ]|\d{3}[-.]\d{3}[-.]|\d{3} \d{3}[- ])\d{4}|\+\d{1,3}(?:[-. ]?\(\d{1,4}\))?(?:[-. ]?\d){7,12}|\(?0\d{2,4}\)? \d{3,6}(?: \d{3,4})?|1-8\d\d(?=-[A-Z])|\d{4}(?: \d{4}){3})(?!\d)`,
      say: ([written]) => [groupWords(written)],
      examples: { "(555) 010-4477": "five five five zero one zero four four seven seven" },
    },
    {
      name: "model and its variant",
      pattern: String.raw`(?<=[A-Z][A-Za-z]{1,12} [A-Z]?)(\d{3,4})-(\d{1,3})(?![-\d])`,
      say(match) {
        const [, model = "", variant = ""] = match;
        const maker = /([A-Za-z]+) [A-Z]?$/.exec(before(match))?.[1]?.toLowerCase();
        return tables("kind", maker) === "maker" ? [labelWords(model), labelWords(variant)] : undefined;
      },
      examples: { "an Airbus A330-200": "an airbus a three thirty two hundred" },
    },
    {
      name: "groups of digits",
      pattern: String.raw`(?:\d{1,6}(?:-\d{1,8}){2,7}|[2-9]\d\d-(?![1-9]\d00)\d{4}|\d{5}-\d{4})(?!\d)`,
      say: ([written]) => [/\d{3}/.test(written) ? groupWords(written) : written.split("-").map(numberWords).join(" ")],
      examples: { "555-0100": "five five five zero one zero zero", "4-4-2": "four four two" },
    },
    {
      name: "internet address",
      pattern: String.raw`(?:[1-9]\d{1,2}|[018])(?:\.\d{1,3}){3}(?::\d{2,5})?(?!\.?\d)`,
      say: ([written]) => [written.replace(/\d+/g, digitWords).replaceAll(".", " dot ").replace(":", " port ")],
      examples: { "10.0.0.1": "one zero dot zero dot zero dot one" },
    },
    {
      name: "any version of a series",
      pattern: String.raw`(\d{1,3}(?:\.\d{1,3})?)\.x\b`,
      say: ([, known = ""]) => [...known.split(".").map((part) => `${numberWords(part)} point`), ...spellOut("x")],
      examples: { "3.x": "three point x" },
    },
    {
      name: "number in code",
      pattern: String.raw`(?<!\w)[1-9]\d{0,2}(?:_\d{3}){1,4}(?!\w)`,
      say: ([written]) => [numberWords(written.replaceAll("_", ""))],
      examples: { "1_000_000": "one million" },
    },
    {
      name: "version",
      pattern: String.raw`\d{1,6}(?:(?:\.\d{1,6}){2,7}|\.[1-9]\d)(?!\d)`,
      say(match) {
        const parts = match[0].split(".");
        const cued = () =>
          /\b(?:v|(?:version|python|node|ios|macos|ubuntu|android|linux|release|section|figure|table) )$/i.test(
            before(match),
          );
        return parts.length > 2 || cued() ? [parts.map(numberWords).join(" point ")] : undefined;
      },
      examples: { "1.12.3": "one point twelve point three" },
    },
    {
      name: "code or label",
      pattern: String.raw`\d{3,15}(?![.,]?\d|%|st|nd|rd|th|(?<=[A-Z]-?\d{3,4})s\b)`,
      say(match) {
        const [digits] = match;
        const [earlier, later] = [before(match), after(match)];
        const cue = /([A-Za-z]+)\.?(?: (?:number|code|no\.?))?(?: is| in| with|:)? ?#?(?:(?<= )[A-Za-z]{1,3})?$/
          .exec(earlier)?.[1]
          ?.toLowerCase();
        const kind = opensWithPlural(later) && /^[a-z]/.test(wordBefore(match)) ? undefined : tables("kind", cue);
        const zip = digits.length === 5 && tables("state", /([A-Z]{2}|[A-Z][a-z]+),? $/.exec(earlier)?.[1]);
        const long = digits.length > 7 && !digits.endsWith("000");
        // "A Zorblax 450" is a model, whoever makes it.
        const isMade =
          digits.length < 5 &&
          ((kind === "maker" && /[A-Z][A-Za-z]+ $/.test(earlier)) ||
            (/\b(?:[Aa]n?|[Mm]y|[Hh]is|[Hh]er|[Oo]ur|[Yy]our|new|old|used) (?:[A-Z][A-Za-z]+ ){1,2}$/.test(earlier) &&
              !/^ [a-z]+s\b|^-[a-z]/.test(later) &&
              !tables("unit", /^ ?([A-Za-z]+)/.exec(later)?.[1])));
        if (isMade && kind !== "code") return [labelWords(digits)];
        const emergency = digits === "911" && !opensWithPlural(later.replace(/^ (?:call|operator|dispatcher)s/, ""));
        if (zip || long || emergency || kind === "code" || /[A-Za-z]-?\d{5}/.test(earlier.slice(-2) + digits)) {
          return [digitWords(digits)];
        }
        const name = /^[A-D]?((?: [A-Z\d]\w*){2,4})/.exec(later)?.[1]?.split(" ") ?? [];
        const isHouse = /^ [NSEW]\b/.test(later) || name.slice(2).some((word) => tables("street", word));
        const isModel = /[A-Za-z]$|[A-Z]-$/.test(earlier) && !/\dx$/.test(earlier);
        const isStatus = /^[1-5]\d\d$/.test(digits) && NAMES_A_STATUS.test(later);
        return isHouse || isModel || isStatus || kind === "label" || /^(?:[piA-D]\b|x\d{3}|\(?[kb]\))/.test(later)
          ? [labelWords(digits)]
          : undefined;
      },
      examples: {
        "room 214": "room two fourteen",
        "PIN 4821": "pin four eight two one",
        "my Zorblax 450": "my zorblax four fifty",
      },
    },
  ]);
}
