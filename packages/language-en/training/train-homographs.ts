import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { Language, Tag } from "@syntagm/linguistic";
import { Perceptron, scan, splitSentences } from "@syntagm/linguistic/training";
import { type Homograph, MAX_SENSES, parseHomograph, senseFeatures } from "../src/homographs.ts";
import type { Taggable } from "../src/tagger.ts";
import { type Rows, wordsOf } from "./tables/index.ts";
import type { LabelledWord } from "./train-tagger.ts";

/** A text with a homograph at an offset, and the number of its sense there. */
export interface SenseExample {
  readonly word: string;
  readonly text: string;
  readonly offset: number;
  readonly sense: number;
}

interface Tagged {
  readonly words: readonly Taggable[];
  readonly tags: readonly Tag[];
  readonly at: number;
  readonly sense: number;
}

const EPOCHS = 12;
const MARGIN = 12;
/** It sets the size of the model, at about 140 kB. */
const MAX_WEIGHTS = 38_000;
/** One for each run. Each is a prime, so that stepping by it visits every example once, with the words mixed. */
const SHUFFLE_STRIDES = [7919, 6007, 4001, 3001, 1009];
/** The everyday sentences are few, and count this many times each. */
const EVERYDAY_WEIGHT = 2;

/** The data set's names for second senses that do not end in "vrb", and for third senses. */
const SECOND = `affect compress isolate transform sow aged august_adj bass_corp bologna_geo bow_nou-ship
  celtic_adj-nou-sports invalid_nou jesus_es job_bible mate_nou minute_adj mobile_geo pasty_nou polish_geo ravel_nam
  reading_geo read_past rodeo_geo row_2 sake_jp`;
const THIRD = "august_nam mobile_nou-art";

/** The Wikipedia homograph data. Every tenth sentence of each word is held out. */
export function readWikipedia(folder: string): { training: SenseExample[]; heldOut: SenseExample[] } {
  const [second, third] = [new Set(wordsOf(SECOND)), new Set(wordsOf(THIRD))];
  const split = { training: [] as SenseExample[], heldOut: [] as SenseExample[] };
  for (const file of readdirSync(resolve(folder, "train")).sort()) {
    const lines = readFileSync(resolve(folder, "train", file), "utf8")
      .trim()
      .split(/\r?\n/)
      .slice(1);
    lines.forEach((line, index) => {
      const [word = "", id = "", text = "", bytes] = line
        .split("\t")
        .map((cell) => cell.replace(/^"|"$/g, "").replaceAll('""', '"'));
      const offset = Buffer.from(text).subarray(0, Number(bytes)).toString().length;
      const sense = third.has(id) ? 2 : Number(second.has(id) || (id.endsWith("vrb") && id !== "wound_nou-vrb"));
      split[index % 10 === 9 ? "heldOut" : "training"].push({ word, text, offset, sense });
    });
  }
  return split;
}

/** Reads sentences in which a digit after a homograph gives its sense: "I read1 it". */
export function readMarked(marked: string): SenseExample[] {
  const unmarked = (text: string) => text.replace(/(?<=[a-z])[012]\b/g, "");
  return marked.split("\n").flatMap((line) =>
    Array.from(line.matchAll(/([A-Za-z]+)([012])\b/g), ({ 1: word = "", 2: sense, index }) => ({
      word: word.toLowerCase(),
      text: unmarked(line),
      offset: unmarked(line.slice(0, index)).length,
      sense: Number(sense),
    })),
  );
}

function tagExample({ word, text, offset, sense }: SenseExample, language: Language): Tagged[] {
  for (const { tokens } of splitSentences(scan(text, language))) {
    const at = tokens.findIndex((token) => token.end > offset && token.text === word);
    if (at >= 0) return [{ words: tokens, tags: language.tag(tokens), at, sense }];
  }
  return [];
}

/** The sense that a treebank's tag shows, if it shows one. */
function senseByTag(words: readonly LabelledWord[], at: number, { base, verbal }: Homograph): number | undefined {
  const tag = words[at]!.label.split("/")[1]!;
  if (base === "read") return tag.startsWith("VB") ? Number(/VB[DN]/.test(tag)) : 0;
  if (base === "used") return Number(words[at + 1]?.text === "to" && tag !== "VBN");
  if (/^(does|job|minute|reading|sake|mate)$/.test(base)) return 0;
  if (base === "lead") return 1;
  if (base === "close") return Number(/^(VB|NN)/.test(tag));
  if (base === "content") return Number(tag === "JJ");
  if (base === "wound") return Number(/VB[DN]/.test(tag));
  return verbal && !/^(tear|axes|upset|blessed|learned)$/.test(base) ? Number(tag.startsWith("VB")) : undefined;
}

/** Trains the weights of `createSenseChooser`, with the tags that `language` gives. */
export function trainHomographs(
  language: Language,
  senses: Rows,
  wikipedia: readonly SenseExample[],
  treebank: readonly LabelledWord[][],
): Uint8Array {
  const homographs = new Map(senses.map(([word, row]) => [word, parseHomograph(row)]));
  const everyday = readMarked(readFileSync(new URL("everyday-homographs.txt", import.meta.url), "utf8"));
  const marked = [...wikipedia, ...Array.from({ length: EVERYDAY_WEIGHT }, () => everyday).flat()];
  const fromTreebank = treebank.flatMap((words) =>
    words.flatMap(({ text }, at): Tagged[] => {
      const sense = homographs.has(text) ? senseByTag(words, at, homographs.get(text)!) : undefined;
      if (sense === undefined) return [];
      return [{ words, tags: language.tag(words.map((word) => ({ ...word, start: 0, end: 0 }))), at, sense }];
    }),
  );
  const examples = [...marked.flatMap((example) => tagExample(example, language)), ...fromTreebank].map(
    ({ words, tags, at, sense }) => ({
      sense,
      features: senseFeatures(words, tags, at, homographs.get(words[at]!.text)!),
    }),
  );
  const perceptron = new Perceptron(MAX_SENSES, MARGIN);
  for (const stride of SHUFFLE_STRIDES) {
    for (let step = 0; step < EPOCHS * examples.length; step++) {
      const { features, sense } = examples[(step * stride) % examples.length]!;
      perceptron.learn(features, sense);
    }
    perceptron.endRun();
  }
  return perceptron.pack(MAX_WEIGHTS);
}
