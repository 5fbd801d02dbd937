import type { Notation, Said, TextRule } from "@syntagm/linguistic";
import { loneSignRules, otherScriptRules } from "./characters.ts";
import { printMarkRules, type Spelling } from "./print-marks.ts";

/** What the rules for pasted text need of a language. */
interface PastedText extends Spelling {
  readonly sayAs: NonNullable<Notation["sayAs"]>;
  /** The alphabets that are not its own, and its words for one of theirs in Latin letters. */
  readonly otherScripts: string;
  readLatin(word: string): readonly Said[];
}

/** The rules for text that was copied from elsewhere. They go before a language's own. */
export function pastedRules(language: PastedText): TextRule[] {
  return [
    ...loneSignRules(language.sayAs),
    ...printMarkRules(language),
    ...otherScriptRules(language.otherScripts, language.readLatin),
  ];
}
