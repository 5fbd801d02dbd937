import { gated, textBefore } from "@syntagm/kit";
import type { Said, TextRule } from "@syntagm/linguistic";
import { isVowel } from "../stress.ts";
import { after, before, END, type Knowledge } from "./rule.ts";

/** Sounds that are no words, however long they are drawn out, and the spelling that stands for each. */
const NOISES: readonly (readonly [pattern: RegExp, text: string, phones: string])[] = [
  [/^m+-?h+m+$/, "mhm", "M HH M"],
  [/^m+-m+$/, "mm-mm", "M M"],
  [/^m{2,}h?$/, "mmm", "M"],
  [/^h+m+$/, "hmm", "HH M"],
  [/^h+m+p[hf]+$/, "hmph", "HH M F"],
  [/^m+p[hf]+$/, "mmph", "M F"],
  [/^(?:s+h{2,}|s{3,}h)$/, "shh", "SH"],
  [/^ps+t$/, "psst", "P S T"],
  [/^pf+t?$/, "pfft", "P F T"],
  [/^s{3,}$/, "sss", "S"],
  [/^z{3,}$/, "zzz", "Z"],
  [/^br{2,}$/, "brr", "B ER1"],
  [/^gr{2,}$/, "grr", "G ER1"],
];

/** What a letter labels, where it only happens to be the word's own first: "R-rated". */
const LABELLED =
  /^(?:tests?|day|shaped?|boys?|rated|series|class|clamps?|corps?|type|top|values?|vectors?|mode|dimer|number|section|suite|side|score|scale|spot|strings?|cells?|proteins?|factor|frames?|forms?|beams?|bombs?|block|band|train|trap|tree|ring|sharp|flat|major|minor|level|line|list|pillar|mail|edition|education|enabled)$/;

/** The rules for hums and stammers, which would otherwise be spelt. */
export function dialogueRules({ dictionary }: Knowledge): TextRule[] {
  return [
    ...gated(/[bghmpsz][fhmrsz]/iy, [
      {
        name: "noise",
        pattern: `(?:[Mm]m{1,9}-h?m{2,9}|[BGHMPSZ]?[bfghmprstz]{1,24}|(?:[HM]MM|SHH|ZZZ)[HMZ]{0,20}|PSST)${END}(?!\\d|[./]\\w)`,
        say(match) {
          const [written] = match;
          const [, text, phones] = NOISES.find(([pattern]) => pattern.test(written.toLowerCase())) ?? [];
          // Two letters may be a unit or part of a pattern: "in mm", "hh:mm".
          const standsApart = /(?:^|[.?!,"“‘—] ?)$/.test(before(match)) && /^(?:$|[,.?!…—"”])/.test(after(match));
          const isCode = /[\d/:_.-]$|\d $/.test(before(match)) || /^[/:]\w/.test(after(match));
          if (!text || !phones || (written.length < 3 || written === "pst" ? !standsApart : isCode)) return undefined;
          return [{ text, written, pos: "INTJ", phones }];
        },
        examples: { "Mmmm, hmph. Mm-hmm, 5 mm.": "mmm hmph mhm five millimeters" },
      },
    ]),
    ...gated(/([a-z]{1,3})-\1/iy, [
      {
        name: "stammer",
        pattern: String.raw`([a-z]{1,3})-(?=(?:\1-){0,5}(\1[a-z'’]{1,20}|(?<=\bI-)I\b))`,
        flags: "i",
        say(match): Said[] | undefined {
          const [, start = "", next = ""] = match;
          const [text, word] = [start.toLowerCase(), next.toLowerCase().replace("’", "'")];
          const isRepeated =
            after(match).toLowerCase().startsWith(`${text}-`) || textBefore(match).toLowerCase().endsWith(`${text}-`);
          // With a vowel it is a prefix or a word, and is said as one: "re-read", "no-no".
          if (text.length > 1 && /[aeiou]/.test(text)) return undefined;
          const opens = /(?:^|["“‘']|[.?!…,:—] ?)$/.test(before(match));
          const isLabel = /[A-Z]/.test(start) && !opens && !/^[A-Z]/.test(next);
          const phones = dictionary.lookUp(word)[0];
          if (!phones || (!isRepeated && (isLabel || LABELLED.test(word)))) return undefined;
          const onset = phones.slice(0, Math.min(text.replace(/(?<=.)h/, "").length, phones.findIndex(isVowel)));
          const sounds = onset.length > 0 ? [...onset, "AH0"] : [phones[0]!];
          return [{ text, written: start, pos: "INTJ", phones: sounds.join(" ") }];
        },
        examples: { "Wh-what, b-b-but": "wh what b b but" },
      },
    ]),
  ];
}
