import type { Token } from "@syntagm/linguistic";
import type { Entry } from "../grammar.ts";
import type { Lexicon } from "../lexicon/lexicon.ts";
import type { Sounds } from "../phones.ts";
import { candidatesOf, isEnclitic } from "./candidates.ts";
import { type State, transitionCosts } from "./transitions.ts";

/** A token with the use that it has in its sentence. Its `sounds` are those of the word on its own. */
export interface TaggedWord extends Entry {
  readonly token: Token;
  /** The elided words that it starts with, such as `qu'`, and their sounds. */
  readonly elided: string;
  readonly elidedSounds: Sounds;
  /** Whether it is a pronoun after its verb, as in "dit-il". */
  readonly enclitic: boolean;
}

interface Path {
  readonly cost: number;
  readonly entry?: Entry;
  /** What the next word follows: a pronoun after its verb leaves the verb's state. */
  readonly state: State;
  /** Whether a plural that could be a verb's subject has come. */
  readonly plural: boolean;
  readonly previous?: Path;
}

const DISAGREEMENT_COST = 4;

/** The cost of two neighbours' particular words and numbers, beyond that of their classes. */
function pairCost({ entry: before, state, plural, previous }: Path, { word, wordClass, number }: Entry): number {
  const finite = wordClass === "verb" || wordClass === "auxiliary";
  const lacksSubject = finite && number === "plural" && !plural ? DISAGREEMENT_COST : 0;
  if (!before || state === "edge") return lacksSubject;
  if (state === "determiner") {
    if (/^tou/.test(before.word)) return wordClass === "determiner" || word.startsWith("ce") ? -4 : 1.5;
    if (wordClass === "determiner") return DISAGREEMENT_COST;
  }
  if (before.word === "l'" && word === "on") return -12;
  // "L'est" is the east unless a subject comes before it.
  if (
    before.word === "l'" &&
    word === "est" &&
    finite &&
    /^(?:edge|preposition|coordinator|verb|participle|infinitive)$/.test(previous!.state)
  )
    return 8;
  if (word === "est" && !finite && !/^(?:determiner|preposition)$/.test(state)) return 2;
  if (
    wordClass === "adverb" &&
    /^(?:determiner|prenominal)$/.test(state) &&
    !/^(?:très|plus|moins|si|trop|bien|tout|assez|non|peu)$/.test(word)
  )
    return 3;
  if (before.word === "s'") return (state === "subordinator") === word.startsWith("il") ? 0 : DISAGREEMENT_COST;
  if (before.word === "en" && state === "preposition" && /^(?:determiner|infinitive)$/.test(wordClass)) return 2.5;
  if (before.word === "ce" && state === "subject" && wordClass === "verb") return DISAGREEMENT_COST;
  const agreeing =
    state === "subject"
      ? finite
      : /^(?:determiner|prenominal|noun)$/.test(state) && /^(?:noun|adjective|prenominal)$/.test(wordClass);
  const disagrees = agreeing && number !== "either" && before.number !== "either" && number !== before.number;
  return lacksSubject + (disagrees ? DISAGREEMENT_COST : 0);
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
