import { Classifier, type Demand, feature, hashText, oneOf, type Tag, type Token } from "@syntagm/linguistic";
import { askedSense } from "./notation/roles.ts";
import { senseByRule } from "./sense-rules.ts";
import type { Tables } from "./tables.ts";
import type { Taggable } from "./tagger.ts";

/** The most senses that a homograph has. */
export const MAX_SENSES = 3;
/** How many words on each side may show a sense by their topic, as "guitar" does for "bass". */
const TOPIC_SPAN = 12;
/** Words are cut to this many letters for their topic, which joins most of their forms. */
const STEM_LENGTH = 5;

const marksPast = oneOf("yesterday ago last earlier once already never just recently was were had said did");

/** A word with several pronunciations, by sense. */
export interface Homograph {
  /** The word whose weights it shares, as "records" does with "record". */
  readonly base: string;
  /** Whether the second sense is the verb. All such words share what is learnt about verbs. */
  readonly verbal: boolean;
  /** Phones joined by spaces. */
  readonly senses: readonly string[];
}

/** Reads a row of the table of senses: the base word, `v` if it is verbal, and each sense, with commas between. */
export function parseHomograph(row: string): Homograph {
  const [base = "", kind, ...senses] = row.split(",");
  return { base, verbal: kind === "v", senses };
}

/** What the classifier sees of the homograph at `at`. */
export function senseFeatures(words: readonly Taggable[], tags: readonly Tag[], at: number, homograph: Homograph) {
  const markAfter = (index: number) => /[,;:?—()]/.exec(words[index]?.punctuation ?? "")?.[0];
  /** Something of a neighbour, or else the mark or the sentence's edge that comes first. */
  const near = (offset: number, show: (index: number) => string): string => {
    for (let step = 0; step < Math.abs(offset); step++) {
      const mark = markAfter(offset < 0 ? at - step - 1 : at + step);
      if (mark) return mark;
    }
    return words[at + offset] ? show(at + offset) : "|";
  };
  const word = (offset: number) => near(offset, (index) => words[index]!.text);
  const tag = (offset: number) => near(offset, (index) => tags[index]!.detail);
  const shape = (offset: number) => near(offset, (index) => String(/^[A-Z]/.test(words[index]!.written)));
  const isTensed = ({ detail }: Tag) => /^(VB[DPZ]|MD)/.test(detail);
  const earlier = tags.slice(0, at).findLast(isTensed)?.detail;
  const later = tags.slice(at + 1).find(isTensed)?.detail;
  const form = words[at]!.text === homograph.base ? "" : "s";

  const context = [
    form,
    form + tag(0),
    form + tags[at]!.pos,
    form + word(-1),
    word(1),
    word(-2),
    form + tag(-1),
    form + tag(1),
    `${form}${tag(-2)} ${tag(-1)}`,
    `${form}${tag(-1)} ${tag(1)}`,
    `${tag(1)} ${tag(2)}`,
    `${tag(-1)} ${tags[at]!.pos}`,
    `${tags[at]!.pos} ${tag(1)}`,
    `${shape(0)} ${at === 0}`,
    `${shape(-1)} ${shape(0)} ${shape(1)}`,
    `${earlier} ${later} ${form}`,
    `${tag(-1)} ${words.some(({ text }) => marksPast(text))}`,
  ].map(hashText);
  const base = hashText(homograph.base);
  const features = context.map((value, template) => feature(template, value, base));
  if (homograph.verbal) features.push(...context.map((value, template) => feature(template, value)));
  if (homograph.verbal && !isTopical(homograph.base)) return features;
  const topic = words.slice(Math.max(0, at - TOPIC_SPAN), at + TOPIC_SPAN + 1).filter((other) => other !== words[at]);
  const stems = new Set(topic.flatMap(({ text }) => (text.length > 2 ? text.slice(0, STEM_LENGTH) : [])));
  return [...features, ...Array.from(stems, (stem) => feature(context.length, hashText(stem), base))];
}

/** Verbal homographs whose second sense is also a noun or an adjective, so that grammar alone cannot tell. */
const isTopical = oneOf("lead tear content wound sow axes close recount");

/** Makes the function that gives a homograph's phones in its sentence, and undefined for any other word. */
export function createSenseChooser(tables: Tables, weights: Uint8Array, demand?: Demand) {
  const classifier = new Classifier(weights, MAX_SENSES);
  const classify = (features: readonly number[]): number => {
    demand?.(weights);
    return classifier.classify(features);
  };
  return (words: readonly Token[], tags: readonly Tag[], at: number): string | undefined => {
    const { text, written } = words[at]!;
    const row = tables("sense", text);
    if (!row) return undefined;
    const homograph = parseHomograph(row);
    // An accent settles it: "résumé", "exposé", "maté".
    const accented = /é|e\u0301/i.test(written)
      ? homograph.senses.find((phones) => /(EY|IY).$/.test(phones))
      : undefined;
    if (accented) return accented;
    const sense =
      askedSense(words[at]!, homograph.verbal) ??
      senseByRule(words, tags, at, homograph.verbal) ??
      classify(senseFeatures(words, tags, at, homograph));
    return homograph.senses[sense] ?? homograph.senses[0];
  };
}
