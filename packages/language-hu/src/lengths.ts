// The three-level model of duration with the rules that its paper gives for Hungarian.
// docs/reference/hungarian.md says which of the figures are the paper's.
import type { Milliseconds, PhoneInContext } from "@syntagm/utterance";
import { isVowel } from "./phones.ts";

/** Specific lengths at 13 sounds a second. The paper's example has one sound of each of these kinds. */
const SPECIFIC: readonly (readonly [symbols: RegExp, ms: Milliseconds])[] = [
  [/^á$/, 175],
  [/^[éóő]$/, 142],
  [/^[íúű]$/, 135],
  [/^[ae]$/, 99],
  [/^[oö]$/, 92],
  [/^[iuü]$/, 84],
  [/^(?:c|cs|ty|s|sz|t)$/, 112],
  [/^(?:p|k|f|ch|dz|dzs)$/, 93],
  [/^(?:j|b|d|g|gy|z|zs|m|ny|h)$/, 70],
  [/^(?:n|ng|l|r|v)$/, 45],
];
const LONG_CONSONANT = 1.65;

/** The factors of a short vowel in a word's first syllable, by the sounds around it. `L` is r or l, and `C` another consonant. */
const SHORT_VOWELS = "iuüoaeö";
const FIRST_SYLLABLE: readonly (readonly [context: RegExp, factors: readonly number[]])[] = [
  [/^[CL]VC[CL]/, [1, 1, 1, 1, 1, 0.8, 1]],
  [/^[CL]VC/, [1, 0.8, 0.8, 0.8, 0.8, 0.8, 0.8]],
  [/^[CL]VL/, [1, 0.8, 0.8, 0.9, 1, 0.8, 1]],
  [/^VC[CL]/, [0.8, 1, 1, 1, 1, 1, 1]],
  [/^VL[CL]/, [1, 1, 0.8, 1, 1, 1.3, 1]],
  [/^V[CL]/, [0.8, 0.8, 0.8, 1, 0.9, 1, 1]],
];

/** The factors of a long vowel by its syllable, for words of one to six: before other consonants, and before r or l. */
const LONG_VOWEL = {
  first: [
    [1, 1, 0.9, 0.8, 0.8, 0.7],
    [1.3, 1.3, 1.2, 1.2, 1.1, 1],
  ],
  second: [
    [1, 1, 0.9, 0.8, 0.85, 0.8],
    [1, 1, 1, 1, 1, 1],
  ],
  later: [
    [1, 1, 1, 0.9, 0.8, 0.8],
    [1, 1, 1, 1, 1, 1],
  ],
  last: [
    [1.2, 0.9, 0.85, 0.8, 0.8, 0.8],
    [1.3, 1.3, 1.3, 1.2, 1.1, 1.1],
  ],
} as const;
/** A consonant inside a word of three syllables or more. */
const INNER_CONSONANT = 0.9;

/** The paper names what the sentence lengthens, and gives no sizes. */
const SENTENCE = { lastWord: 1.08, lastSyllable: 1.15, questionPeak: 1.1 } as const;

const kindOf = (symbol: string): string =>
  isVowel(symbol) ? "V" : (/^[lr]/.test(symbol) ? "L" : "C").repeat(symbol.endsWith(":") ? 2 : 1);

function wordFactor({ phone: { symbol }, phoneIndex, within: { word, syllable } }: PhoneInContext): number {
  const { syllables } = word;
  const at = syllables.indexOf(syllable);
  const symbols = syllables.flatMap(({ phones }) => phones.map((phone) => phone.symbol));
  const place = syllables.slice(0, at).reduce((sum, { phones }) => sum + phones.length, phoneIndex);
  if (!isVowel(symbol)) return syllables.length > 2 && place > 0 && place < symbols.length - 1 ? INNER_CONSONANT : 1;
  if (SHORT_VOWELS.includes(symbol)) {
    const context = symbols
      .slice(Math.max(0, place - 1))
      .map(kindOf)
      .join("");
    return (
      (at === 0 && FIRST_SYLLABLE.find(([pattern]) => pattern.test(context))?.[1][SHORT_VOWELS.indexOf(symbol)]) || 1
    );
  }
  const row = LONG_VOWEL[at === syllables.length - 1 ? "last" : at === 0 ? "first" : at === 1 ? "second" : "later"];
  return row[/^[lr]/.test(symbols[place + 1] ?? "") ? 1 : 0][Math.min(syllables.length, 6) - 1]!;
}

/** The length of each phone of a sentence for no speaker in particular. An accent lengthens nothing. */
export function generalLengths(phones: readonly PhoneInContext[]): Milliseconds[] {
  const lastWord = phones.at(-1)?.within.word;
  return phones.map((place) => {
    const { symbol } = place.phone;
    const { word, syntagm, group, accented, syllablesAfter } = place.within;
    const specific =
      SPECIFIC.find(([symbols]) => symbols.test(symbol.replace(":", "")))![1] *
      (symbol.endsWith(":") ? LONG_CONSONANT : 1);
    const peaks = syntagm.type === "yes-no-question" && accented && group === syntagm.groups[syntagm.nucleus];
    const sentence =
      (word === lastWord ? SENTENCE.lastWord : 1) *
      (syllablesAfter === 0 ? SENTENCE.lastSyllable : 1) *
      (peaks ? SENTENCE.questionPeak : 1);
    return specific * wordFactor(place) * sentence;
  });
}
