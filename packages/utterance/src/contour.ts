import type { PhoneInContext } from "./context.ts";
import { SyntagmError } from "./error.ts";
import type { PhoneClass, PhoneSet } from "./phones.ts";
import type { CommunicativeType } from "./sentence.ts";
import type { Milliseconds } from "./units.ts";

/** How many target points describe an accent group's melody. */
export const TARGETS_PER_GROUP = 10;

/** The places among those points. Six run from `vowelStart` to `vowelEnd`, over the accented vowel. */
export const TARGET = { first: 0, beforeVowel: 1, vowelStart: 2, vowelEnd: 7, afterVowel: 8, last: 9 } as const;

/**
 * A language's melody for one communicative type, for any speaker. Each shape has an accent group's ten target points:
 * two before the accented vowel, six on it and two after it. 0 is the speaker's median and 1 is one standard deviation.
 */
export interface GeneralContour {
  readonly beforeNucleus: readonly number[];
  readonly nucleus: readonly number[];
  readonly afterNucleus: readonly number[];
  /** The nucleus when no syllable follows it, if the melody is then cut short. Otherwise `nucleus` is squeezed in. */
  readonly truncatedNucleus?: readonly number[];
}

/** What the prosody models and the selector need to know of a language. */
export interface Phonology {
  readonly phones: PhoneSet;
  readonly contours: Readonly<Record<CommunicativeType, GeneralContour>>;
  /** The length of each phone of a sentence for no speaker in particular, where the language has rules for that. */
  generalLengths?(phones: readonly PhoneInContext[]): Milliseconds[];
}

/** What the language says about the phone with this symbol. */
export function phoneClass(phonology: Phonology, symbol: string): PhoneClass {
  const found = phonology.phones.get(symbol);
  if (!found) throw new SyntagmError(`the voice's language has no phone "${symbol}"`);
  return found;
}
