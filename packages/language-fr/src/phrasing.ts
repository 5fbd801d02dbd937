import { oneOf, type Phrasing, type PhrasingCue, type ReadWord } from "@syntagm/linguistic";
import type { Syllable } from "@syntagm/utterance";
import { elidedStart, headOf } from "./letters.ts";
import { isBreak } from "./tagging/tagger.ts";

const isClitic = oneOf("je tu il elle on nous vous ils elles ce ça me te se le la les lui leur y en qui que dont où");
const isDegree = oneOf("très plus moins si trop tout bien assez");
const isNegation = oneOf("pas plus jamais rien guère");
const isQuestionWord = oneOf(`qui que quoi où quand comment pourquoi combien quel quelle quels quelles lequel laquelle
  lesquels lesquelles auquel duquel`);
const isRelative = oneOf("qui dont où lequel laquelle lesquels lesquelles auquel auxquels duquel");
const isOpener = oneOf("et mais alors donc or puis jusqu'à");
const isExpressive = oneOf(`tellement incroyable incroyablement extraordinaire magnifique formidable merveilleux
  merveilleuse horrible affreux affreuse terriblement absolument extrêmement splendide épouvantable`);
const ASIDE =
  /^(?:bien sûr|bien entendu|par exemple|en effet|d'ailleurs|sans doute|hélas|paraît il|semble t-il|à (?:mon|son|notre) avis|s'il (?:vous|te) plaît|je (?:crois|pense|suppose)|monsieur|madame|mademoiselle)$/;
const SPEECH_VERB =
  /^(?:dit|dis|fit|reprit|répondit|répond|(?:demand|ajout|murmur|cri|s'écri|s'exclam|expliqu|répliqu|déclar|soupir|pens|précis|affirm|soulign|estim)(?:a|e|ait))$/;

/** Whether the word at an index is a pronoun that follows its verb, where it takes the accent: "dis-le", "vient-il". */
function followsVerb(words: readonly ReadWord[], index: number): boolean {
  return words[index]?.detail === "enclitic";
}

/** An accent group ends with a full word, and all that comes before that word leans on it. */
function leaning(words: readonly ReadWord[], index: number): "next" | undefined {
  const word = words[index]!;
  const next = words[index + 1];
  if (!next || isBreak(word) || word.pauseAfter !== undefined) return undefined;
  if (word.linked || followsVerb(words, index + 1)) return "next";
  const head = headOf(word.text);
  if (followsVerb(words, index)) return words[index - 1]!.pos === "AUX" && next.pos === "VERB" ? "next" : undefined;
  if (word.detail === "prenominal") return word.syllables.length < 3 ? "next" : undefined;
  if (word.pos === "PRON")
    return word.detail !== "pronoun" || (head === "ce" && isClitic(headOf(next.text))) ? "next" : undefined;
  if (word.pos === "NUM") return /^(?:NOUN|NUM|ADJ)$/.test(next.pos) || next.text === "et" ? "next" : undefined;
  if (word.pos === "ADV") return isDegree(head) && /^(?:ADJ|ADV)$/.test(next.pos) ? "next" : undefined;
  if (word.pos === "VERB")
    return word.detail === "verb" && word.syllables.length === 1 && isNegation(next.text) ? "next" : undefined;
  return /^(?:DET|ADP|AUX|PART|CCONJ|SCONJ)$/.test(word.pos) ? "next" : undefined;
}

/** The accent falls on the group's last syllable, unless that has only a mute e. */
function placeAccent(syllables: readonly Syllable[]): Syllable[] {
  const full = syllables.findLastIndex(({ phones }) => phones.every(({ symbol }) => symbol !== "ə"));
  const accented = full < 0 ? syllables.length - 1 : full;
  return syllables.map((syllable, index) => (index === accented ? { ...syllable, stress: 1 } : syllable));
}

function breakBefore(words: readonly ReadWord[], index: number): number {
  const [previous, word] = [words[index - 1]!, words[index]!];
  const elided = elidedStart(word.text) ?? "";
  if (previous.linked || previous.detail === "prenominal") return 0;
  if (word.pos === "SCONJ" || word.detail === "relative" || elided.endsWith("qu'"))
    return previous.pos === "ADV" ? 0.3 : 0.95;
  if (word.pos === "CCONJ") return previous.pos === "ADJ" && words[index + 1]?.pos === "ADJ" ? 0.3 : 0.9;
  if (word.detail === "subject") return 0.8;
  if (/^(?:de|du|des)$/.test(word.text) || elided === "d'") return 0.25;
  if (word.pos === "ADP" || /^aux?$/.test(word.text)) return previous.pos === "VERB" ? 0.35 : 0.6;
  const opensVerb = /^(?:verb|auxiliary|ne|object)$/.test(word.detail ?? "");
  if (opensVerb && /^(?:NOUN|PROPN|ADJ)$/.test(previous.pos)) return 0.7;
  return word.pos === "DET" || elided === "l'" ? 0.3 : 0.05;
}

function cue(words: readonly ReadWord[], inQuestion: boolean): PhrasingCue | undefined {
  const texts = words.map(({ text }) => text);
  const first = texts[0]!;
  const reports = SPEECH_VERB.test(first) && (followsVerb(words, 1) || /^(?:PROPN|DET)$/.test(words[1]?.pos ?? ""));
  if (ASIDE.test(texts.join(" ")) || (!inQuestion && reports && !/^(?:moi|lui|nous|le)$/.test(texts[1]!)))
    return "aside";
  const head = words.find(({ text, pos }) => !isOpener(text) && pos !== "ADP")?.text ?? "";
  if (inQuestion && (isQuestionWord(headOf(head)) || head.startsWith("qu'"))) return "question-word";
  if (inQuestion && words.some(({ text }, index) => followsVerb(words, index) || /-[cj]e$/.test(text))) return "yes-no";
  if (inQuestion && words[0]!.detail === "subject") return "yes-no";
  if (isRelative(head)) return "relative";
  if (first === "ou") return "or";
  if (first === "et") return "and";
  return texts.some(isExpressive) ? "expressive" : undefined;
}

/** Accent groups with a final accent, likely breaks, and the cues of communicative types. */
export const PHRASING: Phrasing = { leaning, placeAccent, breakBefore, cue };
