import { gated } from "@syntagm/kit";
import type { TextRule } from "@syntagm/linguistic";
import { after, before, GAP, INNER_STOP, type Knowledge } from "./rule.ts";

const POINTS: Readonly<Record<string, string>> = { N: "north", S: "south", E: "east", W: "west" };

const MOVES =
  /\b(?:(?:head|go|turn|drive|continue|proceed|travel|walk|move|face|bear|run|veer|track|drift)(?:s|ed|ing)?|driving|moving|facing|due|(?:miles?|mi|km|blocks?|kilomet\w+)) $/i;
const BLOWS =
  /\b(?:winds?|breeze|gusts?|swell|direction):? (?:(?:is|are|was|were|will be|light|becoming|from|out of|to|the) ){0,3}$/i;
const AFTER_BEARING = /(?:\d ?[°º′″'"]|\b(?:I|US|SR|[A-Z]{2}|Route|Highway|Hwy|Interstate)[- ]\d{1,3}) ?$/;
const BEFORE_WEATHER =
  /^ (?:winds?|breeze|swell)\b|^ (?:at )?\d+(?:(?: to |[-–])\d+)? ?(?:mph|km\/h|kph|kts?|knots|m\/s)/;

/** The rules for the points of the compass. Most are also letters or initials, so the words around must call for them. */
export function compassRules({ tables }: Knowledge): TextRule[] {
  const isStreet = (word = "") => word.length > 1 && tables("street", word) !== undefined;
  const isPoint = (match: RegExpExecArray): boolean => {
    const letters = match[1]!;
    const [earlier, later] = [before(match), after(match)];
    if (AFTER_BEARING.test(earlier)) return !/\d$/.test(earlier);
    if (BLOWS.test(earlier) || BEFORE_WEATHER.test(later)) return true;
    if (/\bonto $/.test(earlier) || (letters.length > 1 && /\b(?:on|along) $/.test(earlier)))
      return /^ [A-Z\d]/.test(later);
    if (earlier.endsWith(" drive ") && !later.startsWith(" ")) return false;
    if (MOVES.test(earlier)) return !/^ (?:times|steps|[a-z]+s\b(?<!towards))/.test(later);
    if (
      letters.length > 1 &&
      (/^ (?:corner|side|quadrant|coast|of [A-Z])/.test(later) || /\b(?:from|to|towards?) the $/.test(earlier))
    )
      return true;
    if (isStreet(/[a-z] (\w+)\.? $/.exec(earlier)?.[1])) return !/^ [A-Z][a-z]/.test(later) || letters.length > 1;
    const name = /^((?: [A-Z\d]\w*){1,4})/.exec(later)?.[1]?.split(" ") ?? [];
    const numbered = /^ \d{1,3}(?:st|nd|rd|th)\b/.test(later);
    return (
      numbered ||
      name.slice(2).some(isStreet) ||
      (/\d\d $/.test(earlier) && /^ [A-Z][a-z]/.test(later) && letters !== "W")
    );
  };

  return gated(/(?<![\w.&'’/-])(?:[NSEW]?[NS][EW]|[NSEW])\b/y, [
    {
      name: "point of the compass",
      pattern: String.raw`([NSEW]{1,3})(?![-'’&/]\w|\.[A-Z])(?:(?<=(?:(?<![-\d]|[Ee]xit |Route |Hwy |Highway )\d{1,5}|\bon|onto) [NSEW]{1,2})\.(?=${GAP}[A-Z\d])|${INNER_STOP})`,
      say(match) {
        const letters = match[1]!;
        const opensName = match[0].endsWith(".") && /\d $|onto $/.test(before(match)) && /^ [A-Z\d]/.test(after(match));
        if (!opensName && !isPoint(match)) return undefined;
        const points = [...letters].map((letter) => POINTS[letter]!);
        return letters.length === 3 ? [points[0]!, points[1]! + points[2]!] : [points.join("")];
      },
      examples: {
        "12 N. Oak": "twelve north oak",
        "Head N on Pine St.": "head north on pine street",
        "winds from the NNW": "winds from the north northwest",
        "size S shirts": "size s shirts",
      },
    },
  ]);
}
