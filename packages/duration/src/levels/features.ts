import { VALUES } from "@syntagm/cart";
import {
  COMMUNICATIVE_TYPES,
  endsSyntagm,
  type PhoneClass,
  type PhoneInContext,
  type SyllableInContext,
  soundKind,
  speechKind,
} from "@syntagm/utterance";

/** What a tree may ask about a phone, as the columns of its row. */
enum Feature {
  // Kinds, whose values are only names.
  /** The `soundKind` of the phone and of its neighbours. There are none across a pause. */
  kind,
  nextKind,
  secondNextKind,
  previousKind,
  secondPreviousKind,
  /** In steps from 1. */
  place,
  nextPlace,
  previousPlace,
  prominence,
  /** The `speechKind` of the word. */
  speech,
  /** Of the syllable after this one in the syntagm. */
  nextProminence,
  nextSpeech,
  type,
  // Counts, whose values have an order.
  openness,
  palatalized,
  /** Before the syllable's vowel, that vowel, or after it. */
  part,
  phonesBefore,
  phonesLeft,
  wordSyllables,
  beforeInWord,
  leftInWord,
  syllablesBefore,
  syllablesAfter,
  syntagmSyllables,
  /** 0 for no break after the syntagm, then an unmarked pause, a comma, a final mark, and the end of the sentence. */
  ending,
  sideOfNucleus,
  followsSyntagm,
}

/** How many bytes describe a phone. */
export const ROW = Feature.followsSyntagm + 1;

/** Whether the questions about a column are thresholds. */
export const isOrdered = (column: number): boolean => column >= Feature.openness;

/** The three levels, from the lowest. */
export const LEVELS = ["sound", "word", "sentence"] as const;

/** What each level may ask about a phone. Voice files depend on the order. */
export const LEVEL_FEATURES: Readonly<Record<(typeof LEVELS)[number], readonly number[]>> = {
  sound: [
    Feature.kind,
    Feature.place,
    Feature.openness,
    Feature.nextKind,
    Feature.nextPlace,
    Feature.secondNextKind,
    Feature.previousKind,
    Feature.previousPlace,
    Feature.secondPreviousKind,
    Feature.palatalized,
  ],
  word: [
    Feature.kind,
    Feature.place,
    Feature.nextKind,
    Feature.part,
    Feature.phonesLeft,
    Feature.prominence,
    Feature.leftInWord,
    Feature.speech,
    Feature.wordSyllables,
    Feature.beforeInWord,
    Feature.phonesBefore,
    Feature.previousKind,
    Feature.nextProminence,
    Feature.openness,
  ],
  sentence: [
    Feature.kind,
    Feature.part,
    Feature.phonesLeft,
    Feature.prominence,
    Feature.leftInWord,
    Feature.speech,
    Feature.syllablesAfter,
    Feature.syllablesBefore,
    Feature.ending,
    Feature.type,
    Feature.sideOfNucleus,
    Feature.followsSyntagm,
    Feature.nextSpeech,
    Feature.nextProminence,
    Feature.syntagmSyllables,
  ],
};

/** Steps in which place and openness, which run from 0 to 1, are told apart. */
const ARTICULATION_STEPS = 20;

const prominence = (within: SyllableInContext | undefined) => (within?.accented ? 3 : (within?.syllable.stress ?? 4));
const capped = (count: number): number => (count < VALUES ? count : VALUES - 1);

/** Describes the syllable that starts at a phone, in the rows of all its phones. */
function describeSyllable(
  phones: readonly PhoneInContext[],
  sounds: readonly PhoneClass[],
  first: number,
  rows: Uint8Array,
): void {
  const { within } = phones[first]!;
  const { word, syntagm, syntagmIndex, syllableIndex, syllablesBefore, syllablesAfter } = within;
  const { length } = within.syllable.phones;
  const next = syllablesAfter > 0 ? phones[first + length]?.within : undefined;
  const { boundary, pause = 0 } = syntagm;
  const marked = boundary === "final" ? 3 : boundary === "comma" ? 2 : +(pause > 0);
  const at = ROW * first;
  rows[at + Feature.prominence] = prominence(within);
  rows[at + Feature.speech] = speechKind(word);
  rows[at + Feature.nextProminence] = prominence(next);
  rows[at + Feature.nextSpeech] = speechKind(next?.word);
  rows[at + Feature.type] = COMMUNICATIVE_TYPES.indexOf(syntagm.type);
  rows[at + Feature.wordSyllables] = capped(word.syllables.length);
  rows[at + Feature.beforeInWord] = capped(syllableIndex);
  rows[at + Feature.leftInWord] = capped(word.syllables.length - 1 - syllableIndex);
  rows[at + Feature.syllablesBefore] = capped(syllablesBefore);
  rows[at + Feature.syllablesAfter] = capped(syllablesAfter);
  rows[at + Feature.syntagmSyllables] = capped(syllablesBefore + syllablesAfter);
  rows[at + Feature.ending] = syntagmIndex === phones[phones.length - 1]!.within.syntagmIndex ? 4 : marked;
  rows[at + Feature.sideOfNucleus] = 1 + Math.sign(within.groupIndex - syntagm.nucleus);
  rows[at + Feature.followsSyntagm] = +(syntagmIndex > 0);

  let vowel = 0;
  while (vowel < length - 1 && sounds[first + vowel]!.manner !== "vowel") vowel++;
  for (let index = 0, own = at; index < length; index++, own += ROW) {
    if (index > 0) rows.copyWithin(own, at, at + ROW);
    rows[own + Feature.part] = 1 + Math.sign(index - vowel);
    rows[own + Feature.phonesBefore] = capped(index);
    rows[own + Feature.phonesLeft] = capped(length - 1 - index);
  }
}

/** Describes a phone's sound in its own row, and links it with the phones `before` it since the last pause. */
function describeSound(sound: PhoneClass, at: number, before: number, rows: Uint8Array): void {
  const kind = soundKind(sound);
  const place = Math.round(1 + ARTICULATION_STEPS * sound.place);
  rows[at + Feature.kind] = kind;
  rows[at + Feature.place] = place;
  rows[at + Feature.openness] = Math.round(ARTICULATION_STEPS * sound.openness);
  rows[at + Feature.palatalized] = +sound.palatalized;
  if (before === 0) return;
  rows[at + Feature.previousKind] = rows[at - ROW + Feature.kind]!;
  rows[at + Feature.previousPlace] = rows[at - ROW + Feature.place]!;
  rows[at + Feature.secondPreviousKind] = rows[at - ROW + Feature.previousKind]!;
  rows[at - ROW + Feature.nextKind] = kind;
  rows[at - ROW + Feature.nextPlace] = place;
  if (before > 1) rows[at - 2 * ROW + Feature.secondNextKind] = kind;
}

/** A `ROW` for each phone of a sentence, given their sounds. */
export function describePhones(phones: readonly PhoneInContext[], sounds: readonly PhoneClass[]): Uint8Array {
  const rows = new Uint8Array(ROW * phones.length);
  let sincePause = 0;
  phones.forEach((here, index) => {
    if (here.phoneIndex === 0) describeSyllable(phones, sounds, index, rows);
    describeSound(sounds[index]!, ROW * index, sincePause, rows);
    sincePause = here.within.syntagm.pause && endsSyntagm(here) ? 0 : sincePause + 1;
  });
  return rows;
}
