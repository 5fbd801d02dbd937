import { Classifier, feature, hashText, type Tag, type Token } from "@syntagm/linguistic";
import type { PartOfSpeech } from "@syntagm/utterance";

/** What the tagger sees of a word. */
export type Taggable = Pick<Token, "text" | "written" | "punctuation">;

/** 1 for a word in lower case, 2 for one with a capital first, and 3 for one in capitals. */
function shapeOf(text: string, written: string): number {
  if (written === text) return 1;
  const second = written.charAt(1);
  return second && second === second.toLowerCase() ? 2 : 3;
}

/** Labels a sentence from left to right. `choose` gets each word's features, which include the two labels before it. */
export function labelWords(
  words: readonly Taggable[],
  choose: (features: number[], index: number) => number,
): number[] {
  const whole = words.map(({ text }) => hashText(text));
  const endings = words.map(({ text }) => hashText(text.slice(-3)));
  const pauses = words.map(({ punctuation }) => (punctuation && /[,;:?—()]/.exec(punctuation)?.[0]) || "");
  const marks = pauses.map(hashText);
  const shapes = words.map(({ text, written }) => shapeOf(text, written));
  const labels: number[] = [];
  words.forEach(({ text }, at) => {
    // Across punctuation, the mark says more than the neighbour does.
    const joinsBack = at > 0 && !pauses[at - 1];
    const joinsOn = at < words.length - 1 && !pauses[at];
    const before = joinsBack ? whole[at - 1] : at > 0 ? marks[at - 1] : 0;
    const after = joinsOn ? whole[at + 1] : marks[at];
    const label = joinsBack ? labels[at - 1]! : at > 0 ? -1 : -2;
    const features = [
      feature(0),
      feature(1, whole[at]),
      feature(2, hashText(text.slice(-1))),
      feature(3, hashText(text.slice(-2))),
      feature(4, endings[at]),
      feature(5, hashText(text.slice(-4))),
      feature(6, hashText(text.slice(0, 3))),
      feature(7, shapes[at], Number(at === 0)),
      feature(8, shapes[at], 4 * (at > 0 ? shapes[at - 1]! : 0) + (shapes[at + 1] ?? 0)),
      feature(9, label),
      feature(10, label, at > 1 ? labels[at - 2] : -1),
      feature(11, label, whole[at]),
      feature(12, before),
      feature(13, at > 1 ? whole[at - 2] : 0),
      feature(14, after),
      feature(15, joinsOn ? endings[at + 1] : 0),
      feature(16, joinsOn ? whole[at + 2] : 0),
      feature(17, whole[at], after),
    ];
    labels.push(choose(features, at));
  });
  return labels;
}

/** Tags words with a universal part of speech and a Penn tag. `labels` lists the pairs, as in `VERB/VBD NOUN/NN`. */
export function createTagger(labels: string, weights: Uint8Array): (words: readonly Taggable[]) => Tag[] {
  const tags = labels.split(" ").map((label): Tag => {
    const [pos, detail] = label.split("/") as [PartOfSpeech, string];
    return { pos, detail };
  });
  const classifier = new Classifier(weights, tags.length);
  return (words) => labelWords(words, (features) => classifier.classify(features)).map((label) => tags[label]!);
}
