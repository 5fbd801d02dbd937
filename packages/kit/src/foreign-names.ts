// A name from another language, as its owners say it. Its letters tell which language that is, and each has its rules.
import { Classifier, feature } from "@syntagm/linguistic";
import type { Tables } from "./tables.ts";

/**
 * Ways of spelling, by a language that has each. `hr` stands for Czech, Slovak and Slovene too, and `sv` for the Nordic
 * languages. `other` has English consonants and Italian vowels, as Japanese, Arabic and Swahili have in Latin letters.
 */
export const ORIGINS: readonly string[] = "en hu de fr it es pt nl sv hr pl ro tr zh other".split(" ");

const LONGEST_RUN = 4;
const VOWEL = "aeiouyà-åæè-ïò-öø-ýāăąēěęīıōőūůű";

/** What the classifier of origins sees of a word in lower case: each short run of its letters and its two ends. */
export function originFeatures(word: string): number[] {
  const letters = ` ${word} `;
  const features: number[] = [];
  for (let start = 0; start < letters.length; start++) {
    let hash = 0;
    for (const letter of letters.slice(start, start + LONGEST_RUN)) {
      hash = feature(letter.charCodeAt(0), hash);
      features.push(hash);
    }
  }
  return features;
}

/** Reads words in lower case, with their accents. */
export interface ForeignNames {
  originOf(word: string): string;
  /**
   * Broad IPA by the rules of an origin, with `ˈ` before the stressed vowel, or undefined if there are none for it.
   * `ɪ`, `ʊ` and `ɔ` are vowels that make no syllable, as in "Diego", "Klaus" and "Blois", and `œ` is the mute e of French.
   */
  soundsOf(word: string, origin: string): string | undefined;
}

/** Makes the reader from the weights that `scripts/loanwords` trains, and the table of `SPELLINGS`. */
export function foreignNames(weights: Uint8Array, tables: Tables<"spelling">): ForeignNames {
  const classifier = new Classifier(weights, ORIGINS.length);
  const compiled = new Map<string, (readonly [letters: RegExp, sounds: string])[]>();
  const compile = (rules: string) =>
    `${rules}, ${tables("spelling", "any")}`.split(", ").map((rule) => {
      const [letters = "", sounds = ""] = rule.split(" ");
      return [new RegExp(letters.replaceAll("V", `[${VOWEL}]`).replaceAll("C", `[^${VOWEL}]`), "y"), sounds] as const;
    });
  return {
    originOf: (word) => ORIGINS[classifier.classify(originFeatures(word))]!,
    soundsOf(word, origin) {
      const [fromEnd, rules] = tables("spelling", origin)?.split("; ") ?? [];
      if (!rules) return undefined;
      const changes = compiled.get(origin) ?? compiled.set(origin, compile(rules)).get(origin)!;
      let sounds = "";
      for (let at = 0; at < word.length; ) {
        // The last rule takes any letter.
        const [letters, said] = changes.find(([pattern]) => {
          pattern.lastIndex = at;
          return pattern.test(word);
        })!;
        sounds += said.replaceAll("&", word[at]!.normalize("NFD")[0]!);
        at = letters.lastIndex;
      }
      if (sounds.includes("ˈ")) return sounds.replace(/ˈ(?=.*ˈ)/g, "");
      const vowels = [...sounds.matchAll(/[aeiouyøæɛ]/g)];
      const at = vowels[Math.max(0, vowels.length - Number(fromEnd))]?.index;
      return at === undefined ? sounds : `${sounds.slice(0, at)}ˈ${sounds.slice(at)}`;
    },
  };
}
