import { cached } from "@syntagm/kit";
import type { Entry, WordClass } from "../grammar.ts";
import { headOf, withoutAccents, withoutLigatures } from "../letters.ts";
import { elidedSounds, joinParts } from "./compounds.ts";
import type { Dictionary } from "./dictionary.ts";
import type { LetterToSound } from "./letter-to-sound.ts";
import { respelled } from "./respell.ts";

/** How a word is written: which letters may have lost their accents, and whether it may be a name. */
export type Casing = "lower" | "capital" | "upper";

/** The likely classes of a word that the dictionary lacks, by its ending. */
const ENDINGS: readonly (readonly [RegExp, ...WordClass[]])[] = [
  [/(?:[eéiu]|[ae]m)ment$/, "adverb", "noun"],
  [/(?:aient|èrent|[ai]ssent|[iy]sent|[^u]ez|ait|eron[st]|era|erai|[âî][mt]es)$/, "verb"],
  [/(?:[bcdfglmnprstvxz]|ch|qu|[fl]i|[uy])ent$/, "noun", "verb"],
  [/ons$/, "noun", "verb"],
  [/ée?s?$/, "participle", "adjective", "noun"],
  [/er$/, "infinitive", "noun"],
  [/ant$/, "gerund", "adjective", "noun"],
  [/(?:iques?|[ai]bles?|eux|euses?|ifs?|ives?|a(?:l|les?|ux)|el(?:le)?s?|ien(?:ne)?s?|aires?)$/, "adjective", "noun"],
  [/es?$/, "noun", "verb", "adjective"],
  [/$/, "noun", "adjective"],
];

/** The casing of a written word. */
export function casingOf(written: string): Casing {
  const first = written.charAt(0);
  if (first === first.toLowerCase()) return "lower";
  return written.length > 1 && written === written.toUpperCase() ? "upper" : "capital";
}

/** What each word can be: from the dictionary, from its parts, or guessed from its letters. */
export class Lexicon {
  /** By a spelling, after the first letter of its casing. */
  private readonly uses = cached((key, casing: Casing): readonly Entry[] => {
    const listed = this.listed(key.slice(1), casing).sort((a, b) => b.weight - a.weight);
    return listed.length > 0 ? listed : this.guess(withoutLigatures(key.slice(1)), casing);
  });

  constructor(
    private readonly dictionary: Dictionary,
    private readonly letterToSound: LetterToSound,
  ) {}

  /** The dictionary's entries for a plain spelling. Accents count, unless they are on capitals or no word has them. */
  listed(spelling: string, casing: Casing = "lower"): Entry[] {
    const word = withoutLigatures(spelling);
    const alike = this.dictionary.find(word);
    const capitals = casing === "upper" ? word.length : casing === "capital" ? 1 : 0;
    const asTyped = (other: string) => withoutAccents(other.slice(0, capitals)) + other.slice(capitals);
    const exact = alike.filter((entry) => entry.word === word || asTyped(entry.word) === word);
    const found = exact.length > 0 ? exact : alike;
    const names = found.filter(({ wordClass }) => wordClass === "name");
    return casing === "lower" && names.length < found.length ? found.filter((entry) => !names.includes(entry)) : found;
  }

  /** Whether the dictionary has a word, or each of its parts. */
  knows(spelling: string): boolean {
    const has = (word: string) => this.listed(word).length > 0;
    return (
      has(spelling) ||
      headOf(spelling)
        .split("-")
        .every((part) => has(headOf(part)))
    );
  }

  /** The uses of a spelling that starts with no elided word, the most frequent first. There is at least one. */
  entries(spelling: string, casing: Casing = "lower"): readonly Entry[] {
    return this.uses(casing[0] + spelling, casing);
  }

  private guess(word: string, casing: Casing): Entry[] {
    const [, inverted, pronoun] = /^(.+)-([cj])e$/.exec(word) ?? [];
    if (inverted) {
      const entries = this.entries(inverted, casing);
      const verb = entries.find(({ wordClass }) => wordClass === "verb" || wordClass === "auxiliary") ?? entries[0]!;
      return [{ ...verb, word, sounds: verb.sounds.replace(/e$/, "E") + elidedSounds(pronoun!) }];
    }
    if (/.-.|.'./.test(word)) return [joinParts(word, (part) => this.entries(part, casing)[0]!)];
    // A letter that is typed three times is drawn out: "ouiii".
    const [drawnOut] = /(.)\1\1/.test(word) ? this.listed(word.replace(/(.)\1{2,}/g, "$1"), casing) : [];
    if (drawnOut) return [drawnOut];
    // An acronym that is read as a word sounds its last consonant. A longer word in capitals is more often a surname.
    const letters =
      casing === "upper" && word.length < 5
        ? word
            .replace(/es$/, "èsse")
            .replace(/(?<=[aiou])s$/, "sse")
            .replace(/(?<=[aiou])[dtp]$|(?<=i)n$/, "$&e")
        : respelled(word, casing !== "lower");
    const [, ...classes] = ENDINGS.find(([ending]) => ending.test(letters))!;
    const predict = (verb: boolean) => this.letterToSound.predict(letters, verb) || "@";
    const sounds = predict(false);
    return (casing === "capital" ? (["name"] as const) : classes).map((wordClass, rank) => {
      const verb = wordClass === "verb";
      const plural = (verb ? /[eo]nt$/ : /[sx]$/).test(letters);
      return {
        word,
        sounds: verb ? predict(true) : sounds,
        wordClass,
        number: wordClass === "name" ? "either" : plural ? "plural" : "singular",
        feminine: /(?:ion|té|ie|ure|[ae]nce|ette|euse)s?$/.test(letters),
        weight: -rank,
      };
    });
  }
}
