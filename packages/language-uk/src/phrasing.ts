import { oneOf, type Phrasing, type PhrasingCue, type ReadWord, type Token } from "@syntagm/linguistic";
import { isCoordinator, isEnclitic, isPreposition, isRelative, isSubject, isSubordinator } from "./function-words.ts";
import { ACUTE, vowelsOf } from "./letters.ts";

/** Words of one syllable that have no stress of their own before another word, like the short prepositions. */
const isProclitic = oneOf("не і й та а чи бо щоб");
const isWeak = oneOf(
  "але або що як ніж хоч ні це вже ще мій твій свій наш ваш цей той ця ці їх був для через перед біля",
);
const isQuestionWord =
  oneOf(`хто кого кому ким що чого чому чим де куди звідки звідкіля відки коли доки відколи як скільки
  скількох навіщо нащо чий чия чиє чиї чийого чиєї`);
const opensYesNo = oneOf("чи хіба невже");
/** After its verb such a pronoun is old news, and leaves the accent there: "Ви *чуєте* мене?" */
const isObject = oneOf("мене тебе себе мені тобі собі його йому її їй нас нам вас вам їх їм це");
/** Verbs that pass a question on, so that it is still the question word that asks: "Скажи, де він?" */
const INVITES =
  /^(?:(?:(?:с|під|роз|по)каж|поясн)(?:и|іть)|(?:нагада|(?:по)?слуха|вгада)й(?:те)?|(?:дозволь|вибач|пробач)(?:те)?|перепрошую|цікаво)$/;
const isOpener = oneOf("а і й та ну але то так тож ж же");
const isExpressive = oneOf(`надзвичайно неймовірно страшенно абсолютно жахливо чудово прекрасно напрочуд дивовижно
  неймовірний чудовий чудова жахливий жахлива прекрасний прекрасна`);
const ASIDE =
  /^(?:мабуть|можливо|може|звичайно|звісно|напевно|напевне|здається|наприклад|зокрема|отже|щоправда|безперечно|безумовно|очевидно|власне|зрештою|ймовірно|кажуть|по-перше|по-друге|по-третє|будь ласка|на жаль|на щастя|до речі|між іншим|крім того|таким чином|як відомо|на (?:мою|нашу|його|її|їхню) думку|за (?:словами|даними) .+)$/;
const SPEECH_VERB =
  /^(?:(?:с|про|від)каза|(?:с|за)?пита|відпові|(?:про)?мови|дода|гукну|(?:с)?крикну|вигукну|прошепоті|поясни|зауважи|зазначи|заяви|поду?ма)(?:в|л[аои])$|^(?:каже|питає|відповідає)$/;

/** Whether a word is a clitic that loses even its lexical stress here. */
export function isUnstressed(tokens: readonly Token[], index: number): boolean {
  const { text, written, punctuation, pos } = tokens[index]!;
  if (pos === "NOUN" || written.includes(ACUTE) || written.includes("+") || vowelsOf(text).length > 1) return false;
  if (isEnclitic(text) && tokens[index - 1]?.punctuation === "") return true;
  return punctuation === "" && index < tokens.length - 1 && (isProclitic(text) || isPreposition(text));
}

function leaning(words: readonly ReadWord[], index: number): "next" | "previous" | undefined {
  const { text, pos } = words[index]!;
  if (vowelsOf(text).length > 0 && (pos === "NOUN" || pos === "PROPN")) return undefined;
  const opens = words[index - 1]?.punctuation !== "";
  if (isEnclitic(text)) return opens ? "next" : "previous";
  if (opens && isQuestionWord(text) && words.at(-1)!.punctuation.includes("?")) return undefined;
  // A pronoun is accented when a preposition leans on it.
  if (pos === "PRON" && !opens && words[index - 1]!.pos === "ADP") return undefined;
  if (isSubject(text)) return !opens && words[index - 1]!.pos === "VERB" ? "previous" : "next";
  if (isObject(text) && !opens && words[index - 1]!.pos === "VERB") return "previous";
  const short = words[index]!.syllables.length < 2;
  return isProclitic(text) || isWeak(text) || (short && pos === "ADP") ? "next" : undefined;
}

function breakBefore(words: readonly ReadWord[], index: number): number {
  const [previous, word] = [words[index - 1]!, words[index]!];
  if (["ADP", "DET", "NUM", "CCONJ", "SCONJ"].includes(previous.pos) || previous.text === "не") return 0;
  if (isSubordinator(word.text) || isRelative(word.text)) return 1;
  if (isCoordinator(word.text)) return previous.pos === "ADJ" ? 0.3 : 0.85;
  if (previous.pos === "ADJ") return 0.05;
  if (word.pos === "ADP") return previous.pos === "VERB" ? 0.35 : 0.6;
  if (word.pos === "VERB" || word.pos === "AUX" || word.text === "не") return previous.pos === "VERB" ? 0.1 : 0.55;
  return 0.2;
}

/** What a stretch of a question says of its kind, when no question word opens it. `head` is its first full word. */
function questionCue(words: readonly ReadWord[], head: number): PhrasingCue | undefined {
  const rest = words.slice(head);
  if (isSubordinator(rest[0]!.text) || rest.some(({ text }) => INVITES.test(text))) return undefined;
  const verb = rest.findIndex(({ pos }) => pos === "VERB" || pos === "AUX");
  const asking = rest.findIndex(({ text }, at) => {
    if (!isQuestionWord(text) && !isRelative(text)) return false;
    // "Поки що", "будь хто" and "хто небудь" ask nothing, and "як" before a noun compares.
    const [before, after] = [rest[at - 1], rest[at + 1]];
    if (/^(?:поки|тільки|хіба|будь|казна|бозна|хоч|тому|ні|нема|немає|є|мало|так)$/.test(before?.text ?? ""))
      return false;
    if (after?.text === "небудь") return false;
    return text !== "як" || !after || after.pos === "VERB" || after.pos === "ADV" || after.pos === "PRON";
  });
  // The topic may come first, as in "А ти куди йдеш?", and the question word last, as in "Ти пішов куди?"
  if (asking >= 0 && (verb < 0 || asking < verb || asking === rest.length - 1)) return "question-word";
  // A main clause that asks nothing itself makes the question word after it a conjunction: "Ти знаєш, де він?"
  const isClause = verb >= 0 || (rest.length > 1 && /^(?:PRON|ADV|AUX)$/.test(rest[0]!.pos));
  const isCutOff = !words.at(-1)!.punctuation.includes("?");
  return isClause && isCutOff ? "yes-no" : undefined;
}

function cue(words: readonly ReadWord[], inQuestion: boolean): PhrasingCue | undefined {
  const texts = words.map(({ text }) => text);
  const first = texts[0]!;
  if (ASIDE.test(texts.join(" ")) || (!inQuestion && SPEECH_VERB.test(first))) return "aside";
  const head = texts.find((text) => !isOpener(text) && !isPreposition(text));
  if (inQuestion && opensYesNo(head)) return "yes-no";
  if (inQuestion && (isQuestionWord(head) || isRelative(head))) return "question-word";
  const asked = inQuestion && head !== undefined ? questionCue(words, texts.indexOf(head)) : undefined;
  if (asked) return asked;
  if (isRelative(head)) return "relative";
  if (first === "або" || first === "чи") return "or";
  if (first === "і" || first === "й" || first === "та") return "and";
  return texts.some(isExpressive) ? "expressive" : undefined;
}

/** Clitics, likely breaks and the cues of communicative types. */
export const PHRASING: Phrasing = { leaning, breakBefore, cue };
