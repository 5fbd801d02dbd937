import { alignLetters } from "@syntagm/kit/training";
import type { Sounds } from "../src/phones.ts";

/** What each letter can stand for besides nothing, the most usual first. A digraph's sound goes to its first letter. */
const SOUNDS_OF_LETTER: Readonly<Record<string, string>> = {
  a: "a A E o e I O @",
  à: "a",
  â: "a A",
  ä: "a E",
  b: "b p",
  c: "k s S g tS",
  ç: "s",
  d: "d t",
  e: "@ E e A 2 9 I a i",
  é: "e E",
  è: "E e",
  ê: "E e",
  ë: "E e I",
  f: "f v",
  g: "g Z J N dZ k",
  h: "",
  i: "i j I a ij aj 9",
  î: "i a I",
  ï: "i j I",
  j: "Z dZ j R",
  k: "k",
  l: "l j",
  m: "m",
  n: "n",
  ñ: "J nj n",
  o: "O o u Q w wa",
  ô: "o O",
  ö: "O 2 o",
  p: "p f",
  q: "k",
  r: "R",
  s: "s z S",
  t: "t s",
  u: "y H U O w u 9 I Q ju o",
  ù: "u",
  û: "y",
  ü: "y H u",
  v: "v f",
  w: "w v u",
  x: "ks gz s z k",
  y: "i j I ij ji aj",
  ÿ: "i",
  z: "z s dz ts",
};

/** A silent letter costs a little less for each place that it stands further on, which settles "ll" one way. */
const SILENCE_COST = 1;
const RANK_COST = 0.1;
const PLACE_COST = 0.001;

/** Shares a word's sounds among its letters, or gives undefined if the spelling cannot account for them. */
export function soundsOfLetters(word: string, sounds: Sounds): Sounds[] | undefined {
  const options = Array.from(word, (letter) => SOUNDS_OF_LETTER[letter]?.split(" ") ?? []);
  const lengths = alignLetters(word.length, sounds.length, (at, from, length) => {
    if (length === 0) return PLACE_COST * at - SILENCE_COST;
    const rank = options[at]!.indexOf(sounds.slice(from, from + length)) + 1;
    return rank > 0 ? -RANK_COST * rank : -Infinity;
  });
  const left = [...sounds];
  return lengths?.map((length) => left.splice(0, length).join(""));
}
