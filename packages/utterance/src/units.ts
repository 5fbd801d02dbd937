/** A length of time in seconds. */
export type Seconds = number;
/** A length of time in milliseconds. */
export type Milliseconds = number;
/** A frequency in hertz. */
export type Hertz = number;
/** A pitch interval; twelve make an octave. */
export type Semitones = number;
/** A ratio of levels in decibels. */
export type Decibels = number;

/** The interval from `reference` up to `hz`. */
export function toSemitones(hz: Hertz, reference: Hertz): Semitones {
  return 12 * Math.log2(hz / reference);
}

/** The frequency that lies `semitones` above `reference`. */
export function fromSemitones(semitones: Semitones, reference: Hertz): Hertz {
  return reference * 2 ** (semitones / 12);
}

/** A time as subtitles, chapter marks and SMIL write it: `01:02:03.456`. */
export function clockTime(time: Seconds): string {
  const ms = Math.round(1000 * time);
  return String(Math.floor(ms / 3_600_000)).padStart(2, "0") + new Date(ms).toISOString().slice(13, -1);
}
