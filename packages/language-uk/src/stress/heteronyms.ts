import { feature, hashText, oneOf, type Token } from "@syntagm/linguistic";
import { isPaucal, isPreposition, isSubject, takesGenitive } from "../function-words.ts";
import { guessPartOfSpeech } from "../tagger.ts";
import { type Dictionary, Form, type Stressing } from "./dictionary.ts";
import type { Choices } from "./ranker.ts";
import { kindOf } from "./word-kinds.ts";

const isQuantity = oneOf(
  "немає нема багато мало замало забагато бракує трохи більше менше кілька скільки стільки досить немало чимало пів склянку",
);

/** What the word before says about this one's case or kind, as forms that fit. */
export function expectedForms(dictionary: Dictionary, tokens: readonly Token[], index: number): number {
  const before = tokens[index - 1];
  if (!before || before.punctuation) return 0;
  const previous = before.text;
  if (tokens[index - 2]?.text === "не" && /^(?:ма(?:в|л[аои]|ю|є|єш|ємо|єте|ють)|було|буде)$/.test(previous))
    return Form.genitive;
  if (/^(?:у|в)$/.test(previous) && tokens[index]!.text.endsWith("и") && tokens[index - 2]?.text === "як")
    return Form.genitive;
  if (isPaucal(previous)) return Form.genitive;
  if (takesGenitive(previous) || isQuantity(previous)) return Form.genitive | Form.pluralGenitive;
  if (/^(?:у|в|на|при|по)$/.test(previous) && /[ії]$/.test(tokens[index]!.text)) return Form.locative;
  // "На краю́" is a locative, unless the word can be a feminine accusative, as in "на го́ру".
  const isLocative = (word: string) =>
    /[ую]$/.test(word) && !dictionary.hasCommon(`${word.slice(0, -1)}${word.endsWith("у") ? "ою" : "ею"}`);
  if (/^(?:у|в|на)$/.test(previous) && isLocative(tokens[index]!.text)) return Form.locative;
  if (/..(?:ому|ій)$/.test(previous) && /[іїую]$/.test(tokens[index]!.text)) return Form.locative;
  if (/..ий$|^(?:той|цей|наш|ваш|весь|кожен|один|(?:м|тв|св)ій)$/.test(previous)) return Form.singular;
  if (isPreposition(previous)) return Form.singular | Form.plural | Form.locative | Form.otherCase;
  if (isSubject(previous) || previous === "не") return Form.verb;
  if (/(?:ої|ієї|оєї|ого|ьої)$/.test(previous) && previous !== "мої" && !/^(?:його|[ст]вої)$/.test(previous))
    return Form.genitive;
  const kind = kindOf(dictionary, previous);
  if (/[ії]$/.test(previous) && (kind === "ADJ" || kind === "DET")) return Form.plural;
  if (kind !== "NOUN") return 0;
  // A phrase with a preposition seldom goes on to one of a pair: "відставив від тулуба ру́ки", but "рух руки́".
  const closesPhrase = [2, 3].some((back) => isPreposition(tokens[index - back]?.text));
  return isPaired(tokens[index]!.text) && (closesPhrase || isPaired(previous)) ? Form.plural : Form.genitive;
}

const isPaired = oneOf("руки ноги губи щоки брови стопи крила сльози");

/** Nouns that are seldom plural, so that after a verb they mean "some": випив води́. */
const isMass = oneOf(
  "води хліба трави тепла вина землі війни душі серця моря тіла житла весни ваги рідини голови зерна",
);

/** What a word's place suggests when the word before says nothing: a subject or an object is not in the genitive. */
export function weaklyExpectedForms(dictionary: Dictionary, tokens: readonly Token[], index: number): number {
  if (isMass(tokens[index]!.text)) return 0;
  const before = tokens[index - 1];
  if (!before || /[.!?…—:]/.test(before.punctuation)) return Form.plural;
  if (before.punctuation) return 0;
  const negated = tokens.slice(Math.max(0, index - 3), index).some(({ text }) => text === "не" || text === "ні");
  if (negated) return 0;
  return ["VERB", "AUX", "SCONJ", "PRON", "ADV"].includes(kindOf(dictionary, before.text)) ? Form.plural : 0;
}

/** What speaks for each stressing of a word in its sentence: the word's own habit, and its forms against the context. */
export function heteronymChoices(
  dictionary: Dictionary,
  tokens: readonly Token[],
  index: number,
  stressings: readonly Stressing[],
): Choices {
  const { text, written, punctuation } = tokens[index]!;
  const before = tokens[index - 1];
  const previous = before && !before.punctuation ? before.text : "";
  const next = punctuation ? "" : (tokens[index + 1]?.text ?? "");
  const capital = /^\p{Lu}/u.test(written) ? (before && !/[.!?—:«]/.test(before.punctuation) ? 2 : 1) : 0;
  const expected = expectedForms(dictionary, tokens, index);
  const context = [
    0,
    capital,
    expected,
    hashText(previous),
    hashText(previous.slice(-2)),
    hashText(previous && guessPartOfSpeech(previous)),
    hashText(next && guessPartOfSpeech(next)),
    hashText(text.slice(-2)),
  ];
  return stressings.map(({ syllable, forms }, rank) => {
    const own = feature(0, hashText(text), syllable);
    const features = [
      own,
      feature(1, own),
      feature(2, own, expected),
      feature(3, forms),
      feature(4, rank, forms & Form.free),
    ];
    features.push(feature(5, own, context[3]), feature(6, own, context[6]), feature(7, own, capital));
    // Three copies, so that agreement is learnt faster than the accidents of a small corpus.
    if (forms & expected) features.push(feature(8), feature(9), feature(10));
    for (const form of Object.values(Form)) {
      if (forms & form) features.push(...context.map((value, template) => feature(11 + template, form, value)));
    }
    return features;
  });
}
