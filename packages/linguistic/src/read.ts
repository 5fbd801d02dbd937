import type { Passages } from "@syntagm/passages";
import type { Sentence } from "@syntagm/utterance";
import type { Language } from "./language.ts";
import { phrase } from "./phrase.ts";
import type { PhraseOptions, Reading, ReadOptions } from "./reading.ts";
import { segmentsOf } from "./segmenter.ts";
import { readSegment } from "./segments/analyze.ts";

/** Reads plain text or passages one sentence at a time, in time that is linear in their length. */
export function* readText(text: string | Passages, language: Language, options: ReadOptions = {}): Generator<Reading> {
  for (const segment of segmentsOf(text, language, options.onWarning ?? (() => {})))
    if (segment.tokens.length > 0) yield readSegment(segment, language, options);
}

/** The words and the phrases of a text, without its layout: `readText`, then `phrase`. */
export function* analyzeText(
  text: string | Passages,
  language: Language,
  options: ReadOptions & PhraseOptions = {},
): Generator<Sentence> {
  for (const reading of readText(text, language, options)) yield phrase(reading, language, options);
}
