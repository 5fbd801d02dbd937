import type { PhoneInContext } from "./context.ts";
import { F0Curve } from "./f0-curve.ts";
import { melodyMatters } from "./salience.ts";
import type { PlannedPhone } from "./sentence.ts";
import type { Decibels, Hertz, Milliseconds, Semitones } from "./units.ts";

/** How a phone of a plan was edited. */
export interface PhoneEdit {
  /** Changes to make to the sound that the phone's values give. */
  readonly stretch: number;
  readonly shift: Semitones;
  readonly gain: Decibels;
  /** Values that must be met, however far the recording is from them. */
  readonly exactLength: boolean;
  readonly exactPitch: boolean;
  readonly exactLevel: boolean;
}

/** A phone on its way from a plan to sound. */
export interface EditedPhone extends PlannedPhone {
  readonly edit?: PhoneEdit | undefined;
}

/** What a unit is chosen for and fitted to. The rate and pitch that the user asked for are left out, since PSOLA adds them. */
export interface PhoneTarget {
  readonly ms: Milliseconds;
  /** Against the speaker's median, at a fraction of the phone. */
  readonly pitchAt: (fraction: number) => Semitones;
  /** Whether the plan must be followed closely here. */
  readonly salient: boolean;
  readonly edit?: PhoneEdit | undefined;
}

/** The target of each of a sentence's phones. */
export function phoneTargets(phones: readonly PhoneInContext<EditedPhone>[], median: Hertz): PhoneTarget[] {
  const curve = new F0Curve(phones, median);
  return phones.map(({ phone, within }, index) => {
    const { rate = 1, pitch = 0 } = within.word.prosody ?? {};
    return {
      ms: phone.ms * rate,
      pitchAt: (fraction) => curve.at(index, fraction) - pitch,
      salient: phone.edit?.exactPitch || melodyMatters(within),
      edit: phone.edit,
    };
  });
}
