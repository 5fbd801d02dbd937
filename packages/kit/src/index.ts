export { Blocks, MAX_SHARED } from "./blocks.ts";
export { CYRILLIC, emojiRules, GREEK } from "./characters.ts";
export { type DateFields, dateOrder, readDate } from "./dates.ts";
export { type ForeignNames, foreignNames, ORIGINS, originFeatures } from "./foreign-names.ts";
export { ipaReader } from "./ipa.ts";
export { type MathsLanguage, phraseBook } from "./maths/language.ts";
export { formulaRules, sayMaths } from "./maths/rules.ts";
export { pastedRules } from "./pasted.ts";
export { romanValue, sumOfRoman } from "./roman.ts";
export {
  anyOf,
  clauseAfter,
  gated,
  type RuleMaker,
  type RuleSource,
  ruleMaker,
  table,
  textAfter,
  textBefore,
  WORD_END,
} from "./rules.ts";
export { type Clock, createSayAs } from "./say-as.ts";
export { readTables, type Tables } from "./tables.ts";
export { type Changes, cached, changed } from "./words.ts";
