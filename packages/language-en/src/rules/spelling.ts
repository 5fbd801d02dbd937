import { gated, textBefore } from "@syntagm/kit";
import type { TextRule } from "@syntagm/linguistic";
import { OPENER } from "./abbreviations.ts";
import { asPossessive, identifierWords, isInitialism } from "./identifiers.ts";
import { after, before, END, GAP, INNER_STOP, type Knowledge, spellOut, wordBefore } from "./rule.ts";

/** A line that ends with one of these was wrapped. */
const LEADS_ON = /^(?:of|the|in|to|and|but|or|from|by|for|with|that|what|when|if|as|so|because|called|read|said)$/;

/** Words that come before a letter far more often than before someone's initial. */
const PRECEDES_A_LETTER = /^(?:in|an?|is|be|use[sd]?|using|learn|learned|press|hit|choose|pick|select|got|it's|or)$/;
/** Words that are no surnames, by their form or their frequency. */
const OPENS_NO_NAME =
  /(?:tions?|ments?|ally|ously)$|^(?:All|Each|Every|Both|One|Two|Also|Next|First|Since|Because|While|Once|Use|Try|To|With|By|From|Not|Only|Other|Which|Where|Thus|Therefore|Yet|Still|Even|Just|Note|Find|Can|Does|Did|Was|Were|Nobody|Nothing|Everyone|People|Today|Later|Before|Although)$/;

/** The rules for words that are said letter by letter, or that are not written as the dictionary has them. */
export function spellingRules(knowledge: Knowledge): TextRule[] {
  const { dictionary, tables } = knowledge;
  const isKnown = (word: string) => dictionary.lookUp(word.toLowerCase()).length > 0;
  /** Whether a neighbour is an ordinary word in capitals. */
  const isShouted = (match: RegExpExecArray) =>
    [
      /\b([A-Z']{2,}),? (?:[AI] )?$/.exec(before(match))?.[1],
      /^,? (?:[AI] )?([A-Z']{2,})\b/.exec(after(match))?.[1],
    ].some(
      (word) =>
        word && !tables("kind", `!${word.toLowerCase()}`) && isKnown(word) && !isInitialism(word, knowledge, true),
    );
  /** Whether a lone capital with a full stop closes its sentence, and is no initial. Only the next word may be seen. */
  const endsSentence = (match: RegExpExecArray) => {
    const [earlier, cue] = [before(match), wordBefore(match)];
    const next = /^\s*([A-Za-z'’]*)/.exec(match.input.substr(match.index + 2, 24))![1]!;
    if (/(?:\d|\d |[°+/#&]|\w-)$/.test(earlier) && !/\d{4} $|[A-Z]\.-$/.test(earlier)) return true;
    if (/^(?:lettered|numbered)$/.test(tables("kind", cue.toLowerCase()) ?? "")) return true;
    if (!/^[a-z]/.test(cue) || /['’]s$/.test(next)) return false;
    return PRECEDES_A_LETTER.test(cue) || /\b[A-Z],? (?:and|or|to|than) $/.test(earlier) || OPENS_NO_NAME.test(next);
  };

  return [
    ...gated(/[A-Za-z]\./y, [
      {
        name: "side of a numbered street",
        pattern: String.raw`[NSEW]\.(?= \d{1,3}(?:st|nd|rd|th) [A-Z])`,
        say: ([written]) => [tables("street", written[0]) ?? ""],
        examples: { "W. 42nd St.": "west forty second street" },
      },
      {
        name: "initials",
        pattern: String.raw`(?:(?:[A-HJ-Z]|I(?<=[A-Z][a-z.]{1,12} I)(?<!(?:And|But|So|Am|Do|Not) I))\.|(?:[A-Z]\.){2,4})(?=${GAP}(?!${OPENER})[A-Z\xc0-\xde]|[A-Z][a-z])|[A-HJ-Z]\.(?= [a-z])`,
        say(match) {
          const isLabel = match[0].length === 2 && endsSentence(match);
          return isLabel && !/^ [a-z]/.test(after(match)) ? undefined : spellOut(match[0], match.index);
        },
        examples: { "Ann B. Cole": "ann b cole", "the U.S. Army": "the u s army" },
      },
      {
        name: "dotted initialism",
        pattern: String.raw`[A-Za-z](?:\.[A-Za-z]${END}){1,7}${INNER_STOP}(\.?['’]s\b)?`,
        say: ({ 0: written, 1: ending = "", index }) =>
          spellOut(written.slice(0, written.length - ending.length), index, ending),
        examples: { "in the U.S.A. today": "in the u s a today" },
      },
      {
        name: "letter of an item",
        pattern: String.raw`(?<=(?:^|[\r\n])[ \t]{0,12})[a-h]\.(?= )`,
        say: ([written]) => [...spellOut(written), ","],
        examples: { "a. Mix": "a mix" },
      },
    ]),
    ...gated(/[A-Za-z]{1,30}[A-Z]|[A-Z][a-z]\d[A-Z]/y, [
      {
        name: "capitals",
        pattern: `([A-Z]{2,12})(['’]?s|['’]S)?${END}(?!['’][A-Za-z])`,
        say(match) {
          const [, letters = "", ending] = match;
          const coded =
            letters.length < 3 && /\d$|^\d/.test(before(match).slice(-1))
              ? letters !== "OK"
              : letters.length < 3 && /^[\d&₀-₉]|^-\d/.test(after(match));
          const shouted =
            ending === "'S" ||
            ending === "’S" ||
            (tables("initialism", letters.toLowerCase()) !== undefined &&
              isShouted(match) &&
              !(letters === "US" && wordBefore(match) === "THE"));
          // Books open a chapter with a word in capitals.
          if (letters === "IT" && before(match).trim() === "" && /^ (?:was|is a)\b/.test(after(match)))
            return undefined;
          // A script names its speakers in capitals.
          const isSpeaker =
            /(?:^|[\r\n]|[.?!] )$/.test(textBefore(match)) && /^(?::| \(| [A-Z]{3,}:)/.test(after(match));
          if (isSpeaker && tables("kind", `:${letters.toLowerCase()}`)) return undefined;
          if (coded || isInitialism(letters, knowledge, shouted)) return spellOut(letters, match.index, ending);
          return undefined;
        },
        examples: {
          "NASA told the FBI": "nasa told the f b i",
          "the US has GPUs": "the u s has g p u's",
          "TELL US": "tell us",
          "MIA: Go. ID: 7": "mia go i d seven",
        },
      },
      {
        name: "chemical formula",
        pattern: String.raw`(?:(?:Na|Cl|Ca|Mg|Fe|Cu|Zn|Al|Ag|Br|Mn|Pb|Ba|Li|Si|Ti|[HCNOSPKF])\d{0,2}){2,8}(?!\w)`,
        say({ 0: formula, index }) {
          if (!/[a-z]/.test(formula) || isKnown(formula)) return undefined;
          return [...formula.matchAll(/\d+|\D+/g)].flatMap(({ 0: part, index: at }) =>
            /\d/.test(part) ? identifierWords(part, index + at, knowledge) : spellOut(part, index + at),
          );
        },
        examples: { "NaCl and Fe2O3": "n a c l and f e two o three" },
      },
      {
        name: "words run together",
        pattern: `(?=[A-Za-z]{0,30}(?:[a-z][A-Z]|[A-Z]{2}[a-z][a-z\\d]))([A-Za-z]{2,60})(['’]s)?${END}`,
        say({ 1: name = "", 2: ending, index }) {
          if (
            (isKnown(name) && !/^[A-Z]{2}[a-z]{2}$/.test(name) && !tables("initialism", name.toLowerCase())) ||
            /^(?:Ma?c|D[aeiu]|L[ae])[A-Z][a-z]+$/.test(name)
          )
            return undefined;
          const words = identifierWords(name, index, knowledge);
          return ending ? asPossessive(words) : words;
        },
        examples: { getUserName: "get user name", "McCoy's iPhone": "mccoy's iphone" },
      },
    ]),
    ...gated(/[Aa]\b|[Aa]\d|[a-z]{1,3}\d|(?<=\d)[a-z]/y, [
      {
        name: "the letter A",
        pattern: `[Aa]${END}(?!['’][a-rt-z])`,
        say(match) {
          const [earlier, later] = [before(match), after(match)];
          const joined =
            /[\d&/+]$/.test(earlier) || /^(?:[\d&+:)/=²^]| [=+<>&]| (?:and|or|to) [Bb]\b|, [Bb]\b)/.test(later);
          const labelled =
            tables("kind", wordBefore(match).toLowerCase()) === "lettered" &&
            /^ (?:is|was|or|and|has)\b|^[,.?]/.test(later);
          const capital =
            match[0] === "A" &&
            (/^-[a-z]|^-[A-Z]/.test(later) ||
              (/[a-z] $/.test(earlier) &&
                (!/^ [A-Z]/.test(later) || tables("kind", wordBefore(match).toLowerCase()) === "lettered") &&
                !/[\r\n]\s*$/.test(match.input.slice(Math.max(0, match.index - 4), match.index))));
          return joined || labelled || capital ? spellOut(match[0], match.index) : undefined;
        },
        examples: { "vitamin A is": "vitamin a is" },
      },
      {
        name: "letters beside digits",
        pattern: String.raw`[a-z]{1,3}(?=\d)|(?<=\d)[a-z]{1,3}${END}`,
        say(match) {
          if (match[0] === "v" && /^\d/.test(after(match)) && !/\w$/.test(before(match))) return ["version"];
          return isInitialism(match[0], knowledge) ? spellOut(match[0], match.index) : undefined;
        },
        examples: { mp3: "m p three", "v2.1": "version two point one" },
      },
    ]),
    ...gated(/[A-Za-z]{1,30}[-(]/y, [
      {
        name: "optional plural",
        pattern: String.raw`([A-Za-z][a-z]{2,29})\((e?s)\)`,
        say: ([, word = "", ending]) => [word.toLowerCase().replace(/(?<=[^aeiou])y$/, "ie") + ending],
        examples: { "3 file(s)": "three files" },
      },
      {
        name: "hyphenated prefix",
        pattern: `(?:[Rr]e|[Cc]o|[Dd]e|[Uu]n|[Pp]re|[Ee]x?|[Bb]i|[Tt]ri|(?<!-)[Tt]o(?=-(?:day|morrow|night)))-[a-z]{2,30}${END}(?!['’])`,
        say: ([written]) => [written.toLowerCase()],
        examples: { "re-enter the well-known co-op": "re-enter the well known co-op" },
      },
    ]),
    ...gated(/[a-z]{0,20}([a-z])\1\1/iy, [
      {
        name: "drawn-out word",
        pattern: `[a-z]{3,48}${END}`,
        flags: "i",
        say([written]) {
          const word = written.toLowerCase();
          if (isKnown(word) || /^(.)\1+$/.test(word)) return undefined;
          const [one, two] = ["$1", "$1$1"].map((kept) => word.replace(/(.)\1{2,}/g, kept)) as [string, string];
          const doubled =
            /^(?:[gcf]oo[dl]|too|soon|see|need|feel|hmm|shh|ahh|ooh|oops|well|all|off|sweet|free|woo|boo|brr|grr|sleep|food|look)$/;
          return [doubled.test(two) || (!isKnown(one) && isKnown(two)) ? two : one];
        },
        examples: { "sooooo goood": "so good" },
      },
    ]),
    ...gated(/(?<=[\r\n])[A-Z]/y, [
      {
        name: "line after a short one",
        pattern: String.raw`(?<=(?:^|[\r\n])[A-Z][\w ',]{0,22}\w(?:\r\n|[\r\n]))(?:I(?:['’][a-z]{1,2})?|[A-Z][a-z]{1,20})(?=[\s,?!]|$)`,
        say(match) {
          const word = match[0].toLowerCase().replace("’", "'");
          return LEADS_ON.test(wordBefore(match)) ||
            !/^(?:i|i'\w+|thanks|see|just|ok|okay|sorry|good|can|did|will|where|not|love)$/.test(word)
            ? undefined
            : ["\n", word];
        },
        examples: { "Got it\nThanks": "got it thanks" },
      },
      {
        name: "line that opens a sentence",
        pattern: String.raw`(?<=[\w)%](?:\r\n|[\r\n]))(?!I\b|And|But|A\b)${OPENER}(?=[ ,])`,
        say: (match) => (LEADS_ON.test(wordBefore(match)) ? undefined : ["\n", { text: match[0].toLowerCase() }]),
        examples: { "Storm closes the coast road\nThe police said": "storm closes the coast road the police said" },
      },
    ]),
  ];
}
