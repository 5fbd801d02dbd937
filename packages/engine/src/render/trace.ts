import type { Rendering } from "@syntagm/acoustic";
import { type Hertz, type PlannedSentence, phonesOf, type Seconds } from "@syntagm/utterance";
import type { PhoneTiming } from "./timings.ts";

/** Half of a phone, as it was taken from the recordings. */
export interface UnitTiming extends Omit<PhoneTiming, "viseme"> {
  /** Whether a join comes before it: it follows neither a pause nor its recorded predecessor. */
  readonly joined: boolean;
}

/** The F0 of one pitch period of the audio. */
export interface PitchPoint {
  readonly time: Seconds;
  readonly hz: Hertz;
}

/** How the audio was made. */
export interface Trace {
  readonly units: readonly UnitTiming[];
  readonly f0: readonly PitchPoint[];
}

/** The trace of a rendered sentence. */
export function traceOf(
  sentence: PlannedSentence,
  units: Int32Array,
  { starts, ends, pulses }: Rendering,
  sampleRate: Hertz,
): Trace {
  const phones = phonesOf(sentence);
  const f0: PitchPoint[] = [];
  for (let i = 0; i < pulses.length; i += 2)
    f0.push({ time: (pulses[i]! + pulses[i + 1]! / 2) / sampleRate, hz: sampleRate / pulses[i + 1]! });
  return {
    f0,
    units: Array.from(units, (unit, i) => ({
      symbol: phones[i >> 1]!.phone.symbol,
      startTime: starts[i]! / sampleRate,
      endTime: ends[i]! / sampleRate,
      joined: starts[i] === ends[i - 1] && unit !== units[i - 1]! + 1,
    })),
  };
}
