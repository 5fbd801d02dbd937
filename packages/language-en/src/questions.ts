import { oneOf, type PhrasingCue, type ReadWord } from "@syntagm/linguistic";

/** Whether a word can ask a wh-question. */
export const isQuestionWord = oneOf("what who whom whose which when where why how");
/** Whether a word is a pronoun that can be a subject. */
export const isSubject = oneOf("i you he she it we they there");
const isAuxiliary = oneOf(`
  am is are was were do does did have has had can could will would shall should may might must isn't aren't wasn't
  weren't don't doesn't didn't haven't hasn't hadn't can't couldn't won't wouldn't shouldn't ain't`);
/** Words that can stand before the question proper, whatever the tagger makes of them. */
const isLeadIn = oneOf(`
  so then now well okay ok alright right hey hi hello oh um uh please sorry wait anyway also just about around since
  until till like first second next last finally yes yeah no`);
/** A question word after one of these opens a reported question: "You know where it is?" */
const isReporting = oneOf(`
  know knows knew remember recall see saw hear heard wonder wondering understand realize notice noticed forget forgot
  mean idea clue matter sure care mind ask asked asking tell told explain show decide decided`);
const isIntensifier = oneOf("heck hell devil fuck");
/** The most words from a question word to its verb: "how many more days do we have". */
const MAX_PHRASE_WORDS = 4;

/** The word without a contracted verb: "what" for "what's". */
export function hostOf(word: ReadWord | undefined): string | undefined {
  return word?.text.includes("'") ? word.text.replace(/'(s|m|d|re|ve|ll)$/, "") : word?.text;
}

/** Which kind of question the words between two marks ask, if their wording shows it. */
export function questionCue(words: readonly ReadWord[]): PhrasingCue | undefined {
  const asks = (word: ReadWord) => isQuestionWord(hostOf(word));
  const leadsIn = (word: ReadWord) =>
    !asks(word) && (isLeadIn(word.text) || /^(?:[CS]CONJ|ADP|INTJ|ADV)$/.test(word.pos) || word.text === "to");
  const first = words.findIndex((word) => !leadsIn(word));
  if (isAuxiliary(words[first]?.text)) return "yes-no";
  const isAsked = (word: ReadWord, at: number) =>
    asks(word) && (at === first ? !opensClause(words, at) : isAskedLater(words, at));
  return words.some(isAsked) ? "question-word" : undefined;
}

/** "When you go, ..." and "Just what I need?" open a clause with the question word, and ask nothing with it. */
function opensClause(words: readonly ReadWord[], at: number): boolean {
  const [word, next] = [words[at]!, words[at + 1]];
  if (word.text !== hostOf(word) || isIntensifier(words[at + 2]?.text)) return false;
  if (/^whe(?:n|re)$/.test(word.text)) return isSubject(hostOf(next)) || next?.pos === "DET";
  return isSubject(hostOf(next)) && at > 0 && /^(?:just|exactly|like|about|from|only)$/.test(words[at - 1]!.text);
}

/** Whether a question word asks the question although other words come first. */
function isAskedLater(words: readonly ReadWord[], at: number): boolean {
  const earlier = words.slice(0, at);
  const { text } = words[at]!;
  // The verb before its subject: "If it rains what will we do?"
  const verb = words.findIndex((word, index) => index > at && (isAuxiliary(word.text) || isSubject(hostOf(word))));
  const inverted = verb > 0 && verb - at <= MAX_PHRASE_WORDS && isAuxiliary(words[verb]!.text);
  if (inverted && isSubject(words[verb + 1]?.text) && words[verb + 1]!.text !== "there") return true;
  if (earlier.slice(-2).some((word) => isReporting(word.text)) || opensClause(words, at)) return false;
  if (earlier.at(-1)!.text === "guess") return true;
  // A name that is called: "Sam what's the time?"
  const relative = /^(?:who|whom|whose|which)/.test(text);
  if (!relative && earlier.every((word) => word.pos === "PROPN" || isLeadIn(word.text))) return true;
  const later = words.slice(at + 1);
  if (later.some((word) => word.pos === "VERB" || word.pos === "AUX")) {
    // After a clause of its own: "If it fails what happens?"
    return (
      /^(?:if|when|once|after|before)$/.test(earlier.find((word) => !isLeadIn(word.text))?.text ?? "") && !relative
    );
  }
  // A quiz leaves the word in place: "Water boils at what temperature?" "You did what?" is an echo, and rises.
  return !earlier.some((word) => isSubject(hostOf(word)));
}
