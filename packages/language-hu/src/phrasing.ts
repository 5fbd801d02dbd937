import { oneOf, type Phrasing, type ReadWord } from "@syntagm/linguistic";
import { askingWord, falls, leadsIn, type Wording, yesNoQuestionTo } from "./questions.ts";

const isProclitic = oneOf("a és s de hogy ha mint vagy meg mert bár ám");
const isEnclitic = oneOf("is sem se e hát pedig");
const isNegation = oneOf("nem ne sem se nincs nincsen nincsenek sincs");
const isLightVerb = oneOf("van volt vagyok vagyunk vagytok vannak voltam voltál voltunk voltak volna lesz lett");
const isExpressive = oneOf(
  "rendkívül hihetetlenül borzasztóan rettenetesen csodálatos csodálatosan szörnyű gyönyörű fantasztikus",
);
const RELATIVE = /^a(?:ki|mi|mely|hol|hov[aá]|honnan|hogy|mennyi|hány|mikor|mióta|meddig)/;
const ASIDE =
  /^(?:persze|például|sajnos|szerencsére|úgy látszik|azt hiszem|egyébként|tudniillik|szerintem|kérem|ugyebár)$/;
const SPEECH_VERB =
  /^(?:mond(?:ta|ja|tam|á)|kérdez(?:te|i|tem)|felel(?:te|i|tem)|válaszol(?:ta|ja)|kiáltott[a]?|suttogta|tette|folytatta|szólt?|közölte)$/;

/** Whether a word has no stress of its own here. Before a noun, "az" is the article. */
export function isClitic(words: readonly Wording[], index: number): boolean {
  const { text, punctuation } = words[index]!;
  const follows = /^-?$/.test(words[index - 1]?.punctuation ?? ".");
  if (follows && isEnclitic(text)) return true;
  const next = words[index + 1]?.text;
  if (!next || punctuation || (text === "hogy" && index === 0)) return false;
  return isProclitic(text) || (text === "az" && /^[aáeéiíoóöőuúüű]/.test(next) && !/^(?:a|az|is)$/.test(next));
}

const isTensed = (word: ReadWord | undefined): boolean => word?.detail === "finite" || word?.detail === "imperative";

/**
 * Whether the word before a finite verb is its focus, which takes the verb's accent. A question word and a negation
 * always are. Another word is, if the verb's prefix has made way for it and follows the verb, or if "csak" leads to it.
 */
function isFocus(words: readonly ReadWord[], index: number): boolean {
  const [word, verb] = [words[index], words[index + 1]];
  if (!word || word.punctuation || !isTensed(verb) || isClitic(words, index)) return false;
  if (isNegation(word.text) || askingWord([word]) === 0) return true;
  const hasMoved = verb!.detail === "finite" && !verb!.punctuation && words[index + 2]?.detail === "prefix";
  return hasMoved || words.slice(Math.max(0, index - 3), index).some(({ text }) => text === "csak");
}

/** A bare noun or a prefix just before its verb makes one accent with it: "levelet írok", "el kell". */
function modifiesVerb(words: readonly ReadWord[], index: number): boolean {
  const word = words[index];
  if (!word || word.punctuation) return false;
  const isBare =
    /^(?:NOUN|ADJ)$/.test(word.pos) &&
    /(?:t|b[ae]|r[ae]|n[ae]k|v[áé])$/.test(word.text) &&
    !/^(?:DET|ADJ|NOUN)$/.test(words[index - 1]?.pos ?? "");
  return word.detail === "prefix" || isBare;
}

function leaning(words: readonly ReadWord[], index: number): "next" | "previous" | undefined {
  const word = words[index]!;
  const follows = /^-?$/.test(words[index - 1]?.punctuation ?? ".");
  const stressed = word.syllables.some(({ stress }) => stress === 1);
  if (!stressed) return follows && (isEnclitic(word.text) || word.punctuation !== "") ? "previous" : "next";
  // The end of a yes/no question carries its peak.
  const isLast = (at: number) => yesNoQuestionTo(words, at) !== undefined;
  if (isLast(index) || (isLast(index + 1) && words[index + 1]!.syllables.every(({ stress }) => stress !== 1)))
    return undefined;
  if (word.detail === "article" || word.pos === "SCONJ" || word.pos === "CCONJ")
    return word.punctuation ? undefined : "next";
  if (!follows) return undefined;
  if (word.pos === "ADP" || (word.detail === "prefix" && isTensed(words[index - 1]))) return "previous";
  const yields = isLightVerb(word.text) || isFocus(words, index - 1) || modifiesVerb(words, index - 1);
  return isTensed(word) && yields && !isClitic(words, index - 1) ? "previous" : undefined;
}

function nucleus(words: readonly ReadWord[], start: number, end: number): number | undefined {
  if (yesNoQuestionTo(words, end - 1)) return undefined;
  const asking = words.at(-1)!.punctuation.includes("?") ? askingWord(words.slice(start, end)) : -1;
  if (asking >= 0) return start + asking;
  // A clause that goes on keeps its last accent, which says so.
  if (!/[.?!;:]/.test(words[end - 1]!.punctuation) && end < words.length) return undefined;
  for (let index = start; index < end - 1; index++) if (isFocus(words, index)) return index;
  return undefined;
}

function breakBefore(words: readonly ReadWord[], index: number): number {
  const [previous, word] = [words[index - 1]!, words[index]!];
  if (
    /^(?:DET|NUM|ADJ|CCONJ|SCONJ)$/.test(previous.pos) ||
    word.pos === "ADP" ||
    isTensed(word) ||
    isNegation(previous.text)
  )
    return 0;
  if (word.pos === "SCONJ" || RELATIVE.test(word.text)) return 1;
  if (word.pos === "CCONJ") return 0.85;
  if (word.detail === "article") return 0.6;
  return previous.pos === "ADP" ? 0.65 : isTensed(previous) ? 0.4 : 0.25;
}

const cue: Phrasing["cue"] = (words, inQuestion) => {
  const texts = words.map(({ text }) => text);
  const first = texts[0]!;
  if (ASIDE.test(texts.join(" ")) || (!inQuestion && SPEECH_VERB.test(first))) return "aside";
  if (inQuestion && falls(words)) return "question-word";
  if (inQuestion && !leadsIn(words) && !words.at(-1)!.punctuation.includes("?") && first !== "vagy") return "yes-no";
  if (RELATIVE.test(first)) return "relative";
  if (first === "vagy") return "or";
  if (first === "és" || first === "s" || first === "meg") return "and";
  return texts.some(isExpressive) ? "expressive" : undefined;
};

/** Clitics, the focus, likely breaks and the cues of communicative types. */
export const PHRASING: Phrasing = { leaning, nucleus, breakBefore, cue };
