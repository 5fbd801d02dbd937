import { oneOf } from "@syntagm/linguistic";
import type { Entry } from "../grammar.ts";
import { latentConsonant, takesLiaison, withLiaison } from "../linking/consonants.ts";
import { endsInMuteE, formsBeforeConsonant } from "../linking/mute-e.ts";
import { isVowel, type Sounds } from "../phones.ts";

/** First parts that make a liaison with the next: "Saint-Étienne", "sous-effectif". */
const linksInCompound = oneOf(
  "saint saints sous sans non tout petit petits grand grands bien mont pont en aux les bas haut",
);

/** The sounds of a word that has lost its vowel, or of the "t" in "a-t-il". */
export function elidedSounds(elided: string): Sounds {
  const longer: Readonly<Record<string, Sounds>> = {
    jus: "Zys",
    lors: "lORs",
    puis: "pHis",
    quoi: "kwa",
    quel: "kEl",
    pres: "pREs",
  };
  if (elided.endsWith("qu'")) return `${longer[elided.slice(0, -3)] ?? ""}k`;
  return elided[0]!.replace(/[cç]/, "s").replace("j", "Z");
}

/** An entry for a word with hyphens or apostrophes, from those of its parts. */
export function joinParts(word: string, entryOf: (part: string) => Entry): Entry {
  const parts = word.match(/[^'-]+'?/g)!.map((part): Entry => {
    const elided = /^(?:[cdjlmnst]|qu)'$/.test(part);
    const entry = entryOf(part.replace("'", ""));
    if (part === "y'") return { ...entry, sounds: "j" };
    return elided ? { ...entry, word: part, sounds: elidedSounds(part) } : entry;
  });
  const sounds = parts.map((part, index) => {
    const next = parts[index + 1];
    const consonant = next && linksInCompound(part.word) && takesLiaison(next) && latentConsonant(part);
    if (consonant) return withLiaison(part, consonant);
    if (next && !isVowel(next.sounds[0]) && endsInMuteE(part)) return formsBeforeConsonant(part.sounds, false)[0]!;
    // Numbers as the reformed spelling writes them: "vingt-et-un".
    return part.word === "vingt" && next && parts[index - 1]?.word !== "quatre" ? "vIt" : part.sounds;
  });
  const last = parts.at(-1)!;
  // "Ce jour-là" is still a noun.
  const head = /^(?:ci|là)$/.test(last.word) ? (parts.at(-2) ?? last) : last;
  return { ...head, word, sounds: sounds.join(""), weight: 0 };
}
