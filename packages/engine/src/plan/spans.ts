// What markup asked of several words together: a length, or a contour.
import {
  contourAt,
  type Hertz,
  type Milliseconds,
  mapPhones,
  type PlannedPhone,
  type PlannedSentence,
  PROSODY_RANGES,
  type ProsodySpan,
  type Sentence,
  type Word,
  wordsOf,
} from "@syntagm/utterance";

/** A word with the pause after it. */
interface Spoken {
  readonly word: Word<PlannedPhone>;
  readonly phones: readonly PlannedPhone[];
  readonly pause: Milliseconds;
  readonly syntagm: number;
}

const total = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);
const lengthOf = ({ phones, pause }: Spoken): Milliseconds => total(phones.map(({ ms }) => ms)) + pause;

/** The words of each span. The pause after its last word is not part of it. */
function spansIn(sentence: PlannedSentence): { span: ProsodySpan; words: Spoken[] }[] {
  const spans: { span: ProsodySpan; words: Spoken[] }[] = [];
  let last: ProsodySpan | undefined;
  sentence.syntagms.forEach(({ groups, pause = 0 }, syntagm) => {
    const words = groups.flatMap((group) => group.words);
    for (const word of words) {
      const span = word.prosody?.span;
      if (span && span.id !== last?.id) spans.push({ span, words: [] });
      const phones = word.syllables.flatMap((syllable) => syllable.phones);
      if (span) spans.at(-1)!.words.push({ word, phones, pause: word === words.at(-1) ? pause : 0, syntagm });
      last = span;
    }
  });
  return spans.map(({ span, words }) => ({ span, words: words.with(-1, { ...words.at(-1)!, pause: 0 }) }));
}

/** The rate that gives each word of a span with a length its share. Pauses that `asked` had fixed do not stretch. */
export function ratesOfSpans(planned: PlannedSentence, asked: Sentence): Map<Word, number> {
  const [slowest, fastest] = PROSODY_RANGES.rate;
  const rates = new Map<Word, number>();
  for (const { span, words } of spansIn(planned)) {
    if (span.ms === undefined) continue;
    const fixed = total(words.map(({ pause, syntagm }) => (asked.syntagms[syntagm]!.pause === undefined ? 0 : pause)));
    const rate = (total(words.map(lengthOf)) - fixed) / Math.max(1, span.ms - fixed);
    for (const { word } of words) rates.set(word, Math.max(slowest, Math.min(fastest, Math.round(1000 * rate) / 1000)));
  }
  return rates;
}

/** Lays each span's contour over its phones, in place of the predicted F0. */
export function withContours(sentence: PlannedSentence, median: Hertz): PlannedSentence {
  if (!wordsOf(sentence).some((word) => word.prosody?.span?.contour)) return sentence;
  const [lowest, highest] = PROSODY_RANGES.pitch;
  const targets = new Map<PlannedPhone, PlannedPhone["f0"]>();
  for (const { span, words } of spansIn(sentence)) {
    const { contour } = span;
    if (!contour) continue;
    const length = total(words.map(lengthOf));
    let time = 0;
    for (const { word, phones, pause } of words) {
      for (const phone of phones) {
        const [from, to] = [time / length, (time + phone.ms) / length];
        const places = [from, ...contour.map(({ at }) => at).filter((at) => at > from && at < to), to];
        const shift = (place: number): number => contourAt(contour, place) + (word.prosody?.pitch ?? 0);
        const f0 = places.map((place) => ({
          at: Math.round((100 * (place - from)) / (to - from)) / 100,
          hz: Math.round(10 * median * 2 ** (Math.max(lowest, Math.min(highest, shift(place))) / 12)) / 10,
        }));
        targets.set(phone, f0);
        time += phone.ms;
      }
      time += pause;
    }
  }
  return mapPhones(sentence, (phone) => ({ ...phone, f0: targets.get(phone) ?? phone.f0 }));
}
