import { gated } from "@syntagm/kit";
import type { TextRule } from "@syntagm/linguistic";
import { after, before, END, expand, GAP, INNER_STOP, type Knowledge, opensWithPlural, spellOut } from "./rule.ts";

const UNIT = "[°º] ?[CFK]|cmH[2₂]O|[A-Za-zµμΩ]{1,5}|[°º℃℉′″¢‰]";
const POWER = String.raw`\^?[23²³](?!\d)`;
/** A metric symbol has no full stop of its own, as "5 ft. 3 in." has. */
const SYMBOL_ENDS_SENTENCE = String.raw`(?=\. \d)(?<=[\d ](?:m?s|[kcm][gm]|[KMGT]B))`;
const SCALES: Readonly<Record<string, string>> = { k: "thousand", m: "million", b: "billion", t: "trillion" };

const TALKS_ALGEBRA =
  /\b(?:divid|subtract|add|multipl|simplif|factor|solv|combin|cancel|isolat|substitut|differentiat|integra|derivative|coefficient|term|expression|equation|sides?\b|find\b|let\b|equal|plus\b|minus\b)/i;
const FOLLOWS_A_FACTOR =
  /^ (?:\w+er|more|less|as|the|a|an|per|daily|weekly|speed\w*|zoom|optical|digital|magnification|its|your|what|that)\b/;

/** Whether the "x" of "8x" is a variable, as in "Divide 8x by 4", and not a factor, as in "8x faster". */
function isCoefficient(earlier: string, later: string): boolean {
  if (FOLLOWS_A_FACTOR.test(later)) return false;
  if (/\b(?:get|gives|leaves|becomes|yields) [\d.]+$/.test(earlier) && /^(?:[.,]|$)/.test(later)) return true;
  return (
    TALKS_ALGEBRA.test(earlier.replace(/^.*[.?!] /, "") + later) ||
    /^ (?:is|by|and \d+[a-z])\b/.test(later) ||
    /[=+−] ?[\d.]+$/.test(earlier)
  );
}

/** Letters that are units only where the words around show it: "2.5 A" and "2 c. flour", but not "Class 2 A". */
function unitByContext(unit: string, earlier: string, later: string): string | undefined {
  const decimal = /\d\.\d+ ?$/.test(earlier);
  if (unit === "A") {
    const electric =
      /\b(?:draws?|current|fuse|breaker|charg\w+|rated|output|input|supply|supplies|circuit|load|amperage)\b|\d ?[VW]\b/i;
    return (decimal || electric.test(earlier + later)) && !/^ [A-Z][a-z]/.test(later) ? "amp" : undefined;
  }
  if (/^[cCTt]$/.test(unit) && /(?:^|[^\d.])\d ?$|[¼-¾⅐-⅞] ?$/.test(earlier) && /^ [a-z]{2}/.test(later)) {
    const isFood =
      /\b(?:flour|sugar|milk|water|butter|oil|rice|salt|cream|broth|stock|oats|cheese|honey|vanilla|baking|juice|chopped|diced|sliced|grated|shredded|cooked|cocoa|vinegar|sauce|pepper|cinnamon)\b/;
    if (isFood.test(later.slice(0, 28))) return unit === "T" ? "tablespoon" : unit === "t" ? "teaspoon" : "cup";
  }
  if (
    /^[CF]$/.test(unit) &&
    /\b(?:oven|bake|preheat|heat|temperature|high|low|fever|boils|freezes|roast|outside)\b/i.test(earlier)
  )
    return `degree ${unit === "C" ? "celsius/degrees celsius" : "fahrenheit/degrees fahrenheit"}`;
  if (unit === "mb" && /\b(?:9\d\d|10[0-5]\d)(?:\.\d)? ?$/.test(earlier) && /pressure|barom/i.test(earlier))
    return "millibar";
  if (unit === "U" && /^(?:\/| of )|insulin|heparin/.test(later)) return "unit";
  if (unit === "t" && /^ of /.test(later)) return "ton";
  if (unit === "d" && /^ (?:ago|left|remaining)\b/.test(later)) return "day";
  if (unit === "m" && /^ (?:ago|remaining)\b/.test(later)) return "minute";
  if (unit === "N" && /\b(?:force|weighs?|weight|thrust|load|tension)\b/.test(earlier + later)) return "newton";
  if (unit === "J" && /\b(?:energy|work|heat)\b/.test(earlier + later)) return "joule";
  if (unit === "K" && earlier.endsWith(" ") && /\b(?:temperature|at|to)\b/i.test(earlier)) return "kelvin/kelvin";
  return undefined;
}

