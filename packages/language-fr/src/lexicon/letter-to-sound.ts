import { Classifier, feature } from "@syntagm/linguistic";
import { CODES, type Sounds } from "../phones.ts";

/** What one letter can stand for: nothing, a phone, or one of a few pairs. The model numbers them. */
export function letterSounds(): Sounds[] {
  return ["", ...CODES, ..."ks gz wa ij ji dZ tS ts dz aj ju Hi kw nj".split(" ")];
}

/** The stretches of letters that are features, each as how far it reaches to the left and to the right. */
const WINDOWS = "00 10 01 11 20 02 21 12 22 30 03 31 13 32 23 33 40 04 42 24 05 50 44 15";

/** What the model sees of the letter at an index. `after` holds the labels of the letters after it, the nearest last. */
export function letterFeatures(word: string, index: number, after: readonly number[], verb: boolean): number[] {
  const span = (left: number, right: number): number => {
    let hash = 0;
    for (let at = index - left; at <= index + right; at++) hash = Math.imul(hash, 263) + (word.charCodeAt(at) || 1);
    return hash | 0;
  };
  const features: number[] = [];
  for (let at = 0; at < WINDOWS.length; at += 3) {
    features.push(feature(at, span(WINDOWS.charCodeAt(at) & 15, WINDOWS.charCodeAt(at + 1) & 15)));
  }
  // The next three sounds, whichever letters they came from, and whether the very next letter is silent.
  let sounded = after.at(-1) === 0 ? 1 : 2;
  let count = 0;
  for (let at = after.length - 1; at >= -3 && count < 3; at--) {
    if (after[at] === 0) continue;
    sounded = 64 * sounded + (after[at] ?? 0);
    features.push(feature(100 + count, span(0, 0), sounded), feature(110 + count, span(1, 1), sounded));
    features.push(feature(120 + count++, span(2, 0), sounded));
  }
  if (word.length - index <= 6) features.push(feature(130, span(0, 6), +verb), feature(131, span(1, 6), +verb));
  return features;
}

/** Guesses a word's sounds a letter at a time from its end, where French spelling says least. */
export class LetterToSound {
  private readonly labels = letterSounds();
  private readonly classifier: Classifier;

  constructor(bytes: Uint8Array) {
    this.classifier = new Classifier(bytes, this.labels.length);
  }

  /** The sounds of a word. Being a finite verb silences a final "ent". */
  predict(word: string, verb: boolean): Sounds {
    const after: number[] = [];
    for (let index = word.length - 1; index >= 0; index--) {
      after.push(this.classifier.classify(letterFeatures(word, index, after, verb)));
    }
    return after.reduceRight((sounds, label) => sounds + this.labels[label], "");
  }
}
