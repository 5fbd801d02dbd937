import { oneOf, type Token } from "@syntagm/linguistic";
import type { UkrainianTables } from "../data.ts";
import { isPreposition } from "../function-words.ts";
import { markedSpelling, markedSyllables, vowelsOf } from "../letters.ts";
import { stressByAnalogy } from "./analogy.ts";
import { type Dictionary, Form, type Stressing } from "./dictionary.ts";
import { expectedForms, heteronymChoices, weaklyExpectedForms } from "./heteronyms.ts";
import { bestChoice, scoreOf } from "./ranker.ts";
import { stressBySense } from "./senses.ts";
import { syllableChoices } from "./unknown-words.ts";
import { FIXED, LIKELY, stressesIn } from "./usual.ts";
import { UsualStems } from "./usual-stems.ts";
import { isAdjective, kindOf } from "./word-kinds.ts";

/** Pronouns whose stress moves back a syllable after a preposition: мене́, but до ме́не. */
const retracts = oneOf(
  "мене тебе себе кого чого кому чому того тому цього цьому всього усього всьому усьому одного одному",
);

/** Parts that always have the stress, though the dictionary has some forms wrong: відбува́ється, законопроє́кт, занесли́. */
const STRESSED_PART =
  /(?<=..[уи])ва(?:ю(?:ть|чи)?|є(?:ш|мо|те|ть)?)(?:ся|сь)?$|(?<=про)[еє]кт(?:[уиі]|ом|ів|а(?:ми?|х))?$|(?<=^(?!ви).*(?:нес|вез)л)[аио](?:с[яь])?$/;

/** Two words whose endings could be those of an adjective and its noun. */
const AGREEING = /а \S+(?:[ая]|ість)$|у \S+[ую]$|і \S+[иі]$/;

/** Finds the stressed syllable of each word. */
export class Stresser {
  private readonly fixed = stressesIn(FIXED);
  private readonly likely = stressesIn(LIKELY);
  private readonly stems: UsualStems;

  constructor(
    private readonly dictionary: Dictionary,
    private readonly unknownWords: Int8Array,
    private readonly heteronyms: Int8Array,
    tables: UkrainianTables,
  ) {
    this.stems = new UsualStems((stem) => tables("name", stem));
  }

  /** The stressed syllable of a word in its sentence, counted from 0. */
  stressAt(tokens: readonly Token[], index: number): number {
    const { text, written } = tokens[index]!;
    const vowels = vowelsOf(text).length;
    if (vowels < 2) return 0;
    const marked = markedSyllables(markedSpelling(written) ?? "").at(-1);
    if (marked !== undefined && marked < vowels) return marked;
    const before = tokens[index - 1];
    // "Оди́н о́дного" means "each other", with or without a preposition between.
    const earlier = tokens[index - (isPreposition(before?.text) ? 2 : 1)];
    if (/^одн(?:ого|ому|им|ій|ої|ою|у)$/.test(text) && /^од(?:ин|н[аеі])$/.test(earlier?.text ?? "")) return 0;
    if (retracts(text) && isPreposition(before?.text) && !before?.punctuation) return vowels - 2;
    const settled = stressBySense(tokens, index) ?? this.asAttribute(tokens, index);
    if (settled !== undefined) return settled;
    const fixed = this.fixed.get(text) ?? this.fixed.get(text.replace(/(?<=л[аио])с[яь]$/, ""));
    if (fixed !== undefined) return this.secondLocative(tokens, index) ?? fixed;
    const part = STRESSED_PART.exec(text);
    if (part) return vowelsOf(text.slice(0, part.index)).length;
    const isName = /^\p{Lu}\p{Ll}/u.test(written);
    const named = isName ? this.stems.findName(text) : undefined;
    if (named !== undefined) return named;
    const stressings = candidates(this.dictionary, tokens, index);
    if (stressings.length === 0) return this.guess(text, isName);
    if (stressings.length === 1) return stressings[0]!.syllable;
    const likely = this.likely.get(text);
    const usual = likely === undefined ? this.stems.find(text) : undefined;
    if (stressings.some(({ syllable }) => syllable === usual)) return usual!;
    const isVerb = stressings.some(({ forms }) => forms & Form.verb);
    const expected =
      expectedForms(this.dictionary, tokens, index) ||
      (isVerb ? 0 : weaklyExpectedForms(this.dictionary, tokens, index));
    const fitting = stressings.filter(({ forms }) => forms & expected);
    const follows = before && !before.punctuation ? kindOf(this.dictionary, before.text) : "";
    const inflects = likely !== undefined || /^(?:ADP|ADJ|DET)$/.test(follows) || changesWithNumber(stressings);
    if (fitting.length === 1 && inflects) return fitting[0]!.syllable;
    if (likely !== undefined) return likely;
    // The letters say which stress is regular, which helps with the many words that the sentences never showed.
    const letters = syllableChoices(text);
    const scores = heteronymChoices(this.dictionary, tokens, index, stressings).map(
      (features, at) =>
        scoreOf(features, this.heteronyms) + scoreOf(letters[stressings[at]!.syllable]!, this.unknownWords),
    );
    return stressings[scores.indexOf(Math.max(...scores))]!.syllable;
  }

