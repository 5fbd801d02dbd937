// Words of another language, as a speaker says them who has only the sounds of their own.
import { type PhoneClass, phoneDistance, type Syllable, SyntagmError } from "@syntagm/utterance";
import type { Language, Token } from "../language.ts";
import { readSentence } from "../read-sentence.ts";

const NASAL = "\u0303";

/** Reads tokens by the rules of `foreign`, and gives each the nearest phones of `own`. */
export function inNearestSounds<T extends Token>(tokens: readonly T[], foreign: Language, own: Language): T[] {
  const { words } = readSentence({ start: 0, end: 0, tokens }, foreign, {});
  return tokens.map((token, index) => {
    const { pos, syllables } = words[index]!;
    return { ...token, pos, phones: phonesOf(syllables, foreign, own).join(" ") };
  });
}

function phonesOf(syllables: readonly Syllable[], foreign: Language, own: Language): string[] {
  const nearest = (sound: PhoneClass): PhoneClass => {
    // Two languages may give one name to different sounds.
    const distance = (each: PhoneClass): number => phoneDistance({ ...sound, base: "" }, each);
    return [...own.phones.values()].reduce((best, each) => (distance(each) < distance(best) ? each : best));
  };
  const soundsOf = ({ phones }: Syllable): PhoneClass[] => phones.map(({ symbol }) => foreign.phones.get(symbol)!);
  const fromIpa = own.notation?.fromIpa;
  if (!fromIpa) return syllables.flatMap(soundsOf).map((sound) => nearest(sound).symbol);

  const hasNasalVowels = [...own.phones.values()].some(({ ipa }) => ipa.includes(NASAL));
  const ipaOf = (sound: PhoneClass): string => {
    const nasal = sound.ipa.includes(NASAL) && !hasNasalVowels ? "n" : "";
    // The language knows best what stands in for a sound, such as its own r for any other.
    return (canSay(fromIpa, sound.ipa) ? sound.ipa : nearest(sound).ipa).replace(/[ˈˌ]/g, "") + nasal;
  };
  // Where words have no stress of their own, a phrase has it on its last syllable.
  const stressed = syllables.findIndex(({ stress }) => stress === 1);
  const ipa = syllables.map((syllable, index) => {
    const mark = index === (stressed < 0 ? syllables.length - 1 : stressed) ? "ˈ" : "";
    return mark + soundsOf(syllable).map(ipaOf).join("");
  });
  return fromIpa(ipa.join(""));
}

function canSay(fromIpa: (ipa: string) => string[], ipa: string): boolean {
  try {
    return fromIpa(ipa).length > 0;
  } catch (error) {
    if (error instanceof SyntagmError) return false;
    throw error;
  }
}
