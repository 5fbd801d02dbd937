import { gated } from "@syntagm/kit";
import type { TextRule } from "@syntagm/linguistic";
import { after, before, END, expand, GAP, INNER_STOP, type Knowledge, spellOut, wordBefore } from "./rule.ts";

/** The source of a pattern for words that open a sentence far more often than they go on with a name. */
export const OPENER =
  "(?:The|An?|I|It|Its|He|She|We|They|You|This|That|These|Those|There|But|And|In|If|So|Then|When|What|Why|How|Who|His|Her|My|Our|Your|Their|At|On|For|As|After|However|Now|Please|Yes|No|Do|Is|Are|Be|Some|Many|Most|Here|Let)\\b(?!\\.)";

const ENDS_WITH_OPENER = new RegExp(`\\b${OPENER} $`);
const OPENS_WITH_NAME = new RegExp(`^\\.?${GAP}(?!${OPENER}|[NS][EW]\\b|Apt|Suite|Ste\\b)[A-Z]`);
const SHORT = String.raw`([A-Za-z]{1,8}(?:\.[a-zA-Z]{1,2}\b){0,2})${END}`;

/** Postal codes that hardly ever stand for anything else. */
const ONLY_A_STATE = /^(?:TX|NY|NJ|NV|FL|AZ|KY|WY|WV|WI|NH|TN|MN|KS|WA|OH)$/;

