// The rest of the linguistic processor, for one segment. It depends on no other.
import { isFunctionWord, type Sentence, type Syntagm } from "@syntagm/utterance";
import type { Language } from "../language.ts";
import { phrase } from "../phrase.ts";
import { readSentence } from "../read-sentence.ts";
import type { AsRecorded, PhraseOptions, Reading, ReadOptions, ReadWord } from "../reading.ts";
import type { Segment, StyledToken } from "./segment.ts";

/** Tags and transcribes a segment's words, and gives each what markup asked of it. */
export function readSegment(
  { start, end, tokens, continues }: Omit<Segment, "captions">,
  language: Language,
  options: ReadOptions,
): Reading {
  const reading = readSentence({ start, end, tokens, ...(continues && { continues }) }, language, options);
  if (!tokens.some(({ asked }) => asked)) return reading;
  const words = reading.words.map((word, index): ReadWord => {
    const { highlight, type, ...asked } = tokens[index]!.asked ?? {};
    const isUnbounded = type && index < tokens.length - 1 && !/[,;:.?!—]/.test(word.punctuation);
    return {
      ...word,
      ...asked,
      ...(highlight && carriesHighlight(tokens, reading.words, index) && { emphasis: highlight }),
      ...(isUnbounded && { punctuation: "," }),
    };
  });
  return { ...reading, words };
}

/** Of several words in italics, the last that has a meaning of its own is stressed, or else the last. */
function carriesHighlight(tokens: readonly StyledToken[], words: readonly ReadWord[], index: number): boolean {
  let [from, to] = [index, index + 1];
  while (tokens[from - 1]?.asked?.highlight) from--;
  while (tokens[to]?.asked?.highlight) to++;
  const last = words.slice(from, to).findLastIndex(({ pos }) => !isFunctionWord(pos));
  return index === (last < 0 ? to - 1 : from + last);
}

/** A segment as accent groups and syntagms. */
export function analyzeSegment(
  segment: Segment,
  language: Language,
  options: ReadOptions & PhraseOptions,
  asRecorded?: AsRecorded,
): Sentence {
  const { tokens: own, captions, earlier = [], continues, opens, ...sentence } = segment;
  if (own.length === 0) return { ...sentence, syntagms: [] };
  const context = earlier.map((token, index) =>
    index < earlier.length - 1 ? token : { ...token, asked: { pauseAfter: 0 } },
  );
  const tokens: readonly StyledToken[] = [...context, ...own];
  const reading = readSegment({ ...segment, tokens }, language, options);
  const words = reading.words.map((word, index) =>
    Object.assign({}, word, { caption: captions[index - context.length] ?? "" }),
  );
  if (asRecorded && !continues && tokens.length === own.length && !own.some(({ asked }) => asked?.type)) {
    const unlimited = { maxGroups: Number.POSITIVE_INFINITY };
    const recorded = asRecorded(words, (said) => phrase({ ...reading, words: said }, language, unlimited));
    if (recorded) return { ...sentence, syntagms: recorded.syntagms, recorded: true };
  }
  const syntagms: Syntagm[] = [];
  let count = 0;
  for (const syntagm of phrase({ ...reading, words }, language, options).syntagms) {
    for (const group of syntagm.groups) count += group.words.length;
    const type = tokens[count - 1]!.asked?.type;
    if (count > context.length) syntagms.push(type ? { ...syntagm, type } : syntagm);
  }
  return { ...sentence, syntagms };
}
