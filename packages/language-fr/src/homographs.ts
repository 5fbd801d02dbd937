import { oneOf } from "@syntagm/linguistic";
import { isVowel, type Sounds } from "./phones.ts";
import { isBreak, type TaggedWord } from "./tagging/tagger.ts";

/** The words around one, within its stretch between punctuation marks. */
interface Neighbours {
  readonly before: readonly TaggedWord[];
  readonly after: readonly TaggedWord[];
}

const isThread =
  oneOf(`électriques barbelés conducteurs dénudés métalliques téléphoniques blancs rouges fer cuivre laine
  soie coton or argent acier nylon discussion actualité`);
const isPluralDeterminer = oneOf("les des ces aux quelques plusieurs");
const isNegation = oneOf("pas jamais rien guère personne");

/** The "s" of "plus" sounds where it means "more" and qualifies nothing after it, and in sums. */
function plus({ before, after }: Neighbours): Sounds {
  const [previous, next] = [before.at(-1), after[0]];
  if (previous?.word === "non" || (previous?.word === "jamais" && !next)) return "ply";
  if (previous?.word === "en" && before.at(-2)?.word !== "plus" && next?.wordClass !== "adjective") return "plys";
  if (next?.wordClass === "numeral" || (previous?.wordClass === "numeral" && /^une?$/.test(next?.word ?? ""))) {
    return before.some(isNe) ? "ply" : "plys";
  }
  const clause = before.slice(Math.max(0, before.findLastIndex(isNe)));
  if (clause.some(isNe) && !clause.some(({ word }) => isNegation(word))) return "ply";
  if (!next || next.wordClass === "coordinator") return next?.word === "ou" ? "ply" : "plys";
  if (next.word === "que" || next.elided === "qu'") return previous ? "plys" : "ply";
  // "Plus d'informations" is "more", but "plus de trois" and "plus de la moitié" are "over".
  const counted = next.word === "de" ? after[1] : next.elided === "d'" ? next : undefined;
  if (counted?.wordClass === "noun" && (counted === next || !counted.elided) && !/^(?:ans?|moitié)$/.test(counted.word))
    return "plys";
  const quantity = next.word === "de" || next.elided === "d'" || next.word === "en";
  return !quantity && next.wordClass === "preposition" ? "plys" : "ply";
}

function isNe({ wordClass, elided }: TaggedWord): boolean {
  return wordClass === "ne" || elided.includes("n'");
}

/** Threads, or a son. */
function fils({ before, after }: Neighbours): Sounds {
  const counted = isPluralDeterminer(before.at(-1)?.word) || before.at(-1)?.wordClass === "numeral";
  const complement = after[0]?.word === "de" ? after[1] : after[0];
  const handled = /^(?:branch|débranch|coup|tir|dénud|reli|tiss|emmêl|démêl|connect|nou)[eéao]/.test(
    before.at(-2)?.word ?? "",
  );
  return isThread(complement?.word) || (counted && handled) || before.at(-1)?.word === "sans" ? "fil" : "fis";
}

/** "Six", "dix" and "huit" lose their consonant before one in the noun that they count, and "vingt" gains its own in a number. */
function numeral({ word, sounds }: TaggedWord, { after: [next, second] }: Neighbours): Sounds {
  if (!next) return sounds;
  const counts = /^(?:noun|prenominal|adjective)$/.test(next.wordClass) || /^(?:cents?|mille)$/.test(next.word);
  if (word.endsWith("vingt"))
    return word === "vingt" && (next.word === "et" || /^(?:deux|trois|quatre|cinq|six|sept|huit|neuf)$/.test(next.word))
      ? "vIt"
      : sounds;
  if (word.endsWith("neuf")) return /^(?:ans|heures)$/.test(next.word) ? sounds.replace(/f$/, "v") : sounds;
  if (word.endsWith("cinq")) return /^cents?$/.test(next.word) ? sounds.slice(0, -1) : sounds;
  if (word === "dix" && /^(?:huit|neuf)$/.test(next.word)) return "diz";
  const percent = (next.word === "pour" && second?.word === "cent") || (word === "dix" && next.word === "sept");
  return (counts || percent) &&
    !next.elided &&
    !(word.endsWith("huit") && isVowel(next.sounds[0]) && next.word[0] !== "h")
    ? sounds.slice(0, -1)
    : sounds;
}

function neighboursOf(words: readonly TaggedWord[], index: number): Neighbours {
  const start = words.findLastIndex((word, at) => at < index && isBreak(word.token)) + 1;
  const end = words.findIndex((word, at) => at >= index && isBreak(word.token)) + 1;
  return { before: words.slice(start, index), after: words.slice(index + 1, end || words.length) };
}

/** The sounds of a word where its class does not settle them, before any liaison. */
export function soundsInContext(words: readonly TaggedWord[], index: number): Sounds {
  const word = words[index]!;
  if (word.word === "plus" && word.wordClass !== "noun") return plus(neighboursOf(words, index));
  if (word.word === "fils") return fils(neighboursOf(words, index));
  if (word.word === "os") return isPluralDeterminer(words[index - 1]?.word) ? "o" : "Os";
  if (word.wordClass === "numeral" && /(?:[sd]ix|huit|vingt|neuf|cinq)$/.test(word.word)) {
    return numeral(word, neighboursOf(words, index));
  }
  return word.sounds;
}