/** Whether two capitals after a name and a comma are that town's state, and not the next item of a list: "Xray, CT scan". */
function followsTown(match: RegExpExecArray): boolean {
  const [earlier, later] = [before(match), after(match)];
  if (
    /^,? [A-Z]{2}\b(?<! US)|^-[A-Z\d]|^ (?:to|of) the (?!north|south|east|west)/.test(later) ||
    /day, $/.test(earlier)
  )
    return false;
  if (ONLY_A_STATE.test(match[0])) return true;
  const isLocated = /\b(?:in|from|near|to) (?:[A-Z][a-z.]+ ){0,2}[A-Z][a-z]+, $/.test(earlier);
  if (/^(?:CA|IL|NC|DC|AK)$/.test(match[0]) && (isLocated || !/^ [a-z]/.test(later))) return true;
  const placed =
    /(?:^|\b(?:in|from|to|near|at|of|outside|for|and)|[:(.]|\d.*,) ?(?:[A-Z][a-z.]+ ){0,2}[A-Z][a-z]+, $/i.test(
      earlier,
    );
  return (
    placed &&
    /^(?:$|[^ ]| (?:[^a-z]|(?:and|or|on|in|at|to|for|with|is|was|has|had|today|tomorrow|last|next|this|where|since|from)\b))/.test(
      later,
    )
  );
}

/** The rules for words that are written short. The tables say what each stands for, and where. */
export function abbreviationRules({ tables }: Knowledge): TextRule[] {
  const said = (entry: string | undefined) => (entry === undefined ? undefined : expand(entry));
  const anyCase = (word = "") => word[0] + word.slice(1).toLowerCase();

  return [
    ...gated(/[A-Za-z]{1,3}[°ºªʰ-ˣᵃ-ᶻⁿ]/y, [
      {
        name: "abbreviation with raised letters",
        pattern: String.raw`(?:[A-Z][a-z]{0,2}[ºªʰ-ˣᵃ-ᶻⁿ]{1,4}|[Nn][°º](?=\.? ?\d))${END}(?:\.(?= ?[A-Z\d]))?`,
        say(match) {
          const short = match[0].replace("°", "o").normalize("NFKC").replace(".", "");
          const numbered = /^ ?\d/.test(after(match)) ? tables("beforeNumber", short.toLowerCase()) : undefined;
          const title = /^ [A-Z]/.test(after(match)) ? tables("title", short) : undefined;
          return said(numbered ?? title ?? tables("street", short) ?? tables("dotted", short));
        },
        examples: { "Mʳˢ Gray, n° 4, Elm Sᵗ": "missus gray number four elm street" },
      },
    ]),
    ...gated(/[A-Z][A-Za-z]{0,7}(?:\.|\s{1,2}[A-Z\d])|[A-Z][a-z]{1,4}\b|[a-z]{1,8}(?:\.|\s\d)|(?:vs?|st|ave|rd)\b/y, [
      {
        name: "street",
        pattern: String.raw`([A-Z][a-z]{1,3})${END}(?!['’])(?:\.(?= (?:[NS][EW]|Apt|Suite|Ste)\b)|${INNER_STOP})`,
        say(match) {
          const name = tables("street", match[1]);
          if (!name || name === match[1]!.toLowerCase()) return undefined;
          const earlier = before(match);
          if (!/(?:\b[A-Z][a-z]+|\d[a-z]{2}) $/.test(earlier) || ENDS_WITH_OPENER.test(earlier)) return undefined;
          const rest = match.input.substr(match.index + match[0].length, 12);
          const beforeName = OPENS_WITH_NAME.test(rest);
          const addressed =
            /(?:\d|\bon|\bdown|\balong) (?:[A-Z\d][\w.]* ){1,3}$/.test(earlier) && !/day $/.test(earlier);
          return beforeName && tables("title", match[1]) && !addressed ? undefined : [name];
        },
        examples: { "on Elm Dr. near Main St.": "on elm drive near main street" },
      },
      {
        name: "street in lower case",
        pattern: String.raw`(st|ave|rd)${END}(?<=(?:\d[a-z]{2}|[Mm]ain) \w{2,3})${INNER_STOP}`,
        say: ([, short = ""]) => said(tables("street", short[0]!.toUpperCase() + short.slice(1))),
        examples: { "1st st": "first street" },
      },
      {
        name: "title",
        pattern: String.raw`([A-Za-z]{2,6})(?:\.(?=(${GAP}?(?!${OPENER})[A-Z]|${GAP}(?:and|&|de|van|von)\s)?)|(?=(${GAP}[A-Z][a-z.])))`,
        say(match) {
          const [written, short = "", dotted, bare] = match;
          if (!dotted && /^the$/i.test(wordBefore(match)) && short === "Dr") return undefined;
          const common = /^(?:Mrs?|Dr|Mt|St|Prof)$/.test(anyCase(short)) || /^(?:mrs?|dr|Ms)$/.test(short);
          const name = tables("title", common ? anyCase(short[0]!.toUpperCase() + short.slice(1)) : anyCase(short));
          const fits = common
            ? written.endsWith(".") || bare
            : dotted || (bare && /^(?:Sgt|Lt|Capt|Cpl|Ft|Rev|Gov|Sen|Mme|Mlle)$/.test(short));
          return name && fits && short !== "MS" ? [{ text: name, pos: "PROPN" }] : undefined;
        },
        examples: { "Dr. Lee": "doctor lee", "Mrs Gray of St. Paul": "missus gray of saint paul" },
      },
      {
        name: "connective",
        pattern: String.raw`${SHORT}\.?`,
        say(match) {
          if (/^(?:IE|EG|CF|ESP)$/.test(match[0])) return undefined;
          if (match[0] === "v" && /^ [A-Z]/.test(after(match)) && /^[A-Z][a-z]/.test(wordBefore(match)))
            return ["versus"];
          if (match[0] === "v.") return /^[A-Z]/.test(wordBefore(match)) ? ["versus"] : undefined;
          return match[0] === "VS" && /^ Code/.test(after(match))
            ? undefined
            : said(tables("connective", match[1]!.toLowerCase()));
        },
        examples: { "fruit, e.g. figs": "fruit for example figs" },
      },
      {
        name: "abbreviation before a number",
        pattern: String.raw`([A-Za-z]{1,5})(\.)?(?=${GAP}?(?:#?\d|(?:[IVX]{1,5}|[ivx]{2,5})\b(?<!No\. I)))`,
        say(match) {
          const [, short = "", stop] = match;
          const [key, later] = [short.toLowerCase(), after(match)];
          if (!/^ |^\d/.test(later) || (!stop && !later.startsWith(" "))) return undefined;
          const month = tables("calendar", key);
          if (month && /\d/.test(later.slice(0, 2)) && (stop || short !== key || !/^(?:mar|sat|sun|wed)$/.test(key)))
            return [month];
          const isWord = /^(?:no|art|sec|fig|op|ed|est|min|max|c|b|d|p|ca|chap)$/.test(key);
          if (
            isWord &&
            (!stop || (short.length === 1 && short !== key) || (!/^ ?\d/.test(later) && short === key && key !== "p"))
          )
            return undefined;
          if (
            key === "no" &&
            (!/^ ?\d/.test(later) || (/\b(?:said|say|or|is|was) $/.test(before(match)) && short === key))
          )
            return undefined;
          if (/^[bcd]$/.test(key) && !/^ ?\d{3}/.test(later)) return undefined;
          return said(tables("beforeNumber", key));
        },
        examples: { "No. 5": "number five", "Oct. 3rd": "october third", "No. Never.": "no never" },
      },
      {
        name: "abbreviation in a label",
        pattern: String.raw`(Min|Max|Est)\.(?= [a-z])|(Qty)(?=:? \d)`,
        say: ([, short, bare]) =>
          short === "Est"
            ? ["estimated"]
            : said(tables(bare ? "dotted" : "beforeNumber", (bare ?? short!).toLowerCase())),
        examples: { "Est. delivery, Max. size, Qty: 2": "estimated delivery maximum size quantity two" },
      },
      {
        name: "day or month",
        pattern: String.raw`([A-Z][a-z]{2,4})${END}(?:\.(?=,? (?:Jan|Feb|Mar|Apr|May|Ju[nl]|Aug|Sep|Oct|Nov|Dec))|${INNER_STOP})`,
        say(match) {
          const name = tables("calendar", match[1]!.toLowerCase());
          if (!name || !/^(?:Jan|Mar|Jun|Mon|Wed|Sat|Sun)$/.test(match[1]!)) return said(name);
          const next = /^(?:,? | ?[-–/] ?)(\d|[A-Z][a-z]{2})/.exec(after(match))?.[1] ?? "";
          const last = /([A-Z][a-z]{2})\.?(?:, | ?[-–/] ?| to )$/.exec(before(match))?.[1] ?? "";
          return /\d|May/.test(next) || tables("calendar", next.toLowerCase()) || tables("calendar", last.toLowerCase())
            ? [name]
            : undefined;
        },
        examples: { "Mon-Fri": "monday to friday", "the Sun": "the sun" },
      },
      {
        name: "abbreviation with a full stop",
        pattern: String.raw`${SHORT}(?=\.(?![a-z]))${INNER_STOP}`,
        say(match) {
          const short = match[1]!;
          const name = tables("dotted", short) ?? tables("dotted", short.toLowerCase());
          // "Mass." and "Wash." are states only after a town.
          if (name?.startsWith(", "))
            return /[A-Z][a-z]+, $|\b[DR]-$/.test(before(match)) ? [name.slice(2)] : undefined;
          return said(name);
        },
        examples: { "Acme Corp. won": "acme corporation won" },
      },
    ]),
    ...gated(/[A-Z]{2}\b(?<=[a-z],\s{1,2}..|\b[DR]-..|[a-z] ..(?= \d{5}))/y, [
      {
        name: "state",
        pattern: "[A-Z]{2}",
        say(match) {
          const [name, towns] = tables("state", match[0])?.split(": ") ?? [];
          const town = /\b([A-Z][a-z]+), $/.exec(before(match))?.[1];
          const certain = /^,? \d{5}\b/.test(after(match)) || before(match).endsWith("-");
          const likely = town && (towns?.split(" ").includes(town) || (!towns && followsTown(match)));
          return name && (certain || likely) ? expand(name) : undefined;
        },
        examples: { "Dayton, OH 45402": "dayton ohio four five four zero two" },
      },
    ]),
    ...gated(/[A-Za-z]/y, [
      {
        name: "short form",
        pattern: String.raw`([A-Za-z]{1,8}(?:/[A-Za-z]?(?![A-Za-z]))?)${END}(?!['’]\w|\d)`,
        say(match) {
          const { 1: short = "", index } = match;
          if (tables("initialism", short) === "always") return spellOut(short, index);
          if (short === "ms" && /(?:\bin |[(_])$/.test(before(match)) && !/^ [A-Z]/.test(after(match)))
            return ["milliseconds"];
          // An apostrophe stands for a dropped "h": "sight of 'im".
          if (/ ['’]$/.test(before(match)) && short === "im") return [{ text: "him", phones: "IH0 M" }];
          // In code, "np" is a name.
          if (
            (tables("chat", short) &&
              (/(?:^|\s)(?:\x60|\$ )$/.test(before(match)) || /^ (?:install|use \d|--?\w)/.test(after(match)))) ||
            /(?:\bas |[=._])$/.test(before(match)) ||
            /^(?:\.\w|[(_]| ?=)/.test(match.input.substr(index + short.length, 2))
          )
            return undefined;
          // Two capitals are more often a name's initials than chat: "RN", "BC".
          if (tables("short", short) && before(match).endsWith("per "))
            return said(tables("short", short)!.replace(/s$/, ""));
          return said(
            tables("short", short) ?? (/^[A-Z]{1,2}$/.test(short) ? undefined : tables("chat", short.toLowerCase())),
          );
        },
        examples: { "btw i dont know": "by the way i don't know", "w/o": "without" },
      },
    ]),
  ];
}
