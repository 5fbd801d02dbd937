import {
  type CommunicativeType,
  endsSyntagm,
  isFunctionWord,
  type PhoneInContext,
  type PhoneSet,
  type SyllableInContext,
} from "@syntagm/utterance";

/** The bytes that describe a phone's surroundings. Their meanings are part of the voice format. */
export enum Slot {
  /** These three are indices into `Inventory.symbols`. */
  phone = 0,
  previous = 1,
  next = 2,
  /** Of the syllable: 0 unstressed, 1 secondary stress, 2 stressed, 3 accented, 4 the nucleus. */
  prominence = 3,
  /** 4 × (onset, vowel, coda) + 2 if it starts its word + 1 if it ends its word. */
  placeInSyllable = 4,
  /** 4 in a function word + 2 in a word's first syllable + 1 in its last. */
  placeInWord = 5,
  /** 4 × the `Ending` + (first syllable, middle, from the nucleus on, last syllable). */
  placeInSyntagm = 6,
  /** A hash of the word. */
  word = 7,
  /** How badly the recording fitted its label, in eighths of a standard deviation. 0 in a target. */
  misfit = 8,
}

/** How many bytes a context has. */
export const CONTEXT_SLOTS = 9;

/** How many values each slot can take, apart from the three that name phones. */
export const SLOT_VALUES = {
  prominence: 5,
  placeInSyllable: 12,
  placeInWord: 8,
  placeInSyntagm: 12,
  word: 256,
  misfit: 32,
} as const;

/** How a syntagm ends: 0 falls, 1 hangs, 2 rises. */
type Ending = 0 | 1 | 2;

/** The fields of a `placeInSyntagm` byte. `stretch` is 0 in the first syllable, 1 after it, 2 from the nucleus on, 3 in the last. */
export function syntagmPlaceOf(byte: number): { ending: Ending; stretch: number } {
  return { ending: (byte >> 2) as Ending, stretch: byte & 3 };
}

const ENDINGS: Readonly<Record<CommunicativeType, Ending>> = {
  finality: 0,
  "expressive-finality": 0,
  "wh-question": 0,
  exclamation: 0,
  "non-finality": 1,
  enumeration: 1,
  parenthesis: 1,
  "wh-question-opening": 1,
  "relative-clause": 1,
  "yes-no-question": 2,
};

/** Whether silence follows the phone at `index`. */
export function pauseFollows(phones: readonly PhoneInContext[], index: number): boolean {
  const here = phones[index]!;
  return index === phones.length - 1 || (endsSyntagm(here) && (here.within.syntagm.pause ?? 0) > 0);
}

/** The contexts of a sentence's phones, end to end. Units and targets are both described by this. */
export function describeContexts(
  phones: readonly PhoneInContext[],
  phoneSet: PhoneSet,
  indexOf: (symbol: string) => number,
): Uint8Array {
  const contexts = new Uint8Array(phones.length * CONTEXT_SLOTS);
  for (let first = 0; first < phones.length; first += phones[first]!.within.syllable.phones.length)
    describeSyllable(phones[first]!.within, phoneSet, contexts, first * CONTEXT_SLOTS);
  for (let index = 0, at = 0, previous = 0; index < phones.length; index++, at += CONTEXT_SLOTS) {
    const symbol = indexOf(phones[index]!.phone.symbol);
    contexts[at + Slot.phone] = symbol;
    contexts[at + Slot.previous] = previous;
    if (previous !== 0) contexts[at - CONTEXT_SLOTS + Slot.next] = symbol;
    previous = pauseFollows(phones, index) ? 0 : symbol;
  }
  return contexts;
}

/** Writes the places of a syllable's phones, from an offset on. */
function describeSyllable(within: SyllableInContext, phoneSet: PhoneSet, contexts: Uint8Array, start: number): void {
  const { syllable, syllableIndex, word, syntagm } = within;
  const { phones, stress } = syllable;
  const opens = syllableIndex === 0 ? 2 : 0;
  const closes = syllableIndex === word.syllables.length - 1 ? 1 : 0;
  const vowel = phones.findIndex(({ symbol }) => phoneSet.get(symbol)?.manner === "vowel");
  const prominence = within.accented ? (within.groupIndex === syntagm.nucleus ? 4 : 3) : stress && 3 - stress;
  const placeInWord = (isFunctionWord(word.pos) ? 4 : 0) + opens + closes;
  const placeInSyntagm = 4 * ENDINGS[syntagm.type] + stretchOfSyntagm(within);
  const hash = hashOfWord(word.text);
  for (let index = 0, at = start; index < phones.length; index++, at += CONTEXT_SLOTS) {
    const edges = (index === 0 ? opens : 0) + (index === phones.length - 1 ? closes : 0);
    contexts[at + Slot.prominence] = prominence;
    contexts[at + Slot.placeInSyllable] = 4 * (1 + Math.sign(index - vowel)) + edges;
    contexts[at + Slot.placeInWord] = placeInWord;
    contexts[at + Slot.placeInSyntagm] = placeInSyntagm;
    contexts[at + Slot.word] = hash;
  }
}

function stretchOfSyntagm(within: SyllableInContext): number {
  if (within.syllablesAfter === 0) return 3;
  const { groupIndex, group, syntagm, wordIndex } = within;
  if (groupIndex > syntagm.nucleus || (groupIndex === syntagm.nucleus && wordIndex >= group.accent)) return 2;
  return within.syllablesBefore === 0 ? 0 : 1;
}

/** FNV-1a, folded to a byte. Among units that already share a diphone, a false match is rare and harmless. */
export function hashOfWord(text: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash ^ (hash >>> 8) ^ (hash >>> 16) ^ (hash >>> 24)) & 0xff;
}
