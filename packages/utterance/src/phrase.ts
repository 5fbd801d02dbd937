import { endsSyntagm, type PhoneInContext } from "./context.ts";
import { melodyMatters } from "./salience.ts";
import type { PlannedPhone } from "./sentence.ts";
import { type Decibels, type Hertz, type Semitones, toSemitones } from "./units.ts";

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

/** A sentence's prosody as flat arrays, for the core. ../assembly/phrase.ts describes their records. */
export interface Phrase {
  readonly targets: Float64Array;
  readonly points: Float64Array;
}

/** How many numbers a target has, and where the end of its points is among them. */
const TARGET_FIELDS = 15;
const END_POINT_FIELD = 3;

/** The targets of a sentence's phones, with pitch counted from `median`. */
export function phraseOf(phones: readonly PhoneInContext<EditedPhone>[], median: Hertz): Phrase {
  const targets = new Float64Array(TARGET_FIELDS * phones.length);
  const points: number[] = [];
  let time = 0;
  let firstPoint = 0;
  let firstPhone = 0;
  let salient = false;
  for (let index = 0, at = 0; index < phones.length; index++) {
    const here = phones[index]!;
    const { ms, f0, level = Number.NEGATIVE_INFINITY, edit } = here.phone;
    const { syntagm, word } = here.within;
    const ends = endsSyntagm(here);
    if (here.phoneIndex === 0) salient = melodyMatters(here.within);
    for (const point of f0) points.push(time + point.at * ms, toSemitones(point.hz, median));
    targets[at++] = time;
    targets[at++] = ms;
    targets[at++] = firstPoint;
    targets[at++] = 0;
    targets[at++] = (ends && syntagm.pause) || (index === phones.length - 1 ? 0 : -1);
    targets[at++] = salient || edit?.exactPitch ? 1 : 0;
    targets[at++] = level;
    targets[at++] = word.prosody?.rate ?? 1;
    targets[at++] = word.prosody?.pitch ?? 0;
    targets[at++] = (word.prosody?.volume ?? 0) + (edit?.gain ?? 0);
    targets[at++] = edit?.stretch ?? 1;
    targets[at++] = edit?.shift ?? 0;
    targets[at++] = edit?.exactLength ? 1 : 0;
    targets[at++] = edit?.exactPitch ? 1 : 0;
    targets[at++] = edit?.exactLevel ? 1 : 0;
    time += ms;
    if (!ends) continue;
    firstPoint = points.length / 2;
    for (; firstPhone <= index; firstPhone++) targets[TARGET_FIELDS * firstPhone + END_POINT_FIELD] = firstPoint;
  }
  return { targets, points: new Float64Array(points) };
}
