import { alignLetters } from "@syntagm/kit/training";
import { isVowel } from "../src/stress.ts";

/** A word and one of its pronunciations. */
export type Pair = readonly [word: string, phones: readonly string[]];

/** The alignments barely change after this many rounds. */
const ROUNDS = 4;
/** Letters are ASCII, and there are fewer than 63 phones with stress set aside. */
const LETTERS = 128;
const SOUNDS = 64;
/** The weight of a pairing that no alignment has used. */
const FLOOR = 1e-7;

/** Shares each word's phones among its letters, none to two a letter, by Viterbi training. Undefined where none fits. */
export function learnAlignments(pairs: readonly Pair[]): (string[][] | undefined)[] {
  const sounds = [""];
  const soundOf = (phone: string) => {
    const sound = isVowel(phone) ? phone.slice(0, 2) : phone;
    return sounds.includes(sound) ? sounds.indexOf(sound) : sounds.push(sound) - 1;
  };
  const coded = pairs.map(([word, phones]) => ({ word, codes: phones.map(soundOf) }));

  // Words with as many letters as phones mostly pair off one to one, which gives the first estimate.
  let counts = new Float64Array(LETTERS * SOUNDS * SOUNDS);
  for (const { word, codes } of coded) {
    if (word.length !== codes.length) continue;
    codes.forEach((_, at) => {
      counts[cell(word, at, codes, at, 1)]! += 1;
      counts[cell(word, at, codes, at, 0)]! += 0.1;
      if (at + 1 < codes.length) counts[cell(word, at, codes, at, 2)]! += 0.005;
      if (at > 0) counts[cell(word, at, codes, at - 1, 2)]! += 0.005;
    });
  }
  let paths: (number[] | undefined)[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const scores = counts.map((count) => Math.log(count + FLOOR));
    paths = coded.map(({ word, codes }) =>
      alignLetters(word.length, codes.length, (at, from, length) => scores[cell(word, at, codes, from, length)]!),
    );
    counts = new Float64Array(counts.length);
    coded.forEach(({ word, codes }, index) => {
      paths[index]?.reduce((from, length, at) => {
        counts[cell(word, at, codes, from, length)]! += 1;
        return from + length;
      }, 0);
    });
  }
  return paths.map((path, index) => {
    const phones = [...pairs[index]![1]];
    return path?.map((length) => phones.splice(0, length));
  });
}

function cell(word: string, at: number, codes: readonly number[], from: number, length: number): number {
  return (
    (word.charCodeAt(at) * SOUNDS + (length > 0 ? codes[from]! : 0)) * SOUNDS + (length > 1 ? codes[from + 1]! : 0)
  );
}
