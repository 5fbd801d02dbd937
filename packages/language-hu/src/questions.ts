import type { ReadWord } from "@syntagm/linguistic";

/** What a token and a read word have in common. */
export type Wording = Pick<ReadWord, "text" | "punctuation">;

const QUESTION_WORD =
  /^(?:(?:ki|mi)(?:k?(?:[aeo]?t|n[ae]k|[vk]el|ben?|[brt]ől|re|hez|nél|ért|é|e?n)?|csod[aá]\p{L}*|ként|képp(?:en)?|féle|kor(?:ra|tól)?|óta|lyen\p{L}*)|meddig|hol|hov[aá]|honn[aé][nt]|merre\p{L}*|hogyan|hogyhogy|mely(?:ik\p{L}*)?|mennyi\p{L}*|hány(?:an|at|szor|kor|as|ad\p{L}*|ra|ban|féle)?|mekkor[aá]\p{L}*)$/u;

/**
 * The index of the word that asks, in the words of a question. "Ki" may be a verb's prefix and "mi" may be "we", so those
 * two and "hogy" count only where a question word would stand: first, or after a short topic.
 */
export function askingWord(words: readonly Wording[]): number {
  return words.findIndex(({ text }, index) => {
    const isEarly =
      index === 0 ||
      (index < 3 &&
        words
          .slice(0, index)
          .every((word) => /^(?:és|de|hát|na|akkor|vajon|most|te|ti|ez|az|maga|ön|s|no|meg|ugyan)$/.test(word.text)));
    if (text === "hogy") return isEarly && words[index - 1]?.text !== "az";
    if (text === "ki" || text === "mi")
      return (
        isEarly &&
        !/^(?:is|sem|tud\p{L}*|kell|lehet|akar\p{L}*)$/u.test(
          text === "ki" || words[index + 1]?.text === "is" ? (words[index + 1]?.text ?? "") : "",
        )
      );
    return QUESTION_WORD.test(text);
  });
}

/** Whether a clause only leads to the question: a name, "mondd", or a condition. */
export function leadsIn(clause: readonly Wording[]): boolean {
  const isShort =
    clause.length < 3 &&
    !clause.some(({ text }) => /^(?:tud|lát|hall|ért|emléksz|sejt|megmond|hisz|gondol)/.test(text));
  return isShort || clause.slice(0, 2).some(({ text }) => text === "ha");
}

/** Whether the first clause of a question that asks anything does so with a question word, or with the particle "-e". */
export function falls(words: readonly Wording[]): boolean {
  let start = 0;
  for (const [index, { text, punctuation }] of words.entries()) {
    if (text === "e" && words[index - 1]?.punctuation === "-") return true;
    if (!/[,?—]/.test(punctuation) && index < words.length - 1) continue;
    const clause = words.slice(start, index + 1);
    if (askingWord(clause) >= 0) return true;
    // After a main clause, a question word opens a clause that depends on it: "Tudod, hol van?"
    if (!leadsIn(clause)) return words.some((word, at) => word.text === "e" && words[at - 1]?.punctuation === "-");
    start = index + 1;
  }
  return false;
}

/** The words of the question that the word at `end` closes, if it closes one that is answered by yes or no. */
export function yesNoQuestionTo<T extends Wording>(words: readonly T[], end: number): readonly T[] | undefined {
  if (!words[end]?.punctuation.includes("?")) return undefined;
  const question = words.slice(
    words.slice(0, end).findLastIndex(({ punctuation }) => /[.?!;:]/.test(punctuation)) + 1,
    end + 1,
  );
  return falls(question) ? undefined : question;
}
