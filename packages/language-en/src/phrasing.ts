import { addForest, describe } from "@syntagm/cart";
import { oneOf, type Phrasing, type PhrasingCue, type ReadWord } from "@syntagm/linguistic";
import { breakFeatures } from "./break-features.ts";
import { BREAK_TREES } from "./break-trees.ts";
import { hostOf, isQuestionWord, isSubject, questionCue } from "./questions.ts";
import { hasWeakForm } from "./weak-forms.ts";

const isObject = oneOf("me you him her it us them");
const isWeakDeterminer = oneOf("a an the my your his her its our their some");
const isWeakLink = oneOf("into onto upon about until because");
const isRelative = oneOf("who whom whose which where");
const isExpressive = oneOf(`
  absolutely utterly totally extremely terribly awfully incredibly amazing wonderful terrible horrible awful
  magnificent fantastic marvelous dreadful incredible splendid alas`);
const isReporting = oneOf("said says asked replied answered cried added whispered shouted muttered exclaimed");
const ASIDE =
  /^(however|of course|for (example|instance)|in fact|by the way|perhaps|indeed|i (think|suppose|believe|guess)|you (know|see)|it seems|moreover|nevertheless|(un)?fortunately|frankly|after all|that is|in (short|other words)|to be (sure|honest))$/;
/** The longest aside or reporting clause, such as "said the old man". */
const MAX_ASIDE_WORDS = 4;

function leaning(words: readonly ReadWord[], index: number): "next" | "previous" | undefined {
  const word = words[index]!;
  const { text, pos } = word;
  const before = words[index - 1];
  const last = index === words.length - 1 || /[,.;:?!—]/.test(word.punctuation);
  if (isWeakDeterminer(text) && !last && (pos === "DET" || pos === "PRON")) return "next";
  if (pos === "PRON") {
    if (isObject(text) && (before?.pos === "VERB" || before?.pos === "ADP")) return "previous";
    const relative = isRelative(text) && before !== undefined && /NOUN|PROPN|PRON|DET/.test(before.pos);
    return isSubject(hostOf(word)) || isObject(text) || relative ? "next" : undefined;
  }
  // Whatever the tagger says, a weak form cannot carry an accent.
  if (!last && word.syllables.every(({ stress }) => stress === 0) && hasWeakForm(text)) return "next";
  // A negated auxiliary is accented, and so is one that stands for its verb: "yes, it is".
  if (pos === "AUX") return last || /n'?o?t$/.test(text) ? undefined : "next";
  const link = pos === "ADP" || pos === "CCONJ" || pos === "SCONJ" || text === "to";
  if (!link || isQuestionWord(text)) return undefined;
  return word.syllables.length === 1 || isWeakLink(text) ? "next" : undefined;
}

/** A reader is hardly ever surer to break than this, in per cent: it is the chance between two clauses. */
const SUREST_BREAK = 70;

let features: ReturnType<typeof breakFeatures> | undefined;

function breakBefore(words: readonly ReadWord[], index: number): number {
  // Only a token too long for one breath is cut inside, and then best between its thousands or before a slash.
  const last = words[index - 1]!;
  if (last.joinsNext)
    return /^thousand$|illion$/.test(last.text) || /^(?:slash|dot|and)$/.test(words[index]!.text) ? 0.5 : 0;
  const chance = new Float64Array(1);
  features ??= breakFeatures();
  addForest(BREAK_TREES, describe({ words, index }, features), chance);
  return Math.max(0, Math.min(1, chance[0]! / SUREST_BREAK));
}

function cue(words: readonly ReadWord[], inQuestion: boolean): PhrasingCue | undefined {
  const first = words[0]!;
  const asking = inQuestion ? questionCue(words) : undefined;
  if (first.text === "or" && (asking !== "question-word" || words.length <= 2)) return "or";
  if (asking) return asking;
  if (words.length <= MAX_ASIDE_WORDS) {
    if (ASIDE.test(words.map(({ text }) => text).join(" "))) return "aside";
    const reporting = isReporting(first.text) || isReporting(words.at(-1)!.text);
    if (reporting && words.length > 1 && !/["“‘]/.test(words.at(-1)!.punctuation)) return "aside";
  }
  if (isRelative(words[first.pos === "ADP" ? 1 : 0]?.text)) return "relative";
  if (words.some(({ text }) => isExpressive(text))) return "expressive";
  return first.text === "and" ? "and" : undefined;
}

/** What English words say about accents, breaks and communicative types. */
export const PHRASING: Phrasing = { leaning, breakBefore, cue };
