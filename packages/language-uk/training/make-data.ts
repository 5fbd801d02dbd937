// Remakes data/uk.bin from a dump of the word list. See docs/reference/ukrainian.md.
import { writeFileSync } from "node:fs";
import { hashText } from "@syntagm/linguistic";
import { vowelsOf } from "../src/letters.ts";
import { Dictionary } from "../src/stress/dictionary.ts";
import { heteronymChoices } from "../src/stress/heteronyms.ts";
import { bestChoice, weightsOf } from "../src/stress/ranker.ts";
import { candidates } from "../src/stress/stress.ts";
import { syllableChoices } from "../src/stress/unknown-words.ts";
import { packDictionary } from "./pack-dictionary.ts";
import { stressedSentences } from "./stressed-sentences.ts";
import { withTables } from "./tables.ts";
import { type Example, trainRanker } from "./train-ranker.ts";
import { readWordList } from "./word-list.ts";

const UNKNOWN_WORDS = { bits: 19, steps: 1_500_000, rate: 0.1 };
const HETERONYMS = { bits: 16, passes: 12, rate: 0.08 };
/** Words that start with the same letters are held out together, so that no other form of a word gives it away. */
const STEM_LETTERS = 6;
const HELD_OUT_EVERY = 50;

const [path, emojiFolder] = process.argv.slice(2);
if (!path || !emojiFolder) throw new Error("give the path of the word list's dump, and the folder of emojibase-data");
const words = readWordList(path);
const sentences = stressedSentences("training");
for (const { text, stresses } of sentences.flatMap(({ tokens }) => tokens)) {
  if (stresses.length === 1 && vowelsOf(text).length > 1 && !words.has(text))
    words.set(text, [{ syllable: stresses[0]!, forms: 0 }]);
}
const packed = packDictionary(words);

const [seen, unseen]: [string[], string[]] = [[], []];
for (const [word, stressings] of words) {
  const heldOut = (hashText(word.slice(0, STEM_LETTERS)) >>> 0) % HELD_OUT_EVERY === 0;
  if (stressings.length === 1) (heldOut ? unseen : seen).push(word);
}
const exampleOf = (word: string): Example => ({ choices: syllableChoices(word), truth: words.get(word)![0]!.syllable });
const { bits, steps, rate } = UNKNOWN_WORDS;
const unknownWords = trainRanker(seen.length, (index) => exampleOf(seen[index]!), bits, steps, rate);
const right = unseen
  .map(exampleOf)
  .filter(({ choices, truth }) => bestChoice(choices, weightsOf(unknownWords)) === truth);

const dictionary = new Dictionary(packed);
const examples = sentences.flatMap(({ tokens }) =>
  tokens.flatMap((token, index) => {
    const stressings = candidates(dictionary, tokens, index);
    const truth = stressings.findIndex(({ syllable }) => syllable === token.stresses[0]);
    const telling = stressings.length > 1 && truth >= 0 && token.stresses.length === 1;
    return telling ? { choices: heteronymChoices(dictionary, tokens, index, stressings), truth } : [];
  }),
);
const heteronyms = trainRanker(
  examples.length,
  (index) => examples[index]!,
  HETERONYMS.bits,
  HETERONYMS.passes * examples.length,
  HETERONYMS.rate,
);

const data = withTables([packed, unknownWords, heteronyms], emojiFolder);
writeFileSync(new URL("../data/uk.bin", import.meta.url), data);
console.log(`${words.size} word forms, ${examples.length} heteronyms in context, ${data.length} bytes`);
console.log(`unknown words: ${((100 * right.length) / unseen.length).toFixed(1)}% of ${unseen.length} held-out forms`);
