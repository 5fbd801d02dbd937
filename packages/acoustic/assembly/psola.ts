// Time-domain pitch-synchronous overlap-add. Unchanged periods come out sample for sample.
import { addressOf, newRecords, newValues, Values } from "../../simd/assembly/arrays";
import { amplitudeOf, ratioOf } from "../../utterance/assembly/units";
import { Signal } from "../../voice/assembly/recordings";
import { addHalfFrame, copyPeriod } from "./overlap-add";
import { Frame, Period, Periods } from "./periods";

/** Hears of the time and length, in samples, of each pitch period that is written. */
declare function onPulse(time: f64, length: f64): void;

/** The next recorded period is kept while it is within this share of a period of its due time, since any other is a small join. */
const ALLOWED_DRIFT = 0.7;
/** A window may reach this many periods before the next glottal pulse starts to leak through it. */
const WIDEST_WINDOW = 1.12;

/**
 * Writes the periods into silence, and returns where the sound really ends, which is within a period of the last
 * sample. Unless `traceFrom` is negative, each pulse is reported, with that added to its time.
 */
export function synthesizePeriods(periods: Periods, out: Signal, traceFrom: i32): i32 {
  const due = newValues<f64>(periods.count + 1);
  due[0] = 0;
  for (let i = 0; i < periods.count; i++) due[i + 1] = due[i] + periods[i].span;
  const spares = newRecords<Period>(2);

  let index = 0;
  let time = 0.0;
  let current = periods[0];
  let gain = amplitudeOf(current.gain);
  for (let written = 0; index < periods.count && time < out.length; written++) {
    const step = current.step * ratioOf(-current.shift);
    const nextIndex = periodDue(due, periods.count, index, time + step, step);
    let next = periods[nextIndex];
    if (nextIndex === index && !next.voiced) next = displaced(next, written, spares[written & 1]);
    const nextTime = next.shift === 0 ? max(Math.floor(time) + 1, Math.round(time + step)) : time + step;
    const nextGain = next.gain === current.gain ? gain : amplitudeOf(next.gain);
    const interval = nextTime - time;

    const unbroken = next.audio === current.audio && next.centre === current.centre + current.after;
    if (unbroken && interval === current.after && time === Math.floor(time) && !current.partner && !next.partner) {
      copyPeriod(out, current, <i32>time, gain, nextGain);
    } else {
      const unrelated = !unbroken && !current.voiced && !next.voiced;
      addMixed(out, current, time, interval, gain, unrelated);
      addMixed(out, next, nextTime, -interval, nextGain, unrelated);
    }
    if (current.voiced && traceFrom >= 0) onPulse(time + traceFrom, interval);
    index = nextIndex;
    time = nextTime;
    current = next;
    gain = nextGain;
  }
  return min(out.length, <i32>Math.ceil(time));
}

function periodDue(due: Values<f64>, count: i32, index: i32, time: f64, step: f64): i32 {
  if (abs(due[index + 1] - time) < ALLOWED_DRIFT * step) return index + 1;
  let nearest = index;
  while (nearest < count && due[nearest + 1] - time < time - due[nearest]) nearest++;
  return nearest;
}

/** Noise that repeats exactly turns into a buzz, so a repeat starts at a scattered place. The golden ratio scatters evenly. */
function displaced(period: Period, count: i32, copy: Period): Period {
  const turns = 0.618034 * count;
  memory.copy(addressOf(copy), addressOf(period), offsetof<Period>());
  copy.centre += <i32>Math.round(1.5 * (turns - Math.floor(turns) - 0.5) * min(period.before, period.after));
  return copy;
}

function addMixed(out: Signal, period: Period, time: f64, interval: f64, gain: f64, unrelated: bool): void {
  const partner = period.partner;
  const share = partner ? partner.share : 0;
  addHalfFrame(out, period, time, reachOf(period, interval, period.voiced), gain * (1 - share), unrelated);
  if (partner)
    addHalfFrame(out, partner, time, reachOf(partner, interval, period.voiced), gain * share * partner.gain, unrelated);
}

function reachOf(frame: Frame, interval: f64, voiced: bool): f64 {
  if (!voiced) return interval;
  return interval > 0 ? min(interval, WIDEST_WINDOW * frame.after) : max(interval, -WIDEST_WINDOW * frame.before);
}
