import type { PartOfSpeech } from "@syntagm/utterance";
import { guessPartOfSpeech } from "../tagger.ts";
import type { Dictionary } from "./dictionary.ts";

// The dictionary gives no parts of speech, but it shows which other forms a word has.

/** Whether a word is a form of an adjective with a hard stem. */
export function isAdjective(dictionary: Dictionary, word: string): boolean {
  const stem = word.replace(/(?:о(?:го|му|[їю])|[иі](?:й|ми?|х)|[аеіу])$/, "");
  return stem !== word && dictionary.hasCommon(`${stem}ий`) && dictionary.hasCommon(`${stem}ого`);
}

function isVerb(dictionary: Dictionary, word: string): boolean {
  if (/..(?:вши|[аяую]чи)(?:сь|ся)?$/.test(word)) return true;
  const stem = /^(.+)л[аио]$/.exec(word)?.[1];
  return stem !== undefined && (dictionary.hasCommon(`${stem}ти`) || dictionary.hasCommon(`${stem}нути`));
}

/** A word's part of speech, surer than its ending alone can tell. */
export function kindOf(dictionary: Dictionary, word: string): PartOfSpeech {
  const guess = guessPartOfSpeech(word);
  if (guess !== "NOUN" && guess !== "ADJ") return guess;
  if (isVerb(dictionary, word)) return "VERB";
  return isAdjective(dictionary, word) || dictionary.hasCommon(word.replace(/н[іяює]й?$|$/, "нього")) ? "ADJ" : "NOUN";
}