  /** Whether a word's stress needs no guess. Of the words with no vowel, only clitics are not abbreviations. */
  knows(word: string): boolean {
    const vowels = vowelsOf(word).length;
    if (vowels < 2) return vowels === 1 || /^[взйжб]$/.test(word);
    return this.fixed.has(word) || this.dictionary.find(word).length > 0;
  }

  /** A word that can be a noun or an adjective is the adjective before a noun that it agrees with: дурні́ думки. */
  private asAttribute(tokens: readonly Token[], index: number): number | undefined {
    const { text, punctuation } = tokens[index]!;
    const next = tokens[index + 1]?.text ?? "";
    if (punctuation || !AGREEING.test(`${text} ${next}`)) return undefined;
    const all = candidates(this.dictionary, tokens, index);
    const adjectives = all.filter(({ forms }) => forms & Form.adjective);
    const isClear = all.length > 1 && adjectives.length === 1 && !all.some(({ forms }) => forms & Form.verb);
    return isClear && kindOf(this.dictionary, next) === "NOUN" ? adjectives[0]!.syllable : undefined;
  }

  /** The ending -у takes the stress when it says where: до са́ду, but у саду́. */
  private secondLocative(tokens: readonly Token[], index: number): number | undefined {
    const { text } = tokens[index]!;
    if (!/[ую]$/.test(text) || expectedForms(this.dictionary, tokens, index) !== Form.locative) return undefined;
    const fitting = this.dictionary.find(text).filter(({ forms }) => forms & Form.locative && !(forms & Form.name));
    return fitting.length === 1 ? fitting[0]!.syllable : undefined;
  }

  private guess(word: string, isName: boolean): number {
    const stressOf = (known: string, asName: boolean): number | undefined => {
      const all = this.dictionary.find(known);
      const fitting = all.filter(({ forms }) => Boolean(forms & Form.name) === asName);
      if (fitting.length === 0) return asName ? (this.fixed.get(known) ?? all[0]?.syllable) : undefined;
      return this.fixed.get(known) ?? (fitting.length > 1 ? this.stems.find(known) : undefined) ?? fitting[0]!.syllable;
    };
    return (
      stressByAnalogy(word, isName, stressOf) ??
      this.stems.find(word) ??
      bestChoice(syllableChoices(word), this.unknownWords)
    );
  }
}

/** Whether a noun's genitive singular and its plural differ only in stress: без руки́, but мої́ ру́ки. */
function changesWithNumber(stressings: readonly Stressing[]): boolean {
  const only = (wanted: number, other: number) => stressings.some(({ forms }) => forms & wanted && !(forms & other));
  return only(Form.genitive, Form.plural) && only(Form.plural, Form.genitive);
}

/**
 * A word's stressings. Nearly any word is also a surname or a village, so a name's stress counts only for a capital that
 * nothing else explains: the start of a sentence, or a title with an adjective in it, such as "Головне управління".
 */
export function candidates(dictionary: Dictionary, tokens: readonly Token[], index: number): Stressing[] {
  const { text, written } = tokens[index]!;
  const all = dictionary.find(text);
  if (all.length < 2) return all;
  const names = all.filter(({ forms }) => forms & Form.name);
  const common = all.filter(({ forms }) => !(forms & Form.name));
  if (names.length === 0 || common.length === 0) return all;
  const before = tokens[index - 1];
  if (!before || /[.!?…—:«]/.test(before.punctuation) || !/^\p{Lu}\p{Ll}/u.test(written)) return common;
  const inTitle =
    isAdjective(dictionary, text) || (/^\p{Lu}/u.test(before.written) && isAdjective(dictionary, before.text));
  return inTitle ? common : names;
}
