import { Classifier, feature, hashText, type Tag, type Token } from "@syntagm/linguistic";
import type { PartOfSpeech } from "@syntagm/utterance";

/**
 * A label is a universal tag, and after a colon what the search for the focus needs: a finite verb, an imperative, a verb's
 * prefix that stands apart, or an article.
 */
export const LABELS: readonly string[] =
  "NOUN PROPN ADJ ADV ADP PRON DET NUM CCONJ SCONJ PART INTJ VERB VERB:finite VERB:imperative ADV:prefix DET:article".split(
    " ",
  );

/** What the tagger sees of a word. Hungarian says most in a word's last letters. `before` is the label of the word before. */
export function wordFeatures(
  tokens: readonly Pick<Token, "text" | "written" | "punctuation">[],
  index: number,
  before: number,
): number[] {
  const { text, written, punctuation } = tokens[index]!;
  const [previous = "", next = ""] = [tokens[index - 1]?.text, punctuation ? "." : tokens[index + 1]?.text];
  const capital = written[0] === text[0] ? 0 : index === 0 ? 1 : 2;
  return [
    feature(0, hashText(text)),
    ...[1, 2, 3, 4, 5].map((length) => feature(length, hashText(text.slice(-length)))),
    feature(6, hashText(text.slice(0, 3))),
    feature(7, hashText(text.slice(0, 5))),
    feature(8, capital),
    feature(9, before),
    feature(10, before, hashText(text.slice(-2))),
    feature(11, hashText(previous)),
    feature(12, hashText(next)),
    feature(13, hashText(next.slice(-2)), hashText(text.slice(-2))),
    feature(14, hashText(text), hashText(next.slice(0, 1))),
  ];
}

/** Makes `Language.tag` from the bytes of a perceptron. */
export function createTagger(bytes: Uint8Array): (tokens: readonly Token[]) => Tag[] {
  const classifier = new Classifier(bytes, LABELS.length);
  return (tokens) => {
    let label = -1;
    return tokens.map(({ pos: given }, index) => {
      label =
        given && LABELS.includes(given)
          ? LABELS.indexOf(given)
          : classifier.classify(wordFeatures(tokens, index, label));
      const [pos, detail = ""] = LABELS[label]!.split(":");
      return { pos: pos as PartOfSpeech, detail };
    });
  };
}
