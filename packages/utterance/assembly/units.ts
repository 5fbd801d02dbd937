export type Milliseconds = f64;
export type Hertz = f64;
export type Semitones = f64;
export type Decibels = f64;

/** The interval from `reference` up to `hz`. */
export function toSemitones(hz: Hertz, reference: Hertz): Semitones {
  return (12 / Math.LN2) * Math.log(hz / reference);
}

/** The factor by which an interval multiplies a frequency. */
export function ratioOf(interval: Semitones): f64 {
  return interval === 0 ? 1 : Math.exp(interval * (Math.LN2 / 12));
}

/** The factor by which a gain multiplies samples. */
export function amplitudeOf(gain: Decibels): f64 {
  return Math.exp(gain * (Math.LN10 / 20));
}

/** A ratio of powers as a level. */
export function toDecibels(power: f64): Decibels {
  return (10 / Math.LN10) * Math.log(power);
}

/** A value, but no further from 0 than `limit`. */
export function clamp(value: f64, limit: f64): f64 {
  return value > limit ? limit : value < -limit ? -limit : value;
}