/** The rules for what follows a number: units, scales and the halves of the day. */
export function measureRules({ tables }: Knowledge): TextRule[] {
  /** A unit is "one" or "one/many". */
  const unitWords = (unit: string | undefined, plural: boolean, entry?: string) => {
    const [one, many = `${one}s`] =
      (
        entry ??
        tables("unit", unit) ??
        (unit!.length > 2 && !/^[A-Z]{2}s$/.test(unit!) ? tables("unit", unit!.toLowerCase()) : undefined)
      )?.split("/") ?? [];
    return one && (plural ? many : one);
  };
  const powerWord = (power = "") => (/[2²]|^sq/.test(power) ? "square " : power ? "cubic " : "");

  const dimensions = gated(/[x×](?<=[\w"”'′″.] ?.) ?[\d.$]/y, [
    {
      name: "dimensions",
      pattern: ".",
      say(match) {
        const [earlier, later] = [before(match), after(match)];
        const unit = /\d ?([a-z]{1,11}|["”'′″])\.?(?: (?:wide|long|high|tall|deep))? ?$/.exec(earlier)?.[1];
        const measured =
          unit &&
          (!/[a-z]/.test(unit) ||
            tables("unit", unit) ||
            /^(?:in|inch(?:es)?|feet|foot|\w*met(?:er|re)s?|yards?)$/.test(unit));
        const isSize =
          /\d$/.test(earlier) &&
          /^\d+\b(?![.^²⁻⁰-⁹³])/.test(later) &&
          !/\d\.\d+$|(?:what is|calculate) \d+$/i.test(earlier);
        if (!measured && !isSize) return /\d [a-z/]{2,}s? $/.test(earlier) && match[0] === "x" ? ["times"] : undefined;
        return [/^[^,;]{1,24}=/.test(later) || /= [^,;]{1,24}$/.test(earlier) ? "times" : "by"];
      },
      examples: { "2 m x 3 m": "two meters by three meters", "640×480": "six hundred forty by four hundred eighty" },
    },
  ]);

  const afterNumber = gated(/(?<=[\d¼-¾⅐-⅞](?:-|\s{0,3})|illion )[A-Za-zµμΩ°º℃℉′″¢‰"”']/y, [
    {
      name: "half of the day",
      pattern: String.raw`(?<=(?:^|[^\d,])(?:[01]?\d|[1-9][0-5]\d|(?<=[:.])[0-5]\d)\s{0,2})[apAP](?:[mM]\b|\.[mM]\b(?:\.(?= (?:[A-Z][a-z]{2,5}day|[A-Z]{1,2}[DSM]?T|UTC|Eastern|Pacific|Central)\b)|${INNER_STOP}))`,
      say: (match) => spellOut(match[0], match.index),
      examples: { "I am up at 6 am": "i am up at six a m" },
    },
    {
      name: "scale",
      pattern: String.raw`(?:(?<=\d)[kKmMBT]|[mb]l?n|tn)(?![\w²³/])`,
      say(match) {
        const [written] = match;
        const [earlier, later] = [before(match), after(match).replace(/^\+/, "")];
        const counts = opensWithPlural(later) && !/^ (?:display|monitor|tv|video|screen|run|race)s/.test(later);
        const certain = written.length > 1 || counts || (written !== "m" && /\.\d+$/.test(earlier));
        const likely = /^[Mk]$/.test(written) && /\d\d$/.test(earlier) && !/\b401$/.test(earlier);
        return certain || likely ? [SCALES[written[0]!.toLowerCase()]!] : undefined;
      },
      examples: { "3m users": "three million users" },
    },
    {
      name: "times",
      pattern: String.raw`x(?= ?\d|${END})(?<!\b0x)`,
      say(match) {
        const later = after(match);
        if (/^ ?[-+=^²]|^\)/.test(later)) return undefined;
        if (/^ ?\d/.test(later))
          return [/^[\d .x]+=/.test(later) || /(?:what is|=) [\d., ]+$/i.test(before(match)) ? "times" : "by"];
        return isCoefficient(before(match), later) ? spellOut("x", match.index) : ["times"];
      },
      examples: { "3x faster": "three times faster", "2x4": "two by four" },
    },
    {
      name: "feet",
      pattern: String.raw`['’](?= ?[x×] ?\d)|(?<=['’] ?[x×] ?[\d.]{1,6})['’](?!\w)`,
      say: (match) => [/\b[Aa]n? [\d.'’x× ]+$/.test(before(match)) ? "foot" : "feet"],
      examples: { "a 4' x 8' sheet": "a four foot by eight foot sheet" },
    },
    {
      name: "inches",
      pattern: String.raw`(?<=\d)["”]|(?<=\d)in\b|in\.(?= [a-z(]|,)|in\b(?<=ft\.? \d\d?(?:[ +]\d{1,2}[/⁄]\d\d?|[¼-¾⅐-⅞]|\.\d\d?)? in|in\.? [x×] [\d.]{1,6} in)|in\.?(?= [x×] \d)|in(?=\)| \(\d)`,
      say(match) {
        const earlier = before(match);
        if (/["”]/.test(match[0]) && (/(?<!\d)["“]/.test(earlier) || !/\b(?:an?|the|is|x|by) [\d.]+$/i.test(earlier)))
          return undefined;
        return [/(?:^|[^\d.])1 ?$|\b(?:an?|the) [\d.x]+ ?$/i.test(earlier) ? "inch" : "inches"];
      },
      examples: { 'a 27" screen': "a twenty seven inch screen" },
    },
    {
      name: "unit",
      pattern: String.raw`((?:sq|cu)\.?${GAP}?|fl\.? ?)?(${UNIT})(${POWER})?(?:/(${UNIT})(${POWER})?)?${END}(?!['’&-]?\d|['’&]\w|\.[A-Za-z])(?:${SYMBOL_ENDS_SENTENCE}|${INNER_STOP})`,
      say(match) {
        const [, prefix = "", unit = "", power, per, perPower] = match;
        const [earlier, later] = [before(match), after(match)];
        // One letter is a unit only after a plain number, and not where it could be a label or an initial.
        const spaced = /[ -]$/.test(earlier);
        if (/[A-Za-z]\d+[ -]?$/.test(earlier.replace(/\dx/g, " ")) && !/^[°º]/.test(unit)) return undefined;
        const entry = unitByContext(unit, earlier, per ? `/${per}` : later);
        if (
          /^[A-Z]$/.test(unit) &&
          !per &&
          ((/^\.|^ [A-Z]|^-/.test(later) &&
            spaced &&
            !(later === "." && /[AVL]/.test(unit) && /[a-z] [\d.]+ $/.test(earlier))) ||
            /\b(?:[Aa]pt\.?|[Ss]eat|[Gg]ate|[Rr]oom|[Uu]nit|[Ss]uite|[Rr]oute|[Ee]xit|[Hh]ighway|[Pp]latform|[Rr]ow|[Ff]lat) \d+$/.test(
              earlier,
            ))
        )
          return undefined;
        if (/^[a-z]$/.test(unit) && /^ ?[+=]/.test(later)) return undefined;
        const one = /(?:^|[^\d.,/])(?:1|(?<!\d[ -]?)(?:[1-7]\/[2-8]|[¼-¾⅐-⅞])) ?$|-$/.test(earlier);
        const describes =
          /\b[Aa]n? (?:[\d.,]+ ?[a-z]{1,2} ?[x×] ?)?[\d.,]+ ?$/.test(earlier) &&
          /^ (?!of|in|to|and|per)[A-Za-z]/.test(later);
        const words = unitWords(unit, !one && !describes, entry);
        const divisor = per && (unitWords(per, false) ?? (/^[a-z]{3}/.test(per) ? per.toLowerCase() : undefined));
        if (!words || (per && !divisor)) return undefined;
        const kind = prefix.startsWith("fl") ? "fluid " : powerWord(prefix || power);
        const rate = per === "s" && perPower ? "second squared" : `${powerWord(perPower)}${divisor}`;
        const part =
          one && /[/¼-¾⅐-⅞]/.test(earlier.slice(-3)) ? [/^[aeio]|^hour/.test(kind + words) ? "of an" : "of a"] : [];
        return [...part, ...expand(`${kind}${words}${per ? ` per ${rate}` : ""}`)];
      },
      examples: { "1 kg": "one kilogram", "90 km/h": "ninety kilometers per hour" },
    },
  ]);
  return [...dimensions, ...afterNumber];
}
