import type { Token } from "@syntagm/linguistic";
import type { Entry } from "../grammar.ts";
import type { Lexicon } from "../lexicon/lexicon.ts";
import type { Sounds } from "../phones.ts";
import { candidatesOf, isEnclitic } from "./candidates.ts";
import { type History, pairCost } from "./pair-costs.ts";
import { transitionCosts } from "./transitions.ts";

/** A token with the use that it has in its sentence. Its `sounds` are those of the word on its own. */
export interface TaggedWord extends Entry {
  readonly token: Token;
  /** The elided words that it starts with, such as `qu'`, and their sounds. */
  readonly elided: string;
  readonly elidedSounds: Sounds;
  /** Whether it is a pronoun after its verb, as in "dit-il". */
  readonly enclitic: boolean;
}

interface Path extends History {
  readonly cost: number;
  readonly previous?: Path;
}

/** Chooses each word's use by a Viterbi search over the lexicon's frequencies and the order of the classes. */
export class Tagger {
  private costs: ReturnType<typeof transitionCosts> | undefined;

  constructor(private readonly lexicon: Lexicon) {}

  /** One word for each token of a sentence. */
  tag(tokens: readonly Token[]): TaggedWord[] {
    this.costs ??= transitionCosts();
    const { costs } = this;
    const wordCounts: number[] = [];
    let paths: Path[] = [{ cost: 0, state: "edge", plural: false }];
    tokens.forEach((token, index) => {
      const words = candidatesOf(tokens, index, this.lexicon);
      const enclitic = isEnclitic(token);
      // Inversion puts the subject later, and two subjects make a plural.
      const givesPlural = isEnclitic(tokens[index + 1]) || token.text === "et";
      wordCounts.push(words.length);
      for (const candidates of words) {
        const before = paths;
        paths = candidates.map(({ entry, cost: own }) => {
          let previous = before[0]!;
          let least = Infinity;
          for (const path of before) {
            const cost = path.cost + (enclitic ? 0 : costs[path.state][entry.wordClass] + pairCost(path, entry));
            if (cost < least) [previous, least] = [path, cost];
          }
          const plural = previous.plural || givesPlural || entry.number === "plural";
          return { cost: least + own, entry, state: enclitic ? previous.state : entry.wordClass, plural, previous };
        });
      }
      if (isBreak(token) || index === tokens.length - 1) {
        paths = paths.map((path) => ({
          ...path,
          cost: path.cost + costs[path.state].edge,
          state: "edge",
        }));
      }
    });
    let path = paths.reduce((best, other) => (other.cost < best.cost ? other : best));
    const tagged: TaggedWord[] = new Array(tokens.length);
    for (let index = tokens.length - 1; index >= 0; index--) {
      const { word, sounds, wordClass, number, feminine, weight } = path.entry!;
      let [elided, elidedSounds] = ["", ""];
      path = path.previous!;
      for (let count = wordCounts[index]!; count > 1; count--, path = path.previous!) {
        elided = path.entry!.word + elided;
        elidedSounds = path.entry!.sounds + elidedSounds;
      }
      const token = tokens[index]!;
      const enclitic = isEnclitic(token);
      tagged[index] = { word, sounds, wordClass, number, feminine, weight, token, elided, elidedSounds, enclitic };
    }
    return tagged;
  }
}

/** Whether the marks after a word make a pause. Quotation marks alone do not. */
export function isBreak({ punctuation }: Pick<Token, "punctuation">): boolean {
  return punctuation !== "" && /[.,;:?!—…()[\]]/.test(punctuation);
}
