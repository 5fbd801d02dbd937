import type { Demand } from "@syntagm/linguistic";
import { coined, spelledAround } from "./coinages.ts";
import { Dictionary } from "./dictionary.ts";
import { LetterToSound } from "./letter-to-sound.ts";
import { letterNames } from "./letters.ts";
import { derive, inflected, withClitic } from "./morphology.ts";
import { elided, respell } from "./respell.ts";
import { demote, isVowel, withOnePrimary } from "./stress.ts";
import type { Tables } from "./tables.ts";

/** The sounds of any word in plain spelling: from the dictionary, else from its parts, else from its letters. */
export class Lexicon {
  readonly dictionary: Dictionary;
  private model?: LetterToSound;

  constructor(
    dictionaryBytes: Uint8Array,
    private readonly modelBytes: Uint8Array,
    private readonly symbols: readonly string[],
    private readonly tables: Tables = () => undefined,
    private readonly demand?: Demand,
  ) {
    this.dictionary = new Dictionary(dictionaryBytes, symbols, demand);
  }

  /** Made on first use, since most texts have no unknown word. */
  get letterToSound(): LetterToSound {
    this.demand?.(this.modelBytes);
    this.model ??= new LetterToSound(this.modelBytes, this.symbols);
    return this.model;
  }

  /** At least one pronunciation, the usual one first. */
  pronounce(word: string): readonly (readonly string[])[] {
    const listed = this.dictionary.lookUp(word);
    return listed.length > 0 ? listed : [this.guess(word)];
  }

  /** Whether the word is in the dictionary, alone or with an ending such as "'s". */
  knows(word: string): boolean {
    return [word, word.replace(/'(s|ll|d|ve|re)$/, "")].some((form) => this.dictionary.lookUp(form).length > 0);
  }

  private guess(word: string): readonly string[] {
    const usual = (part: string) => this.pronounce(part)[0]!;
    const known = (part: string) => this.dictionary.lookUp(part)[0];
    const hyphen = word.indexOf("-");
    if (hyphen > 0) {
      const [prefix, stem] = [word.slice(0, hyphen), word.slice(hyphen + 1)];
      return known(prefix + stem) ?? [...demote(usual(prefix)), ...usual(stem)];
    }
    // Greek leaves a silent letter at the start: "ctenophore", "cnidarian".
    const bare = word.replaceAll("'", "").replace(/^(?:c(?=[nt][aeiouy].{4})|p(?=t[aeiouy].{4}))/, "");
    // No English word ends so, but the names of many libraries do.
    if (/[aeiouy].*js$/.test(bare) && !known(bare)) return [...demote(usual(bare.slice(0, -2))), ...letterNames("js")];
    const built =
      withClitic(word, usual) ??
      known(bare) ??
      elided(word, known) ??
      respell(bare, known) ??
      inflected(bare, known) ??
      coined(bare, known, this.tables, false) ??
      derive(bare, known) ??
      coined(bare, known, this.tables, true) ??
      spelledAround(bare, known, this.tables);
    if (built) return built;
    const predicted = /[aeiouy]/.test(bare) ? this.letterToSound.predict(bare).flat() : [];
    return predicted.some(isVowel) ? withOnePrimary(predicted, "first") : letterNames(bare);
  }
}
