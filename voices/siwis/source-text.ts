import { translatedParagraphs } from "../teacher/translated-text.ts";

/** Violence, bodies and drugs, which a game about survival is full of, and its invented creatures. */
const UNWELCOME =
  /zombi|cadavr|\bsang|\btu(?:er|ez|é|e\b|ent\b)|meurtr|\bmort|suicid|tortur|vomi|viol(?:er|é|s?\b)|sex|\bnu[es]*\b|merd|putain|\bcon(?:s|ne|nard|nerie)?s?\b|\bcul\b|bordel|salop|\bchi[eé]r?\b|\bfout|encul|\bpute|bâtard|pisse|couill|drogu|cocaïn|héroïn|crack|cannab|cannibal|esclav|nazi|fusil|pistol|munition|calibre|cartouche|grenade|mitraill|\bmutant|mutag|bioniq|\bchair|entrailles|\bfœtus/i;
const PLAIN = /^[A-ZÀÇÉÊ][a-zàâçéèêëîïôùûœ ,'-]{8,150}[a-zàéû] ?[.?!]$/;

/** The sentences of a paragraph that are plainly written and fit to be recorded, with French spacing. */
export function plainSentences(paragraph: string): string[] {
  return paragraph
    .replace(/’/g, "'")
    .replace(/\s+/g, " ")
    .split(/(?<=[.?!]) /)
    .filter((sentence) => PLAIN.test(sentence) && !/ [-',]|[-'] /.test(sentence) && !UNWELCOME.test(sentence))
    .map((sentence) => sentence.replace(/ ?([?!])$/, " $1"));
}

/** The French of a game's descriptions and dialogue, and of a desktop's help. LICENSE, beside this file, gives their terms. */
export function sourceSentences(cache: string): string[] {
  return [...new Set(translatedParagraphs("fr", cache).flatMap(plainSentences))];
}
