import { cached } from "@syntagm/kit";
import { type Habits, type Phonotactics, syllabify, type Transcription } from "@syntagm/linguistic";
import type { Syllable } from "@syntagm/utterance";
import { soundsInContext } from "./homographs.ts";
import { isDisjunct, latentConsonant, takesLiaison, withLiaison } from "./linking/consonants.ts";
import { type Liaison, liaisonAt } from "./linking/liaison.ts";
import { dropMuteE, endsInMuteE, formsBeforeConsonant } from "./linking/mute-e.ts";
import { isVowel, type Sounds, symbolOf } from "./phones.ts";
import { isBreak, type TaggedWord } from "./tagging/tagger.ts";

/** The rules on which speakers differ, and whether standard reading aloud follows each. */
export const HABITS = {
  /** "Samedi" in two syllables. The south of France keeps the third. */
  "inner-e-dropped": true,
  /** "Il est‿ici". */
  "usual-liaisons": true,
  /** "Pas‿encore", "des enfants‿aimables". */
  "careful-liaisons": false,
} as const satisfies Habits;

const PHONOTACTICS: Phonotactics = {
  stressOf: (code) => (isVowel(code) ? 0 : undefined),
  isOnset: (codes) => /^(?:[pbkgf][lR]|[tdv]R|[^jwH])?[jwH]?$/.test(codes.join("")),
};

/** Joins the words of a sentence by liaison and mute e, and cuts them into syllables. */
export class Transcriber {
  private readonly syllablesOf = cached((sounds): readonly Syllable[] =>
    syllabify([...sounds], PHONOTACTICS).map(({ stress, phones }) => ({
      stress,
      phones: phones.map(({ symbol }) => ({ symbol: symbolOf(symbol) })),
    })),
  );

  /** Each word as the speaker says it, and then as others might. */
  transcribe(words: readonly TaggedWord[], speaker: Habits = {}): Transcription[] {
    const habits = { ...HABITS, ...speaker };
    return words.map((word, index) => {
      const given = word.token.phones !== undefined;
      const { forms, linked } = given ? { forms: [word.sounds] } : endingOf(words, index, habits);
      const variants: (readonly Syllable[])[] = [];
      for (const form of forms) {
        const full = word.elidedSounds + form;
        const short = given ? full : dropMuteE(full);
        for (const sounds of habits["inner-e-dropped"] ? [short, full] : [full, short]) {
          const syllables = this.syllablesOf(sounds);
          if (!variants.includes(syllables)) variants.push(syllables);
        }
      }
      return { variants, contextual: true, linked: linked ?? false };
    });
  }
}

/** The ways for a word to end, the speaker's first, and whether that one makes a liaison. */
interface Ending {
  readonly forms: readonly Sounds[];
  readonly linked?: boolean;
}

function endingOf(words: readonly TaggedWord[], index: number, habits: Habits): Ending {
  const word = words[index]!;
  const spoken = { word: word.word, sounds: soundsInContext(words, index) };
  const { sounds } = spoken;
  const next = isBreak(word.token) ? undefined : words[index + 1];
  if (!next) return { forms: [sounds] };
  if (next.elided || !takesLiaison(next)) {
    const beforeAspirate = word.wordClass === "determiner" && !next.elided && next.word[0] === "h" && isDisjunct(next);
    return { forms: endsInMuteE(spoken) ? formsBeforeConsonant(sounds, beforeAspirate) : [sounds] };
  }
  // Without a liaison, a consonant that is heard anyway runs on into the next vowel, and an e between them is silent.
  const consonant = latentConsonant(spoken);
  const liaison: Liaison = consonant && word.token.punctuation === "" ? liaisonAt(words, index) : "forbidden";
  if (!consonant || liaison === "forbidden") return { forms: [sounds] };
  const doubled = consonant === "t" && /[td]$/.test(sounds);
  const supported = endsInMuteE(spoken) ? formsBeforeConsonant(sounds, doubled)[0]! : sounds;
  const joined = withLiaison({ word: word.word, sounds: supported }, consonant);
  if (liaison === "required") return { forms: [joined], linked: true };
  return habits[`${liaison}-liaisons`] ? { forms: [joined, sounds], linked: true } : { forms: [sounds, joined] };
}
