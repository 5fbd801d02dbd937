import type { Manner, PhoneSet, Syllable } from "@syntagm/utterance";

/** A sound that has its own states in the aligner: the phones of one base. */
export interface Sound {
  readonly base: string;
  readonly manner: Manner;
  readonly voiced: boolean;
}

/** A word as the aligner sees it. */
export interface ScriptWord {
  /** Its pronunciations, the default first, as indices of sounds. None is empty. */
  readonly variants: readonly (readonly number[])[];
  /** Whether punctuation follows, which makes a pause likely. */
  readonly punctuated: boolean;
}

/** What a take should say. */
export type Script = readonly ScriptWord[];

/** The onset, the steady part and the release. */
export const STATES_PER_SOUND = 3;
/** The state of silence and breath. */
export const SILENCE_STATE = 0;

/** The index of one of a sound's states in a model. */
export function stateOf(sound: number, part: number): number {
  return 1 + sound * STATES_PER_SOUND + part;
}

/** The sounds of a language, one for each base. */
export function soundsOf(phones: PhoneSet): Sound[] {
  return [
    ...new Map([...phones.values()].map(({ base, manner, voiced }) => [base, { base, manner, voiced }])).values(),
  ];
}

/** A pronunciation, as indices of sounds. */
export function soundsOfWord(syllables: readonly Syllable[], phoneSet: PhoneSet, sounds: readonly Sound[]): number[] {
  const bases = syllables.flatMap(({ phones }) => phones.map(({ symbol }) => phoneSet.get(symbol)!.base));
  return bases.map((base) => sounds.findIndex((sound) => sound.base === base));
}

/** Whether the sound starts with a silence of its own. */
export function hasClosure({ manner }: Sound): boolean {
  return manner === "stop" || manner === "affricate";
}
