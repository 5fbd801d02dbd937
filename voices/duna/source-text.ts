import { translatedParagraphs } from "../teacher/translated-text.ts";

/** Violence, bodies and drugs, which a game about survival is full of, and its invented creatures. */
const UNWELCOME =
  /zombi|hull[aá](?!m|d)|holttest|(?<!\p{L})(?:vér|öl[tnjd]|szar(?![vk]))|meg[ -]?öl|gyilk|halál|halott|meghal[tsnj]|kínz|hány(?:ás|inger)|szex|meztelen|basz|kurv|fasz|segg|picsa|geci|drog|kokain|heroin|marihu|kannibál|rabszolg|náci|pusk|pisztoly|fegyver|lőszer|lövedék|kaliber|töltény|gránát|mutá[nc]|mutag|bionik|zsiger|belez|negyedel|halt meg|ajzó|túladag|sebz/iu;
/** Only Hungarian letters, and no capital but the first: names and foreign words might be misread. */
const PLAIN = /^[A-PR-VZÁÉÍÓÖŐÚÜŰ](?:[a-pr-vzáéíóöőúüű]|(?<=[glnt])y|,? |-(?=e\b)){8,150}[.?!]$/i;

/** The sentences of a paragraph that are plainly written and fit to be recorded. */
export function plainSentences(paragraph: string): string[] {
  return paragraph
    .replace(/\s+/g, " ")
    .split(/(?<=[.?!]) /)
    .filter((line) => PLAIN.test(line) && /^\p{Lu}\P{Lu}+\p{Ll}.$/u.test(line) && !UNWELCOME.test(line));
}

/** Sentences to choose the script from. LICENSE, beside this file, credits them. */
export function sourceSentences(cache: string): string[] {
  return [...new Set(translatedParagraphs("hu", cache).flatMap(plainSentences))];
}
