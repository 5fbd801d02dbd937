import type { CommunicativeType } from "@syntagm/utterance";
import type { Phrasing, PhrasingCue } from "./language.ts";
import type { ReadWord } from "./reading.ts";

/** The words between two punctuation marks. */
export type Stretch = readonly ReadWord[];

/** The types of a stretch's last syntagm, and of any before it. */
export interface StretchTypes {
  readonly last: CommunicativeType;
  readonly earlier: CommunicativeType;
}

/** The most words in an item of a list, or in a tail such as a name after a question. */
const SHORT_ITEM_WORDS = 3;

/** Types the stretches of one clause, which runs up to a final mark. `open` says that the text was cut short of it. */
export function typeClause(stretches: readonly Stretch[], phrasing: Phrasing, open: boolean): StretchTypes[] {
  const closing = markOf(stretches.at(-1)!);
  const question = closing.includes("?");
  const cues = stretches.map((stretch) => phrasing.cue(stretch, question));
  const asides = findAsides(stretches, cues);
  // A trailing aside leaves the clause's own melody to the stretch before it. A question keeps its melody to the end.
  const main = question ? stretches.length - 1 : asides.lastIndexOf(false);
  const asking = question ? cues.findIndex((cue) => cue === "question-word" || cue === "yes-no") : -1;
  const wh = cues[asking] === "question-word";
  const alternative = asking >= 0 && asking < main && !wh && cues[main] === "or";
  const shortTail = asking === main - 1 && stretches[main]!.length < SHORT_ITEM_WORDS;

  const closingType = (): CommunicativeType => {
    if (open) return "non-finality";
    if (question) return wh ? "wh-question" : alternative ? "finality" : "yes-no-question";
    if (closing.includes("!")) return "exclamation";
    return cues[main] === "expressive" ? "expressive-finality" : "finality";
  };
  return stretches.map((_, index): StretchTypes => {
    const plain = wh && index >= asking ? "wh-question-opening" : "non-finality";
    if (index === main) return { last: closingType(), earlier: plain };
    if (asides[index]) return { last: "parenthesis", earlier: "parenthesis" };
    if (index === asking && !wh && (alternative || shortTail)) return { last: "yes-no-question", earlier: plain };
    if (index > 0 && cues[index] === "relative") return { last: "relative-clause", earlier: "relative-clause" };
    return { last: isListed(stretches, cues, index) ? "enumeration" : plain, earlier: plain };
  });
}

function markOf(stretch: Stretch): string {
  return stretch.at(-1)!.punctuation;
}

/** Which stretches stand in brackets, between two dashes, or are asides by their wording. Never all of them. */
function findAsides(stretches: readonly Stretch[], cues: readonly (PhrasingCue | undefined)[]): boolean[] {
  let bracketed = false;
  const asides = stretches.map((stretch, index) => {
    const before = index > 0 ? markOf(stretches[index - 1]!) : "";
    if (/[)\]]/.test(before)) bracketed = false;
    if (/[([][^)\]]*$/.test(before)) bracketed = true;
    const dashed = before.includes("—") && markOf(stretch).includes("—");
    return bracketed || dashed || cues[index] === "aside";
  });
  return asides.includes(false) ? asides : asides.map((_, index) => index < asides.length - 1);
}

/** Whether a stretch ends in an item of a list: like words go on through commas to a conjunction, or to a third item. */
function isListed(stretches: readonly Stretch[], cues: readonly (PhrasingCue | undefined)[], index: number): boolean {
  const kindOf = ({ pos }: ReadWord) => (pos === "PROPN" ? "NOUN" : pos);
  const kind = kindOf(stretches[index]!.at(-1)!);
  const isItem = (at: number) => {
    const stretch = stretches[at];
    return stretch !== undefined && stretch.length <= SHORT_ITEM_WORDS && kindOf(stretch.at(-1)!) === kind;
  };
  const next = stretches[index + 1];
  if (!next || !markOf(stretches[index]!).includes(",")) return false;
  if (next[0]!.pos === "ADP" || cues[index + 1] === "relative") return false;
  const joinsAt = (at: number) => cues[at] === "and" || cues[at] === "or";
  const conjunction = next.findIndex((word) => word.pos === "CCONJ");
  if (conjunction > 0 && conjunction <= SHORT_ITEM_WORDS && kindOf(next[conjunction - 1]!) === kind) return true;
  if (isItem(index + 1) && !joinsAt(index + 1)) {
    if (joinsAt(index + 2) || isItem(index + 2) || isListed(stretches, cues, index + 1)) return true;
  }
  const follows = index > 0 && isItem(index) && kindOf(stretches[index - 1]!.at(-1)!) === kind;
  return follows && (joinsAt(index + 1) || isItem(index + 1));
}
