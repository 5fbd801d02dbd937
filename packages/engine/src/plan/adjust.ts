import {
  type Hertz,
  mapPhones,
  type Phone,
  type PlannedSentence,
  PROSODY_RANGES,
  phonesOf,
  type Sentence,
  type Word,
  type WordProsody,
  wordsOf,
} from "@syntagm/utterance";
import type { PlanOptions } from "../options.ts";
import { ratesOfSpans, withContours } from "./spans.ts";

/** No voice goes beyond these, however requests pile up. */
export const F0_RANGE: readonly [Hertz, Hertz] = [20, 2000];

const clamp = (value: number, [low, high]: readonly [number, number]): number => Math.max(low, Math.min(high, value));
const tenths = (value: number): number => Math.round(value * 10) / 10;

/** Adds the rate, pitch and volume of the whole text to what markup asked of each word. */
export function withOptions(sentence: Sentence, { rate = 1, pitch = 0, volume = 0 }: PlanOptions): Sentence {
  if (rate === 1 && pitch === 0 && volume === 0) return sentence;
  const adjust = (word: Word): Word => {
    const prosody: { -readonly [Name in keyof WordProsody]: WordProsody[Name] } = { ...word.prosody };
    if (rate !== 1) prosody.rate = clamp(rate * (prosody.rate ?? 1), PROSODY_RANGES.rate);
    if (pitch !== 0) prosody.pitch = clamp(pitch + (prosody.pitch ?? 0), PROSODY_RANGES.pitch);
    if (volume !== 0) prosody.volume = clamp(volume + (prosody.volume ?? 0), PROSODY_RANGES.volume);
    return { ...word, prosody };
  };
  return mapWords(sentence, adjust);
}

function mapWords<P extends Phone>(sentence: Sentence<P>, change: (word: Word<P>) => Word<P>): Sentence<P> {
  return {
    ...sentence,
    syntagms: sentence.syntagms.map((syntagm) => ({
      ...syntagm,
      groups: syntagm.groups.map((group) => ({ ...group, words: group.words.map(change) })),
    })),
  };
}

/** Applies each word's requests to what the models predicted. Pauses that `asked` had already fixed stay as they are. */
export function applyProsody(predicted: PlannedSentence, asked: Sentence, median: Hertz): PlannedSentence {
  if (!wordsOf(predicted).some((word) => word.prosody)) return predicted;
  const rates = ratesOfSpans(predicted, asked);
  const planned = mapWords(predicted, (word) =>
    rates.has(word) ? { ...word, prosody: { ...word.prosody, rate: rates.get(word)! } } : word,
  );
  const phones = phonesOf(planned);
  const adjusted = mapPhones(planned, (phone, index) => {
    const { rate = 1, pitch = 0, range = 1 } = phones[index]!.within.word.prosody ?? {};
    const f0 = phone.f0.map(({ at, hz }) => ({
      at,
      hz: tenths(clamp(median * (hz / median) ** range * 2 ** (pitch / 12), F0_RANGE)),
    }));
    return { ...phone, ms: tenths(phone.ms / rate), f0 };
  });
  const paused = {
    ...adjusted,
    syntagms: adjusted.syntagms.map((syntagm, index) => {
      if (asked.syntagms[index]!.pause !== undefined) return syntagm;
      const rate = syntagm.groups.at(-1)?.words.at(-1)?.prosody?.rate ?? 1;
      return { ...syntagm, pause: Math.round((syntagm.pause ?? 0) / rate) };
    }),
  };
  return withContours(paused, median);
}
