import { newValues, newZeros, Records } from "../../simd/assembly/arrays";
import { Target } from "../../utterance/assembly/phrase";
import { Decibels, toDecibels } from "../../utterance/assembly/units";
import { Periods } from "./periods";

/** A change of level this large across a period is a burst or an onset. It gets this much extra time. */
const SHARP_CHANGE: Decibels = 8;
const SHARP_CHANGE_BONUS = 0.3;

function recordedSpan(periods: Periods, targets: Records<Target>, phone: i32): f64 {
  return periods.spanOf(periods.startOf(phone), periods.startOf(phone + 1)) * targets[phone].rate;
}

/**
 * In fast speech, moves time to short sounds and onsets, which would otherwise be skipped whole. The total stays the
 * same. The faster the speech, the more is moved. Sparing stressed vowels instead costs words, since consonants pay for it.
 */
export function shareOutHurry(periods: Periods, targets: Records<Target>): void {
  let fastest = 0.0;
  for (let phone = 0; phone < periods.phones; phone++) fastest = max(fastest, targets[phone].rate);
  if (fastest <= 1) return;
  let meanLength = 0.0;
  for (let phone = 0; phone < periods.phones; phone++)
    meanLength += recordedSpan(periods, targets, phone) / periods.phones;
  const levels = newValues<Decibels>(periods.count);
  for (let i = 0; i < periods.count; i++) levels[i] = toDecibels(periods[i].power);

  const weights = newZeros<f64>(periods.count);
  let total = 0.0;
  let weighted = 0.0;
  for (let phone = 0; phone < periods.phones; phone++) {
    const target = targets[phone];
    if (target.rate <= 1 || target.exactLength) continue;
    // Short phones are squeezed least.
    const evening = sqrt(meanLength / recordedSpan(periods, targets, phone));
    for (let i = periods.startOf(phone); i < periods.startOf(phone + 1); i++) {
      const change = abs(levels[min(i + 1, periods.count - 1)] - levels[max(i - 1, 0)]);
      const share = evening * (1 + SHARP_CHANGE_BONUS * min(1.0, change / SHARP_CHANGE));
      weights[i] = Math.exp(Math.log(share) * (1 - 1 / target.rate));
      total += periods[i].span;
      weighted += periods[i].span * weights[i];
    }
  }
  for (let i = 0; i < periods.count; i++) if (weights[i] > 0) periods[i].span *= (weights[i] * total) / weighted;
}
