// Voices that are broken on purpose, to show that the measures notice.
import type { Voice } from "@syntagm/voice";

/** The search no longer cares how units meet. */
export function withoutJoinCost(voice: Voice): Voice {
  const weights = Object.entries(voice.weights).map(([term, weight]) => [term, /^join/.test(term) ? 0 : weight]);
  return { ...voice, weights: Object.fromEntries(weights) };
}

/** Each recorded phone takes the label of another, so the search finds the wrong sounds. */
export function withShuffledUnits(voice: Voice): Voice {
  const { halves, contexts } = voice.inventory;
  const row = contexts.length / halves.length;
  const phones = [...halves.keys()].filter((unit) => halves[unit] === 0 && halves[unit + 1] === 1);
  const scatter = (unit: number): number => Math.imul(unit, 0x9e3779b1);
  const donors = phones.toSorted((a, b) => scatter(a) - scatter(b));
  const shuffled = contexts.slice();
  for (const [i, donor] of donors.entries())
    shuffled.set(contexts.subarray(donor * row, (donor + 2) * row), phones[i]! * row);
  return { ...voice, inventory: { ...voice.inventory, contexts: shuffled } };
}
