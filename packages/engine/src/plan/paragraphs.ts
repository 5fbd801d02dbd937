// What a sentence's place among the paragraphs does to its pitch.
import { mapPhones, type ParagraphPlace, type PlannedSentence, phonesOf, type Semitones } from "@syntagm/utterance";

/**
 * A reader starts a paragraph high and ends it low. These shift a sentence's two ends against the same sentence alone.
 * Each is the larger of the two English teachers' shifts in 16 paragraphs. Sentences in the middle had none.
 */
const PARAGRAPH_PITCH: Readonly<Record<ParagraphPlace, readonly [start: Semitones, end: Semitones]>> = {
  first: [0.4, 0],
  last: [0, -0.9],
};

/** Shifts a sentence's melody by its place in its paragraph, evenly from its first phone to its last. */
export function inParagraph(sentence: PlannedSentence): PlannedSentence {
  if (!sentence.place) return sentence;
  const [start, end] = PARAGRAPH_PITCH[sentence.place];
  const { length } = phonesOf(sentence);
  return mapPhones(sentence, (phone, index) => ({
    ...phone,
    f0: phone.f0.map(({ at, hz }) => {
      const shift = start + ((end - start) * (index + at)) / length;
      return { at, hz: Math.round(10 * hz * 2 ** (shift / 12)) / 10 };
    }),
  }));
}
