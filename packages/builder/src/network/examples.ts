import {
  ACTIVE_INPUTS,
  CHANGES,
  FEATURE_SCALE,
  inputsOfPhone,
  LENGTH_MEANS_AT,
  MEANS,
  networkInputs,
  USUAL_HALF_MS,
} from "@syntagm/selector";
import { type Milliseconds, phonesOf } from "@syntagm/utterance";
import { FEATURES } from "@syntagm/voice";
import { annotationOf, type CutSentence } from "../units/cut-take.ts";
import { PointFeatures } from "../units/point-features.ts";
import { quantise } from "../units/quantise.ts";
import type { RecordedUnits } from "../units/recorded-units.ts";

/** The change at a cut point is measured between frames this far apart. */
const CHANGE_SPAN: Milliseconds = 10;

/** What the network learns from: a row for each recorded phone. */
export interface Examples {
  readonly count: number;
  /** How many inputs the network has, and how many of them are listed for each row. */
  readonly inputs: number;
  readonly activePerRow: number;
  readonly active: Uint16Array;
  /** For each row, `MEANS` observed values and then `CHANGES` observed changes. */
  readonly observed: Float32Array;
}

/** How many observed values a row has. */
export const OBSERVED = MEANS + CHANGES;

/** The usable phones of some sentences, as the network sees them. */
export function examplesOf(sentences: readonly CutSentence[], units: RecordedUnits): Examples {
  const { table, quantiser, sampleRate } = units;
  const measurer = new PointFeatures(sampleRate, units.medianHz);
  const perMs = sampleRate / 1000;
  const count = sentences.reduce((sum, { usable }) => sum + usable.reduce((total, one) => total + one, 0), 0);
  const observed = new Float32Array(count * OBSERVED);
  const model = units.sentences.find(({ usable }) => usable.length > 0)!;
  const { size: inputs } = networkInputs(phonesOf(annotationOf(model)), model.contexts, table);
  const active = new Uint16Array(count * ACTIVE_INPUTS);
  let row = 0;
  for (const sentence of sentences) {
    const { take, marks, cuts, contexts, features, usable } = sentence;
    const phones = phonesOf(annotationOf(sentence));
    const own = networkInputs(phones, contexts, table);
    const bytes = quantise(features, quantiser);
    const joinable = Array.from(cuts, (cut) => marks[cut]!).filter((_, i) => i % 3 < 2);
    const around = measurer.measure(
      take,
      joinable.flatMap((at) => [at - (CHANGE_SPAN / 2) * perMs, at + (CHANGE_SPAN / 2) * perMs]),
    );
    for (let phone = 0; phone < phones.length; phone++) {
      if (!usable[phone]) continue;
      active.set(inputsOfPhone(own, phone), row * ACTIVE_INPUTS);
      const at = row++ * OBSERVED;
      for (let d = 0; d < 3 * FEATURES; d++) observed[at + d] = bytes[3 * FEATURES * phone + d]! / FEATURE_SCALE;
      for (let half = 0; half < 2; half++) {
        const length = marks[cuts[3 * phone + half + 1]!]! - marks[cuts[3 * phone + half]!]!;
        observed[at + LENGTH_MEANS_AT + half] = Math.log(length / perMs / USUAL_HALF_MS);
        const before = 2 * (2 * phone + half) * FEATURES;
        for (let d = 0; d < FEATURES; d++) {
          observed[at + MEANS + half * FEATURES + d] =
            (around[before + FEATURES + d]! - around[before + d]!) / quantiser.steps[d]! / FEATURE_SCALE;
        }
      }
    }
  }
  return { count, inputs, activePerRow: ACTIVE_INPUTS, active, observed };
}
