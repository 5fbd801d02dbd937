import type { Decibels } from "@syntagm/utterance";
import { meanPower } from "./measures.ts";
import type { Period } from "./periods.ts";
import type { PhoneRequest } from "./request.ts";

/** A period's share of the time goes with its phone's length to this power, so short phones are squeezed least. */
const EVENING = -0.5;
/** A change of level this large across a period is a burst or an onset. It gets this much extra time. */
const SHARP_CHANGE: Decibels = 8;
const SHARP_CHANGE_BONUS = 0.3;

/**
 * In fast speech, moves time to short sounds and onsets, which would otherwise be skipped whole. The total stays the
 * same. The faster the speech, the more is moved. Sparing stressed vowels instead costs words, since consonants pay for it.
 */
export function shareOutHurry(periods: readonly Period[], requests: readonly PhoneRequest[]): void {
  if (!requests.some(({ rate }) => rate > 1)) return;
  const lengths = new Float64Array(requests.length);
  for (const { unit, span } of periods) lengths[unit >> 1]! += span * requests[unit >> 1]!.rate;
  const meanLength = lengths.reduce((sum, length) => sum + length) / lengths.length;
  const levels = periods.map(({ audio, centre, after }) => 10 * Math.log10(meanPower(audio, centre, centre + after)));
  let total = 0;
  let weighted = 0;
  const weights = periods.map(({ unit, span }, i) => {
    const { rate } = requests[unit >> 1]!;
    if (rate <= 1) return 0;
    const change = Math.abs((levels[i + 1] ?? levels[i]!) - (levels[i - 1] ?? levels[i]!));
    const evening = (lengths[unit >> 1]! / meanLength) ** EVENING;
    const weight = (evening * (1 + SHARP_CHANGE_BONUS * Math.min(1, change / SHARP_CHANGE))) ** (1 - 1 / rate);
    total += span;
    weighted += span * weight;
    return weight;
  });
  periods.forEach((period, i) => {
    if (weights[i]! > 0) period.span *= (weights[i]! * total) / weighted;
  });
}
