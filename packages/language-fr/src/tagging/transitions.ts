import type { WordClass } from "../grammar.ts";

/** A class of word, or the edge of a stretch between punctuation marks. */
export type State = WordClass | "edge";

const AFTER_NOUN =
  "3 adjective:-0.5 name:0.5 preposition:-1 auxiliary:-0.5 verb:0 ne:0 relative:-0.5 subordinator:0.5 coordinator:-0.5 edge:-0.5 participle:0.5 gerund:1 adverb:0.5 object:0.8 subject:1.5 determiner:1.5 numeral:1.5 pronoun:2.5 noun:3.5";
const AFTER_VERB =
  "3 determiner:-1 preposition:-1 adverb:-0.5 edge:0 infinitive:0 subordinator:-0.5 coordinator:0 name:0 numeral:0 pronoun:0.5 adjective:1 noun:1.5 object:1 participle:2 relative:2 subject:2.5 verb:5 auxiliary:4";
const BEFORE_NOUN = "9 noun:-1.5 name:-0.5 prenominal:-1.2 numeral:0 adverb:2 adjective:2.5";
const BEFORE_CLAUSE =
  "2 subject:-1.5 determiner:-1 name:0 preposition:0 pronoun:0 adverb:0 numeral:0 subordinator:0 relative:0.5 coordinator:0.5 interjection:0 ne:0 object:1 verb:1 auxiliary:1 noun:1.5 prenominal:1 adjective:1.5 infinitive:1 participle:1.5 gerund:1";

/**
 * How ill each class follows another, in nats: the cost of any class that is not named, and then the exceptions. They
 * are set from the grammar, since no French treebank is to be had as a package.
 */
const COSTS: Readonly<Record<State, string>> = {
  edge: BEFORE_CLAUSE,
  interjection: `${BEFORE_CLAUSE} edge:-1`,
  subordinator: `${BEFORE_CLAUSE} edge:5 verb:3 auxiliary:2 subordinator:1`,
  coordinator: `${BEFORE_CLAUSE} edge:5 verb:0.3 auxiliary:0.3 noun:0.5 adjective:0.3 participle:0.5 infinitive:0.5 object:0.3`,
  relative: `${BEFORE_CLAUSE} verb:-1 auxiliary:-1 object:-1 noun:3 adjective:4 participle:4`,
  determiner: `${BEFORE_NOUN} determiner:2.5 pronoun:3`,
  prenominal: `${BEFORE_NOUN} adverb:9 adjective:9 numeral:3 prenominal:0`,
  numeral: "1.5 noun:-1.5 numeral:-1.5 prenominal:-1 edge:0 preposition:0 coordinator:0.5 adjective:2 verb:2.5",
  noun: AFTER_NOUN,
  name: `${AFTER_NOUN} name:-1 adjective:1.5`,
  adjective: `${AFTER_NOUN} adjective:1 noun:4.5`,
  pronoun: `${AFTER_NOUN} adjective:1.5 noun:5 name:2.5 determiner:2.5 infinitive:1.5`,
  subject: "9 verb:-2 auxiliary:-2 object:-2 ne:-2",
  object: "9 verb:-1.5 auxiliary:-1.5 infinitive:-1.5 gerund:-0.5 object:-0.5",
  ne: "9 verb:-2 auxiliary:-2 object:-2 adverb:0 infinitive:0 gerund:0 pronoun:1",
  verb: AFTER_VERB,
  auxiliary: `${AFTER_VERB} participle:-2 adjective:-0.7 infinitive:3 object:3`,
  infinitive: `${AFTER_VERB} participle:0.3 adjective:0.5 auxiliary:2`,
  gerund: `${AFTER_VERB} participle:1`,
  participle: `${AFTER_VERB} participle:1 auxiliary:1.5 verb:2 edge:-0.5`,
  adverb:
    "1.5 adjective:-0.7 participle:-0.7 adverb:0 preposition:-0.3 determiner:0 edge:0 subordinator:0 infinitive:0 prenominal:0.5 subject:0.5 coordinator:0.5 object:0.8 numeral:0.5 noun:2.5 verb:2.5",
  preposition:
    "6 determiner:-1.5 noun:-0.7 name:-1 infinitive:-1 pronoun:-0.5 numeral:-0.5 prenominal:-0.3 gerund:0 object:0 relative:0.5 subordinator:1 adverb:1 ne:1 preposition:1.5 adjective:2 edge:3",
};

/** The cost of each class after each other, as `costs[before][after]`. */
export function transitionCosts(): Record<State, Record<State, number>> {
  const states = Object.keys(COSTS) as State[];
  const row = (before: State) => {
    const [other, ...named] = COSTS[before].split(" ");
    const costs = Object.fromEntries(states.map((after) => [after, Number(other)]));
    for (const [after, cost] of named.map((item) => item.split(":"))) costs[after!] = Number(cost);
    return costs;
  };
  return Object.fromEntries(states.map((before) => [before, row(before)])) as Record<State, Record<State, number>>;
}
