import { count, type Feature, kind } from "@syntagm/cart";
import {
  COMMUNICATIVE_TYPES,
  endsSyntagm,
  type PhoneClass,
  type PhoneInContext,
  type Phonology,
  phoneClass,
  type SyllableInContext,
  soundKind,
  speechKind,
} from "@syntagm/utterance";

/** A phone with its neighbours. There are none across a pause. */
export interface Setting extends PhoneInContext {
  readonly sound: PhoneClass;
  /** Its `soundKind`, and its place in steps from 1. */
  readonly kind: number;
  readonly place: number;
  /** The `speechKind` of its word. */
  readonly speech: number;
  readonly before: Setting | undefined;
  after: Setting | undefined;
  /** The index of the syllable's vowel. */
  readonly vowel: number;
  /** 0 for no break after the syntagm, then an unmarked pause, a comma, a final mark, and the end of the sentence. */
  readonly ending: number;
  /** The syllable after this one in the syntagm. */
  readonly nextSyllable: SyllableInContext | undefined;
}

/** Steps in which place and openness, which run from 0 to 1, are told apart. */
const ARTICULATION_STEPS = 20;

const prominence = (within: SyllableInContext | undefined) => (within?.accented ? 3 : (within?.syllable.stress ?? 4));

const OWN_KIND = kind<Setting>(({ kind }) => kind);
const OWN_PLACE = kind<Setting>(({ place }) => place);
const OPENNESS = count<Setting>(({ sound }) => ARTICULATION_STEPS * sound.openness);
const NEXT_KIND = kind<Setting>(({ after }) => after?.kind ?? 0);
const PART = count<Setting>(({ phoneIndex, vowel }) => 1 + Math.sign(phoneIndex - vowel));
const PHONES_LEFT = count<Setting>(({ phoneIndex, within }) => within.syllable.phones.length - 1 - phoneIndex);
const PROMINENCE = kind<Setting>(({ within }) => prominence(within));
const LEFT_IN_WORD = count<Setting>(({ within }) => within.word.syllables.length - 1 - within.syllableIndex);
const SPEECH = kind<Setting>(({ speech }) => speech);

/** The three levels, from the lowest. */
export const LEVELS = ["sound", "word", "sentence"] as const;

/** What each level may ask about a phone. Voice files depend on the order. */
export const LEVEL_FEATURES: Readonly<Record<(typeof LEVELS)[number], readonly Feature<Setting>[]>> = {
  sound: [
    OWN_KIND,
    OWN_PLACE,
    OPENNESS,
    NEXT_KIND,
    kind(({ after }) => after?.place ?? 0),
    kind(({ after }) => after?.after?.kind ?? 0),
    kind(({ before }) => before?.kind ?? 0),
    kind(({ before }) => before?.place ?? 0),
    kind(({ before }) => before?.before?.kind ?? 0),
    count(({ sound }) => sound.palatalized),
  ],
  word: [
    OWN_KIND,
    OWN_PLACE,
    NEXT_KIND,
    PART,
    PHONES_LEFT,
    PROMINENCE,
    LEFT_IN_WORD,
    SPEECH,
    count(({ within }) => within.word.syllables.length),
    count(({ within }) => within.syllableIndex),
    count(({ phoneIndex }) => phoneIndex),
    kind(({ before }) => before?.kind ?? 0),
    kind(({ nextSyllable }) => prominence(nextSyllable)),
    OPENNESS,
  ],
  sentence: [
    OWN_KIND,
    PART,
    PHONES_LEFT,
    PROMINENCE,
    LEFT_IN_WORD,
    SPEECH,
    count(({ within }) => within.syllablesAfter),
    count(({ within }) => within.syllablesBefore),
    count(({ ending }) => ending),
    kind(({ within }) => COMMUNICATIVE_TYPES.indexOf(within.syntagm.type)),
    count(({ within }) => 1 + Math.sign(within.groupIndex - within.syntagm.nucleus)),
    count(({ within }) => within.syntagmIndex > 0),
    kind(({ nextSyllable }) => speechKind(nextSyllable?.word)),
    kind(({ nextSyllable }) => prominence(nextSyllable)),
    count(({ within }) => within.syllablesBefore + within.syllablesAfter),
  ],
};

/** The setting of each phone of a sentence. */
export function settingsOf(phones: readonly PhoneInContext[], phonology: Phonology): Setting[] {
  const sounds = phones.map(({ phone }) => phoneClass(phonology, phone.symbol));
  const lastSyntagm = phones.at(-1)?.within.syntagmIndex;
  let before: Setting | undefined;
  let vowel = 0;
  return phones.map(({ phone, phoneIndex, within }, index) => {
    const { length } = within.syllable.phones;
    const sound = sounds[index]!;
    if (phoneIndex === 0) for (vowel = 0; vowel < length - 1 && sounds[index + vowel]!.manner !== "vowel"; ) vowel++;
    const { boundary, pause = 0 } = within.syntagm;
    const marked = boundary === "final" ? 3 : boundary === "comma" ? 2 : +(pause > 0);
    const setting: Setting = {
      phone,
      phoneIndex,
      within,
      sound,
      kind: soundKind(sound),
      place: Math.round(1 + ARTICULATION_STEPS * sound.place),
      speech: speechKind(within.word),
      before,
      after: undefined,
      vowel,
      ending: within.syntagmIndex === lastSyntagm ? 4 : marked,
      nextSyllable: within.syllablesAfter > 0 ? phones[index + length - phoneIndex]?.within : undefined,
    };
    if (before) before.after = setting;
    before = pause > 0 && endsSyntagm(setting) ? undefined : setting;
    return setting;
  });
}
