import type { Entry } from "../grammar.ts";
import type { Sounds } from "../phones.ts";

const VOWEL = "[ieEayu29@oOAIUQ]";
const CONSONANT = "[pbtdkgfvszSZmnJNlRj]";
/** After one consonant that follows a vowel. It stays before a liquid and a yod ("atelier"), and in "enregistrer". */
const DROPPABLE = new RegExp(`(${VOWEL}${CONSONANT})(?<![AI]R)@(?=${CONSONANT})(?![lRn]j|.[lR][jwH])`);
const HARD_CLUSTER = /(?:[pbtdkgfv][lR]|[sl]k)$/;
const CLUSTER = new RegExp(`${CONSONANT}{2}$`);

/** A word's sounds without the mute e's that leave no three consonants together: "samedi", but "vendredi". */
export function dropMuteE(sounds: Sounds): Sounds {
  const dropped = sounds.includes("@") ? sounds.replace(DROPPABLE, "$1") : sounds;
  return dropped === sounds ? sounds : dropMuteE(dropped);
}

/** Whether a word ends in a written e that is silent when the word stands alone. */
export function endsInMuteE({ word, sounds }: Pick<Entry, "word" | "sounds">): boolean {
  return /e(?:s|nt)?$/.test(word) && /[pbtdkgfvszSZmnJlRj]$/.test(sounds);
}

/**
 * The forms of a word that ends in a mute e before a consonant, the usual one first. The e is heard after a cluster
 * that cannot stand without it ("quatre fois", "presque tout"), and wherever it is `needed`: "une hache", "partent-ils".
 */
export function formsBeforeConsonant(sounds: Sounds, needed: boolean): Sounds[] {
  if (needed || HARD_CLUSTER.test(sounds)) return [`${sounds}@`, sounds];
  return CLUSTER.test(sounds) ? [sounds, `${sounds}@`] : [sounds];
}
