import type { PhoneInContext } from "./context.ts";
import { F0Curve } from "./f0-curve.ts";
import { melodyMatters } from "./salience.ts";
import type { PlannedPhone } from "./sentence.ts";
import type { Hertz, Milliseconds, Semitones } from "./units.ts";

/** What a unit is chosen for and fitted to. The rate and pitch that the user asked for are left out, since PSOLA adds them. */
export interface PhoneTarget {
  readonly ms: Milliseconds;
  /** Against the speaker's median, at a fraction of the phone. */
  readonly pitchAt: (fraction: number) => Semitones;
  /** Whether the plan must be followed closely here. */
  readonly salient: boolean;
}

/** The target of each of a sentence's phones. */
export function phoneTargets(phones: readonly PhoneInContext<PlannedPhone>[], median: Hertz): PhoneTarget[] {
  const curve = new F0Curve(phones, median);
  return phones.map(({ phone, within }, index) => {
    const { rate = 1, pitch = 0 } = within.word.prosody ?? {};
    return {
      ms: phone.ms * rate,
      pitchAt: (fraction) => curve.at(index, fraction) - pitch,
      salient: melodyMatters(within),
    };
  });
}
