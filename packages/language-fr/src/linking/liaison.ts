import { oneOf } from "@syntagm/linguistic";
import type { TaggedWord } from "../tagging/tagger.ts";

/** Whether a liaison is made: always, by most readers, only in careful speech, or never. */
export type Liaison = "required" | "usual" | "careful" | "forbidden";

/** Set phrases, as the two words that link and what may have to follow them. */
const SET_PHRASE =
  /^(?:temps (?:en temps|à autre)|tout (?:à|au|en|autour)|petit à petit|(?:plus|moins|mieux) en (?:plus|moins|mieux)|plus ou moins|mot à mot|pas à pas|dos à dos|pot au|nuit et jour|quant (?:à|aux?)|accent aigu|comment allez vous|(?:nations|états) unie?s|champs élysées|jeux olympiques|affaires étrangères|bout (?:à|en)|haut en bas|fond en comble|fait accompli|cas échéant|part et d'autre|vis à vis|avant hier|moyen (?:âge|orient)|mesdames et|ponts et|arts et|corps et|tant (?:et|à faire)|bien entendu|peut être|(?:d')?ores et)(?: |$)/;
const isShortPreposition = oneOf("en dans chez sans sous dès");
const isShortAdverb = oneOf("très plus moins bien tout");
const isUsualVerb = oneOf("est sont ont");
const isMonth = oneOf("avril août octobre");

function isNominal({ wordClass }: TaggedWord): boolean {
  return wordClass === "noun" || wordClass === "name" || wordClass === "prenominal" || wordClass === "adjective";
}

function isVerbal({ wordClass }: TaggedWord): boolean {
  return /^(?:verb|auxiliary|infinitive|gerund|object)$/.test(wordClass);
}

/** Whether the word at an index opens a question, as "quand" does before its verb or "est-ce que". */
function asks(words: readonly TaggedWord[], index: number): boolean {
  return isVerbal(words[index + 1]!) && words[index + 1]!.word !== "est-ce";
}

function afterAdverb({ word }: TaggedWord, next: TaggedWord): Liaison {
  const modifies = /^(?:adjective|prenominal|participle|adverb)$/.test(next.wordClass);
  if (isShortAdverb(word) && (modifies || (word !== "plus" && next.wordClass === "infinitive"))) return "required";
  if (word === "très") return "required";
  return /^(?:comment|combien|alors|ailleurs|volontiers|tard)$/.test(word) ? "forbidden" : "careful";
}

/** The liaison between a word and the next, which starts with a vowel and follows with no punctuation. */
export function liaisonAt(words: readonly TaggedWord[], index: number): Liaison {
  const [word, next] = [words[index]!, words[index + 1]!];
  if (next.enclitic) return "required";
  if (word.enclitic) return "forbidden";
  const following = words.slice(index + 1, index + 3).map(({ token }) => token.text);
  if (SET_PHRASE.test(`${word.word} ${following.join(" ")}`)) return "required";
  switch (word.wordClass) {
    case "determiner":
      return "required";
    case "numeral":
      return next.wordClass === "numeral" || /^une?$/.test(next.word) || !isNominal(next) ? "forbidden" : "required";
    case "prenominal":
      return isMonth(next.word) || isNominal(next) ? "required" : "forbidden";
    case "subject":
    case "object":
      return isVerbal(next) ? "required" : "forbidden";
    case "pronoun":
      if (word.word === "rien") return next.word === "à" || isVerbal(next) ? "required" : "careful";
      if (word.word === "tout") return isVerbal(next) || next.wordClass === "participle" ? "required" : "careful";
      return next.word === "autres" ? "required" : "forbidden";
    case "preposition":
      if (isShortPreposition(word.word)) return "required";
      return /rs$|^selon$|^hormis$/.test(word.word) ? "forbidden" : "careful";
    case "adverb":
      return afterAdverb(word, next);
    case "relative":
      return word.word === "dont" ? "required" : "forbidden";
    case "subordinator":
      return word.word === "quand" && !asks(words, index) ? "required" : "forbidden";
    case "coordinator":
      return word.word === "et" ? "forbidden" : "careful";
    case "auxiliary":
      if (next.wordClass === "coordinator" || next.wordClass === "subject") return "forbidden";
      if (word.elided === "c'") return word.word === "est" ? "required" : "usual";
      return isUsualVerb(word.word) && (word.word !== "ont" || next.word === "été") ? "usual" : "careful";
    case "verb":
      return /r[dt]s?$|es$/.test(word.word) ? "forbidden" : "careful";
    case "noun":
    case "adjective":
      return word.number === "plural" && next.wordClass === "adjective" ? "careful" : "forbidden";
    default:
      return "forbidden";
  }
}
