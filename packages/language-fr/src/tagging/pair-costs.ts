import { oneOf } from "@syntagm/linguistic";
import type { Entry } from "../grammar.ts";
import type { State } from "./transitions.ts";

/** One way to tag the words so far. */
export interface History {
  readonly entry?: Entry;
  /** What the next word follows: a pronoun after its verb leaves the verb's state. */
  readonly state: State;
  /** Whether a plural that could be a verb's subject has come. */
  readonly plural: boolean;
  readonly previous?: History;
}

/** In nats: what the grammar forbids but typing errors allow, what is merely unusual, and what makes a set pair. */
const WRONG = 4;
const UNUSUAL = 2.5;
const FIXED = -4;

const isDegree = oneOf("très plus moins si trop bien tout assez non peu");
const isNominal = oneOf("noun adjective prenominal");
const cannotEndSubject = oneOf("edge preposition coordinator verb participle infinitive");

function isConjugated({ wordClass }: Entry): boolean {
  return wordClass === "verb" || wordClass === "auxiliary";
}

function disagreement(before: Entry, entry: Entry): number {
  return before.number !== "either" && entry.number !== "either" && before.number !== entry.number ? WRONG : 0;
}

function afterDeterminer(before: Entry, entry: Entry): number {
  const { word, wordClass } = entry;
  if (before.word.startsWith("tou")) {
    if (wordClass === "determiner" || word.startsWith("ce")) return FIXED + 2 * disagreement(before, entry);
    return before.word === "tous" && wordClass !== "numeral" ? WRONG : 1.5;
  }
  // The "l'" of "l'on" is there only for the sound.
  if (word === "on" && before.word === "l'") return 3 * FIXED;
  if (wordClass === "determiner" || (wordClass === "adverb" && !isDegree(word))) return WRONG;
  return isNominal(wordClass) ? disagreement(before, entry) : 0;
}

function afterWord({ state, previous }: History, before: Entry, entry: Entry): number {
  const { word, wordClass } = entry;
  if (state === "determiner") return afterDeterminer(before, entry);
  // "Est" is the east after a determiner or a preposition, and so is "l'est" where no subject comes before it.
  if (word === "est" && !isConjugated(entry)) return state === "preposition" ? 0 : UNUSUAL;
  if (word === "est" && before.word === "l'") return cannotEndSubject(previous!.state) ? 2 * WRONG : 0;
  if (before.word === "s'") return (state === "subordinator") === word.startsWith("il") ? 0 : WRONG;
  if (state === "preposition") {
    return before.word === "en" && (wordClass === "determiner" || wordClass === "infinitive") ? UNUSUAL : 0;
  }
  if (state === "subject") return before.word === "ce" && wordClass === "verb" ? WRONG : disagreement(before, entry);
  return (state === "prenominal" || state === "noun") && isNominal(wordClass) ? disagreement(before, entry) : 0;
}

/** The cost of a use after the particular words before it, beyond that of their classes. */
export function pairCost(history: History, entry: Entry): number {
  const lacksSubject = isConjugated(entry) && entry.number === "plural" && !history.plural ? WRONG : 0;
  return lacksSubject + (history.entry && history.state !== "edge" ? afterWord(history, history.entry, entry) : 0);
}
