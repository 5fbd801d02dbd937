/** Turns plain statements into the other kinds of sentence, of which openly licensed text has too few. */

const SUBJECT = /^(I|You|He|She|It|We|They|There|This|That|(?:The|This|That|His|Her|My|Our|Their|Your) [a-z]+)/.source;
const AUXILIARY = /(is|are|was|were|will|would|can|could|should|(?:has|have|had)(?= (?:been|\w+ed)\b))/.source;
const INVERTIBLE = new RegExp(`${SUBJECT} ${AUXILIARY} (?!not\\b)([^,]+)\\.$`);
const OPENS_WITH_SUBJECT = new RegExp(`${SUBJECT} [^,]+\\.$`);

const QUESTION_FRAMES = [
  "Did you know",
  "Do you think",
  "Is it true that",
  "Are you sure",
  "Did she say",
  "Have you heard",
];
const QUESTION_WORDS = ["Why", "When", "How", "Where"];
const OPENERS = [
  "Well",
  "Of course",
  "In fact",
  "After that",
  "Today",
  "However",
  "For example",
  "Then again",
  "So far",
];
const ASIDES = ["I think", "as you know", "it seems", "of course", "by the way", "they say", "for now", "in the end"];
const SEQUELS = ["and so on", "but no more", "and that was all", "so we left", "and it worked"];

type Pick = <T>(choices: readonly T[]) => T;

function continued(sentence: string): string {
  return /^I\b/.test(sentence) ? sentence : sentence.charAt(0).toLowerCase() + sentence.slice(1);
}

function inverted(statement: string): string | undefined {
  const [, subject, auxiliary, rest] = INVERTIBLE.exec(statement) ?? [];
  return subject && `${auxiliary} ${continued(subject)} ${rest}?`;
}

/** Whether a statement is one clause that opens with its subject, as all the functions here need. */
export function isSimple(statement: string): boolean {
  return OPENS_WITH_SUBJECT.test(statement);
}

/** "The door was open." becomes "Was the door open?", and "He left." becomes "Did you know he left?" */
export function asYesNoQuestion(statement: string, pick: Pick): string {
  const question = inverted(statement);
  if (question) return question.charAt(0).toUpperCase() + question.slice(1);
  return `${pick(QUESTION_FRAMES)} ${continued(statement).slice(0, -1)}?`;
}

/** "The door was open." becomes "Why was the door open?" */
export function asWhQuestion(statement: string, pick: Pick): string {
  const question = inverted(statement) ?? `do you think ${continued(statement).slice(0, -1)}?`;
  return `${pick(QUESTION_WORDS)} ${question}`;
}

/** Joins two statements, so that the first ends in a continuation. */
export function asContinuation(first: string, second: string, pick: Pick): string {
  const [clause, rest] = [continued(first).slice(0, -1), continued(second)];
  return pick([
    `${pick(["When", "If", "Although", "Because", "After"])} ${clause}, ${rest}`,
    `${first.slice(0, -1)}, ${pick(["and", "but", "so"])} ${rest}`,
    `${pick(OPENERS)}, ${clause}, ${pick(["and", "but"])} ${rest}`,
  ]);
}

/** Puts an aside between two statements. */
export function withAside(first: string, second: string, pick: Pick): string {
  return `${first.slice(0, -1)} (${pick(ASIDES)}) and ${continued(second)}`;
}

/** Puts a relative clause after a statement: "The door was open, which means the dog left, and we ran." */
export function withRelativeClause(first: string, second: string, pick: Pick): string {
  const clause = `${pick(["which means", "which is why", "where", "which shows"])} ${continued(second).slice(0, -1)}`;
  return `${first.slice(0, -1)}, ${clause}, ${pick(SEQUELS)}.`;
}

/** "The door was open." and "He left." become "Why was the door open, if he left?" */
export function asLongWhQuestion(first: string, second: string, pick: Pick): string {
  return `${asWhQuestion(first, pick).slice(0, -1)}, ${pick(["if", "when", "now that"])} ${continued(second).slice(0, -1)}?`;
}

/** Marks one of the longer words as emphasised. */
export function withEmphasis(statement: string, pick: Pick): string {
  const words = Array.from(statement.matchAll(/(?<= )(?!with|from|that|into|were|have|been|their)[a-z]{4,}(?=[ .])/g));
  if (words.length === 0) return statement;
  const { 0: word, index } = pick(words);
  return `${statement.slice(0, index)}*${word}*${statement.slice(index + word.length)}`;
}
