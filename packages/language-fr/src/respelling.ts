import { isVowel, soundsOf } from "./phones.ts";

/** By the codes of `Sounds`. Any other sound is spelt by its own code. */
const LETTERS: Readonly<Record<string, string>> = {
  ...{ e: "é", E: "è", y: "u", u: "ou", 2: "eu", 9: "eu", "@": "e", o: "ô", O: "o" },
  ...{ A: "an", I: "in", U: "un", Q: "on", j: "y", H: "u", w: "ou", S: "ch", Z: "j", J: "gn", N: "ng", R: "r" },
};

/** Sounds in the plainest French spelling, which the language's own rules read back: "chèkspire". */
export function respell(syllables: readonly (readonly string[])[]): string {
  const sounds = [...soundsOf(syllables.flat())];
  const spelt = sounds.map((sound, at) => {
    const [before, after] = [sounds[at - 1], sounds[at + 1]];
    const isSoftened = after !== undefined && "ieEIj29@".includes(after);
    if (sound === "s" && isVowel(before) && !"AIUQ".includes(before!) && (!after || isVowel(after))) return "ss";
    if (sound === "g" && (isSoftened || !after)) return "gu";
    if (sound === "j" && before && !isVowel(before)) return "i";
    return LETTERS[sound] ?? sound;
  });
  // A last consonant is silent unless an e follows it.
  return spelt.join("").replaceAll("oua", "oi") + (isVowel(sounds.at(-1)) || /[klN]/.test(sounds.at(-1)!) ? "" : "e");
}
