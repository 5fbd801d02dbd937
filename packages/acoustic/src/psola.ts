import { addHalfFrame, copyPeriod } from "./overlap-add.ts";
import type { Frame, Period } from "./periods.ts";
import { type Signal, signalOf, silence } from "./work-area.ts";

/** The next recorded period is kept while it is within this share of a period of its due time, since any other is a small join. */
const ALLOWED_DRIFT = 0.7;
/** A window may reach this many periods before the next glottal pulse starts to leak through it. */
const WIDEST_WINDOW = 1.12;

/** Speech between two pauses. */
export interface Synthesis {
  readonly samples: Signal;
  /** Where the sound really ends. It is within a period of the last sample. */
  readonly end: number;
  /** The time and length, in samples, of each pitch period that was written, one pair after another. */
  readonly pulses: readonly number[];
}

const factorOf = ({ gain }: Period): number => Math.exp(gain * (Math.LN10 / 20));

/** Time-domain PSOLA. `closing` is the frame at the mark where the last period ends. Unchanged periods come out sample for sample. */
export function synthesizePeriods(periods: readonly Period[], closing: Period): Synthesis {
  const due = new Float64Array(periods.length + 1);
  for (let i = 0; i < periods.length; i++) due[i + 1] = due[i]! + periods[i]!.span;
  const samples = signalOf(silence(Math.max(1, Math.round(due[periods.length]!))));
  const pulses: number[] = [];

  let index = 0;
  let time = 0;
  let current = periods[0]!;
  let gain = factorOf(current);
  for (let written = 0; index < periods.length && time < samples.length; written++) {
    const step = current.step * Math.exp(-current.shift * (Math.LN2 / 12));
    const nextIndex = periodDue(due, index, time + step, step);
    let next = periods[nextIndex] ?? closing;
    if (nextIndex === index && !next.voiced) next = displaced(next, written);
    const nextTime = next.shift === 0 ? Math.max(Math.floor(time) + 1, Math.round(time + step)) : time + step;
    const nextGain = factorOf(next);
    const interval = nextTime - time;

    const unbroken = next.audio === current.audio && next.centre === current.centre + current.after;
    if (unbroken && interval === current.after && Number.isInteger(time) && !current.partner && !next.partner) {
      copyPeriod(samples, current, time, gain, nextGain);
    } else {
      const unrelated = !unbroken && !current.voiced && !next.voiced;
      addMixed(samples, current, time, interval, gain, unrelated);
      addMixed(samples, next, nextTime, -interval, nextGain, unrelated);
    }
    if (current.voiced) pulses.push(time, interval);
    index = nextIndex;
    time = nextTime;
    current = next;
    gain = nextGain;
  }
  return { samples, end: Math.min(samples.length, Math.ceil(time)), pulses };
}

function periodDue(due: Float64Array, index: number, time: number, step: number): number {
  if (Math.abs(due[index + 1]! - time) < ALLOWED_DRIFT * step) return index + 1;
  let nearest = index;
  while (nearest + 1 < due.length && due[nearest + 1]! - time < time - due[nearest]!) nearest++;
  return nearest;
}

/** Noise that repeats exactly turns into a buzz, so a repeat starts at a scattered place. The golden ratio scatters evenly. */
function displaced(period: Period, count: number): Period {
  const share = ((count * 0.618034) % 1) - 0.5;
  return { ...period, centre: period.centre + Math.round(1.5 * share * Math.min(period.before, period.after)) };
}

function addMixed(out: Signal, period: Period, time: number, interval: number, gain: number, unrelated: boolean): void {
  const { partner, voiced } = period;
  addHalfFrame(out, period, time, reachOf(period, interval, voiced), gain * (1 - (partner?.share ?? 0)), unrelated);
  if (partner)
    addHalfFrame(
      out,
      partner,
      time,
      reachOf(partner, interval, voiced),
      gain * partner.share * partner.gain,
      unrelated,
    );
}

function reachOf({ before, after }: Frame, interval: number, voiced: boolean): number {
  if (!voiced) return interval;
  return interval > 0 ? Math.min(interval, WIDEST_WINDOW * after) : Math.max(interval, -WIDEST_WINDOW * before);
}
