import { type Language, readText } from "@syntagm/linguistic";
import {
  type Script,
  type ScriptWord,
  SILENCE_STATE,
  type Sound,
  STATES_PER_SOUND,
  soundsOfWord,
  stateOf,
} from "../align/script.ts";

/** A text as one chain of the aligner's states. Each word has a pause before it, which may be skipped. Plain data. */
export interface TextChain {
  readonly states: Int16Array;
  /** For the pause before each place where the text may be cut, the number of that cut; −1 for any other node. */
  readonly cutAt: Int32Array;
  /** The node of each cut. The first is the start of the text and the last its end. */
  readonly cutNodes: Int32Array;
}

/** A place between words where a take may start or end. */
export interface Cut {
  /** Where the text after it starts. */
  readonly offset: number;
  /** The number of words before it. */
  readonly word: number;
  readonly endsSentence: boolean;
  /** No punctuation stands here. */
  readonly unmarked?: boolean;
}

/** A long text, ready to be searched for. */
export interface LongText {
  readonly text: string;
  readonly script: Script;
  readonly cuts: readonly Cut[];
  readonly chain: TextChain;
}

/** A stretch of more words than this with no mark is a text that lacks its punctuation, and any gap in it may be cut. */
const LONGEST_CLAUSE = 30;
/** Quotes and brackets that open go with the word after them. */
const OPENING = /(?<=\s)["'“‘„«([¿¡]+$/;

function chainOf(script: Script, cuts: readonly Cut[]): TextChain {
  const states: number[] = [];
  const pauses = script.map(({ variants }) => {
    const pause = states.push(SILENCE_STATE) - 1;
    for (const sound of variants[0]!)
      for (let part = 0; part < STATES_PER_SOUND; part++) states.push(stateOf(sound, part));
    return pause;
  });
  pauses.push(states.push(SILENCE_STATE) - 1);
  const cutNodes = Int32Array.from(cuts, ({ word }) => pauses[word]!);
  const cutAt = new Int32Array(states.length).fill(-1);
  for (const [cut, node] of cutNodes.entries()) cutAt[node] = cut;
  return { states: Int16Array.from(states), cutAt, cutNodes };
}

/** Reads a text of any length, and finds where it may be cut: between sentences, and at other punctuation. */
export function readLongText(text: string, language: Language, sounds: readonly Sound[]): LongText {
  const script: ScriptWord[] = [];
  const cuts: Cut[] = [];
  let unmarked: Cut[] = [];
  let previousEnd = 0;
  let endsSentence = true;
  for (const { words, continues } of readText(text, language)) {
    for (const { start, end, syllables, punctuation } of words) {
      // The words of "$3.50" share their place in the text, and cannot be parted.
      if (start >= previousEnd) {
        const offset = start - (OPENING.exec(text.slice(previousEnd, start))?.[0].length ?? 0);
        const cut = { offset, word: script.length, endsSentence };
        if (endsSentence || script.at(-1)!.punctuated) {
          if (unmarked.length > LONGEST_CLAUSE) for (const inner of unmarked) cuts.push(inner);
          cuts.push(cut);
          unmarked = [];
        } else unmarked.push({ ...cut, unmarked: true });
      }
      script.push({ variants: [soundsOfWord(syllables, language.phones, sounds)], punctuated: punctuation !== "" });
      [previousEnd, endsSentence] = [Math.max(previousEnd, end), false];
    }
    endsSentence ||= words.length > 0 && !continues;
  }
  if (unmarked.length > LONGEST_CLAUSE) for (const inner of unmarked) cuts.push(inner);
  cuts.push({ offset: text.length, word: script.length, endsSentence: true });
  return { text, script, cuts, chain: chainOf(script, cuts) };
}

/** The same sounds backwards: a text that is as much like speech, but that nobody has read. */
export function reversedChain({ script, cuts }: LongText, mostCuts: number): TextChain {
  const kept = cuts.slice(0, mostCuts + 1);
  const words = kept.at(-1)!.word;
  const backwards = script
    .slice(0, words)
    .map((word) => ({ ...word, variants: [word.variants[0]!.toReversed()] }))
    .reverse();
  return chainOf(backwards, kept.map((cut) => ({ ...cut, word: words - cut.word })).reverse());
}
