import { hashText } from "@syntagm/linguistic";
import { Perceptron } from "@syntagm/linguistic/training";
import type { Entry } from "../src/grammar.ts";
import { letterFeatures, letterSounds } from "../src/lexicon/letter-to-sound.ts";
import { soundsOfLetters } from "./align-letters.ts";

const EPOCHS = 4;
const MARGIN = 12;
/** It sets the size of the model, at about 200 kB. */
const MAX_WEIGHTS = 60_000;

/** Trains a `LetterToSound` model on the words whose spelling accounts for their sounds, and returns its bytes. */
export function trainLetterToSound(entries: readonly Entry[]): Uint8Array {
  const labels = letterSounds();
  const distinct = new Map(
    entries.map((entry) => [`${entry.word} ${entry.sounds} ${entry.wordClass === "verb"}`, entry]),
  );
  const examples = [...distinct.values()].flatMap(({ word, sounds, wordClass }) => {
    const parts = word.length > 2 && !/['-]/.test(word) ? soundsOfLetters(word, sounds) : undefined;
    return parts ? { word, verb: wordClass === "verb", truths: parts.map((part) => labels.indexOf(part)) } : [];
  });
  const perceptron = new Perceptron(labels.length, MARGIN);
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    const shuffled = examples
      .map((example) => ({ example, place: hashText(`${epoch}${example.word}${epoch}.`) }))
      .sort((a, b) => a.place - b.place);
    for (const { word, verb, truths } of shuffled.map(({ example }) => example)) {
      const after: number[] = [];
      for (let index = word.length - 1; index >= 0; index--) {
        perceptron.learn(letterFeatures(word, index, after, verb), truths[index]!);
        after.push(truths[index]!);
      }
    }
  }
  return perceptron.pack(MAX_WEIGHTS);
}
