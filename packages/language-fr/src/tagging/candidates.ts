import { oneOf, type Token } from "@syntagm/linguistic";
import { type Entry, UNIVERSAL_TAGS, type WordClass } from "../grammar.ts";
import { elidedStart } from "../letters.ts";
import { elidedSounds } from "../lexicon/compounds.ts";
import { casingOf, type Lexicon } from "../lexicon/lexicon.ts";
import { soundsOf } from "../phones.ts";

/** A use that a word may have, with how unlikely it is before its neighbours are seen, in nats. */
export interface Candidate {
  readonly entry: Entry;
  readonly cost: number;
}

/** A use's cost is this share of the logarithm of how much rarer it is than the commonest, up to a limit. */
const RARITY_SHARE = 0.7;
const MAX_RARITY_COST = 4;
/** The cost of standing before the noun, for an adjective that usually follows it. */
const UNUSUAL_PLACE_COST = 2.2;

const PRENOMINAL =
  /^(?:(?:petit|grand|joli|vrai|seul|haut|second|prochain|certain|mauvais|meilleur|plein|vilain|profond|excellent|saint|futur|divers|différent|court|lourd|fort|vain|lointain|charmant|parfait|étroit|ardent|puissant|éminent|important|divin)e?s?|(?:jeune|autre|même|pauvre|propre|moindre|pire|simple|vaste|double|brave|énorme|immense|véritable|\S+ième)s?|(?:bon|ancien|moyen)(?:ne)?s?|(?:gros|bas)(?:ses?)?|(?:premi|derni|lég|ch)(?:er|ère)s?|(?:nombr|fam|heur|joy|préci|séri)eu(?:x|ses?)|(?:b|nouv)(?:eaux?|el|elles?)|vieux|vieil(?:les?)?|long(?:ue)?s?|faux|fausses?|doux|gentil(?:le)?s?|tel(?:le)?s?|principa(?:l|les?|ux))$/;

const isSubjectAfterVerb = oneOf("tu il elle on nous vous ils elles");

const ELIDED_CLASSES: Readonly<Record<string, readonly WordClass[]>> = {
  "l'": ["determiner", "object"],
  "d'": ["preposition"],
  "jusqu'": ["preposition"],
  "j'": ["subject"],
  "c'": ["subject"],
  "ç'": ["subject"],
  "m'": ["object"],
  "t'": ["object"],
  "s'": ["object", "subordinator"],
  "n'": ["ne"],
  "qu'": ["subordinator", "relative"],
  "presqu'": ["adverb"],
  "quelqu'": ["determiner"],
};

/** Whether a token is a pronoun that a hyphen ties to the verb before it. The text rules leave the hyphen in `written`. */
export function isEnclitic(token: Token | undefined): boolean {
  return token?.written[0] === "-";
}

function elidedCandidates(word: string): Candidate[] {
  const entry = { word, sounds: elidedSounds(word), number: "singular", feminine: false, weight: 0 } as const;
  return (ELIDED_CLASSES[word] ?? ["subordinator"]).map((wordClass) => ({ entry: { ...entry, wordClass }, cost: 0 }));
}

function headCandidates(entries: readonly Entry[], mayBeName: boolean): Candidate[] {
  const candidates: Candidate[] = [];
  for (const entry of entries) {
    const cost = Math.min(MAX_RARITY_COST, RARITY_SHARE * (entries[0]!.weight - entry.weight));
    candidates.push({ entry, cost: entry.wordClass === "name" ? (mayBeName ? -4 : -1) : cost });
    if (entry.wordClass !== "adjective") continue;
    const place = PRENOMINAL.test(entry.word) ? 0 : UNUSUAL_PLACE_COST;
    candidates.push({ entry: { ...entry, wordClass: "prenominal" }, cost: cost + place });
  }
  const common = entries.find(({ wordClass }) => wordClass === "noun") ?? entries[0]!;
  if (mayBeName && /^(?:noun|adjective|verb|participle|gerund|infinitive)$/.test(entries[0]!.wordClass)) {
    candidates.push({ entry: { ...common, wordClass: "name" }, cost: 0 });
  }
  return candidates;
}

/** Those that pass a test, or all if none does. */
function preferring(candidates: Candidate[], test: (entry: Entry) => boolean): Candidate[] {
  const passed = candidates.filter(({ entry }) => test(entry));
  return passed.length > 0 ? passed : candidates;
}

/** The candidates of each word in a token: first any elided words, as in "qu'il", and last its head. */
export function candidatesOf(tokens: readonly Token[], index: number, lexicon: Lexicon): Candidate[][] {
  const token = tokens[index]!;
  const { text, written, phones, pos } = token;
  if (text.endsWith("'") && phones === undefined) return [elidedCandidates(text)];
  const words: Candidate[][] = [];
  let head = text;
  if (text.includes("'") || text.startsWith("t-")) {
    for (let elided = elidedStart(head); elided && lexicon.listed(head).length === 0; elided = elidedStart(head)) {
      words.push(elidedCandidates(elided));
      head = head.slice(elided.length);
    }
  }
  const casing = casingOf(head === text ? written : written.slice(-head.length));
  const opens = head === text && !/^,?$/.test(tokens[index - 1]?.punctuation ?? ".");
  let candidates = headCandidates(lexicon.entries(head, casing), casing === "capital" && !opens);
  // "Quel" is a determiner, but never of the east.
  if (head === "est" && /(?:^|')quel(?:le)?$/.test(tokens[index - 1]?.text ?? ""))
    candidates = preferring(candidates, ({ wordClass }) => wordClass === "auxiliary");
  if (isEnclitic(token)) {
    const wordClass = isSubjectAfterVerb(head) ? "subject" : "object";
    candidates = [{ entry: { ...candidates[0]!.entry, wordClass }, cost: 0 }];
  } else if (isEnclitic(tokens[index + 1])) {
    candidates = preferring(candidates, ({ wordClass }) => wordClass === "verb" || wordClass === "auxiliary");
  } else if (head === "a" && casing === "lower") {
    candidates = preferring(candidates, ({ word }) => word === "a");
  }
  if (pos) {
    const tagOf = ({ wordClass }: Entry) =>
      wordClass === "auxiliary" && pos === "VERB" ? pos : UNIVERSAL_TAGS[wordClass];
    candidates = preferring(candidates, (entry) => tagOf(entry) === pos);
  }
  if (phones === undefined) return [...words, candidates];
  const given = { sounds: soundsOf(phones.split(" ")), ...(pos === "NOUN" && { wordClass: "noun" as const }) };
  return [candidates.map(({ entry, cost }) => ({ entry: { ...entry, ...given }, cost }))];
}
