import { SyntagmError } from "@syntagm/utterance";
import type { Language, Said } from "./language.ts";
import { type ScannedWord, scan } from "./scan.ts";
import { ipaOfXSampa } from "./x-sampa.ts";

/** The longest words of any dictionary have about half as many. */
const MAX_PHONES = 100;

/** A pronunciation as `Said.phones` has it. The alphabet is `ipa`, `x-sampa`, or a name for the language's own symbols. */
export function readPhones(written: string, alphabet: string, language: Language): string {
  const { notation = {}, code } = language;
  let phones: string[];
  if (written.length > 10 * MAX_PHONES) throw new SyntagmError(`a pronunciation can have at most ${MAX_PHONES} phones`);
  if (/^(?:ipa|x-?sampa)$/i.test(alphabet)) {
    if (!notation.fromIpa) throw new SyntagmError(`the language "${code}" cannot read IPA: give its own phones`);
    phones = notation.fromIpa(/^ipa$/i.test(alphabet) ? written : ipaOfXSampa(written));
  } else if (/^(?:x-)?(?:(?:cmu-?)?arpabet|cmu|sapi|syntagm)$/i.test(alphabet)) {
    // SAPI puts a space before the digit of stress.
    const symbols = (/sapi/i.test(alphabet) ? written.replace(/ (?=[12]\b)/g, "") : written).match(/\S+/g) ?? [];
    phones = notation.fromSymbols?.(symbols) ?? symbols;
  } else throw new SyntagmError(`the alphabet "${alphabet}" is unknown: use ipa, x-sampa or x-arpabet`);
  const unknown = phones.find((symbol) => !language.phones.has(symbol));
  if (unknown !== undefined) throw new SyntagmError(`"${unknown}" is not a phone of the language "${code}"`);
  if (phones.length === 0) throw new SyntagmError("the pronunciation is empty");
  if (phones.length > MAX_PHONES) throw new SyntagmError(`a pronunciation can have at most ${MAX_PHONES} phones`);
  return phones.join(" ");
}

/** A written word that is to be said with the given phones. */
export function saidWith(phones: string, written: string, language: Language): Said {
  return { text: language.spell(written) ?? written.toLowerCase(), phones };
}

/** The words of a text that stands in for another, without offsets of their own. */
export function wordsOfAlias(alias: string, language: Language): Said[] {
  return [...scan(alias, language)]
    .filter((piece): piece is ScannedWord => !("mark" in piece))
    .map(({ start, end, ...word }) => word);
}

/** The words with the first in the case that the written text starts in, which tells where a sentence starts. */
export function inCaseOf(
  source: string,
  words: readonly (Said & { readonly written?: string })[],
): Omit<ScannedWord, "start" | "end">[] {
  return words.map((word, index) => {
    // An alias keeps its own spelling, which may mark the stress.
    const { written = word.text } = word;
    if (index > 0) return { ...word, written };
    const initial = /^\p{Ll}/u.test(source) ? written.charAt(0).toLowerCase() : written.charAt(0).toUpperCase();
    return { ...word, written: initial + written.slice(1) };
  });
}

/** The words with `'s` on the last. */
export function withPossessive(words: readonly Said[], { notation }: Language): readonly Said[] {
  const last = words.at(-1);
  if (!last) return words;
  const phones = last.phones && (notation?.possessive?.(last.phones.split(" ")).join(" ") ?? last.phones);
  return words.with(-1, { ...last, text: `${last.text}'s`, ...(phones && { phones }) });
}
