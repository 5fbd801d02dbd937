import { CEPSTRA, CONTEXT_SLOTS, FEATURES, type Inventory, NO_UNIT } from "@syntagm/voice";
import { audioOf, type Fragment, marksOf, PACKET } from "./fragments.ts";
import { quantise, STORED_GRAIN } from "./quantise.ts";
import type { RecordedUnits } from "./recorded-units.ts";

/** How many points a fragment has: two for each phone, and its end. */
export const pointsIn = ({ first, end }: Fragment): number => 2 * (end - first) + 1;

/** Lays fragments end to end, as `encodeFragments` lays their audio. */
export function assembleInventory(fragments: readonly Fragment[], units: RecordedUnits): Inventory {
  const { symbols, medianHz, quantiser, sampleRate } = units;
  const points = fragments.reduce((sum, fragment) => sum + pointsIn(fragment), 0);
  const fragmentMarks = new Int32Array(fragments.length + 1);
  fragments.forEach((fragment, i) => {
    const [first, last] = marksOf(fragment);
    fragmentMarks[i + 1] = fragmentMarks[i]! + last + 1 - first;
  });
  const inventory: Inventory = {
    symbols,
    medianHz,
    cepstrumSteps: quantiser.steps.slice(0, CEPSTRA),
    halves: new Uint8Array(points),
    contexts: new Uint8Array(points * CONTEXT_SLOTS),
    features: new Int8Array(points * FEATURES),
    pointMarks: new Int32Array(points),
    marks: new Int32Array(fragmentMarks.at(-1)!),
    voiced: new Uint8Array(fragmentMarks.at(-1)!),
    fragmentMarks,
  };

  let point = 0;
  let position = 0;
  fragments.forEach((fragment, i) => {
    const { sentence, first, end } = fragment;
    const [firstMark, lastMark] = marksOf(fragment);
    const { start, packets } = audioOf(fragment, sampleRate);
    const markOffset = fragmentMarks[i]! - firstMark;
    for (let mark = firstMark; mark <= lastMark; mark++)
      inventory.marks[mark + markOffset] = sentence.marks[mark]! - start + position;
    inventory.voiced.set(sentence.voiced.subarray(firstMark, lastMark), fragmentMarks[i]);
    position += (packets * PACKET * sampleRate) / 1000;

    const features = quantise(
      sentence.features.subarray(3 * first * FEATURES, 3 * end * FEATURES),
      quantiser,
      STORED_GRAIN,
    );
    for (let phone = first; phone < end; phone++) {
      const from = 3 * (phone - first) * FEATURES;
      inventory.features.set(features.subarray(from, from + 3 * FEATURES), point * FEATURES);
      for (let half = 0; half < 2; half++, point++) {
        inventory.halves[point] = half;
        inventory.pointMarks[point] = sentence.cuts[3 * phone + half]! + markOffset;
        inventory.contexts.set(
          sentence.contexts.subarray(phone * CONTEXT_SLOTS, (phone + 1) * CONTEXT_SLOTS),
          point * CONTEXT_SLOTS,
        );
      }
    }
    inventory.halves[point] = NO_UNIT;
    inventory.pointMarks[point++] = sentence.cuts[3 * end - 1]! + markOffset;
  });
  return inventory;
}
