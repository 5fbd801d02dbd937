// Trains letter-to-sound without every tenth word of CMUdict, and scores it on those words.
import { LetterToSound } from "../../packages/language-en/src/letter-to-sound.ts";
import { englishPhones } from "../../packages/language-en/src/phones.ts";
import { withoutStress } from "../../packages/language-en/src/stress.ts";
import { readCmudict, regularize } from "../../packages/language-en/training/cmudict.ts";
import { trainLetterToSound } from "../../packages/language-en/training/train-letter-to-sound.ts";

const symbols = [...englishPhones().keys()];
const entries = [...regularize(readCmudict())];
const heldOut = entries.filter(([word], index) => index % 10 === 0 && !word.includes("-"));
const bytes = trainLetterToSound(new Map(entries.filter((_, index) => index % 10 !== 0)), symbols);
const model = new LetterToSound(bytes, symbols);
const guesses = heldOut.map(([word]) => model.predict(word).flat());

function percentRight(show: (phones: readonly string[]) => string): string {
  const right = heldOut.filter(([, variants], index) => variants.map(show).includes(show(guesses[index]!)));
  return `${((100 * right.length) / heldOut.length).toFixed(1)}%`;
}

console.log(`${heldOut.length} held-out words, model of ${bytes.length} bytes`);
console.log(`wholly right, stress aside: ${percentRight(withoutStress)}`);
console.log(`wholly right, with stress: ${percentRight((phones) => phones.join(" "))}`);
