import { gated } from "@syntagm/kit";
import type { Said, TextRule } from "@syntagm/linguistic";
import { numberWords } from "./number-words.ts";
import { before, END, expand, type Knowledge, spellOut } from "./rule.ts";

const MODIFIER = "ctrl|ctl|cmd|command|control|alt|opt|option|shift|win|fn|meta|super";
const MODIFIER_SIGN = "[⌘⌥⇧⌃]";
/** A sign is a key only where it could not be the sentence's own punctuation. */
const KEY = String.raw`F\d\d?|[A-Za-z]{1,9}${END}|\d(?!\d)|[←-↓]|[-+=/\\[\]](?!\w)|[,.;\x60](?<=[-+].)(?![\w])`;

/** The rules for the keys of a keyboard. */
export function keyRules({ tables }: Knowledge): TextRule[] {
  const keyWords = (key: string, start: number): Said[] => {
    const name = tables("key", key.toLowerCase());
    if (!name && key.length === 1 && /[a-z]/i.test(key)) return spellOut(key, start);
    const words =
      name ?? key.toLowerCase().replace(/^(f?)(\d+)$/, (_, f, digits) => `${f && "F "}${numberWords(digits)}`);
    return expand(words).map((word) => ({ pos: "NOUN", ...word, start, end: start + key.length }));
  };

  const signs = gated(
    /[^\w\s] (?:[a-z]{2,9} \S )?(?:key|sign|button|symbol|char|operator)|(?<=(?:ress|[Hh]it|[Tt]ap|[Tt]ype) )[^\w\s]\s/y,
    [
      {
        name: "sign that is spoken of",
        pattern: String.raw`(?<=\b(?:[Tt]he|[Aa]n?|[Pp]ress|[Hh]it|[Tt]ap|or|and) )[-+=/\\.,:;*#_|?!<>^~()[\]{}](?= (?:(?:or|and) \S )?(?:keys?|signs?|buttons?|symbols?|characters?|operators?)\b)|(?<=\b(?:[Pp]ress|[Hh]it|[Tt]ap) )[-/\\*#?](?= (?:to|for|or|and|twice|again)\b)`,
        say: ([sign]) => expand((tables("key", sign) ?? tables("symbol", `name:${sign}`) ?? "").replace(/ sign$/, "")),
        examples: { "the + or - key, press # to end": "the plus or minus key press hash to end" },
      },
    ],
  );
  const keys = gated(
    /(?:ctr?l|cmd|command|control|alt|opt|shift|win|fn|meta|super)(?:ion)? ?[-+]|[⌘⌥⇧⌃⎋⏎⌫⌦⇥⇪]|(?:ctrl|cmd|esc|Fn(?= key|\.)|del|ins|pg ?(?:up|dn|down)|prt ?scr?n?|bksp)\b/iy,
    [
      {
        name: "keys pressed together",
        pattern: String.raw`(?:(?:${MODIFIER})(?:-| ?\+ ?)|${MODIFIER_SIGN}(?: ?\+ ?|-)?){1,4}(?:${KEY})`,
        flags: "i",
        say({ 0: written, index }) {
          // "Control-flow", "win-win" and "alt-right" are words.
          if (/^(?!ctrl|cmd)[a-z]+-(?!(?:F\d+|\w|tab|click|enter|shift.*)$)/i.test(written)) return undefined;
          return [...written.matchAll(/F\d+|[A-Za-z]+|\S/g)].flatMap(({ 0: part, index: at }) =>
            part === "-" && at < written.length - 1 ? [] : keyWords(part, index + at),
          );
        },
        examples: {
          "Ctrl+S": "control plus s",
          "⇧⌘A": "shift command a",
          "Ctrl-Alt-Del": "control alt delete",
          "Cmd+-": "command plus minus",
        },
      },
      {
        name: "key",
        pattern: "[Pp]g ?[UuDd][a-zA-Z]{1,3}|Prt ?Scr?n?|Fn|[A-Za-z]{3,6}|[^A-Za-z]",
        say(match) {
          const [key] = match;
          const pressed =
            /\b(?:press|hit|tap|hold|pressing|holding|use|with|or|and|the) (?:down )?[*\x60"]{0,2}$/i.test(
              before(match),
            );
          const isWord =
            /^(?:del|ins|cmd|DEL|INS|CMD)$/.test(key) ||
            (/^(?:Del|Ins)$/.test(key) && (!pressed || / [A-Z]/.test(match.input.substr(match.index + 3, 2))));
          // The gate also lets through the first half of "opt-in" and "win-win".
          const name =
            isWord || /^(?:opt|win)$/i.test(key) ? undefined : tables("key", key.toLowerCase().replace(" ", ""));
          return name ? expand(name) : undefined;
        },
        examples: {
          "Press PgDn or Esc": "press page down or escape",
          "Del Monte": "del monte",
          "opt-in, win-win": "opt in win win",
        },
      },
    ],
  );
  return [...signs, ...keys];
}
