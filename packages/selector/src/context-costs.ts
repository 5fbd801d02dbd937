import {
  CONTEXT_SLOTS,
  type CostWeights,
  SLOT_VALUES,
  Slot,
  syllablePlaceOf,
  syntagmPlaceOf,
  wordPlaceOf,
} from "@syntagm/voice";
import { TABLE_SIZE } from "./kernels/kernels.ts";
import type { PhoneTable } from "./phone-table.ts";

/** The degrees of prominence on one scale. The step from unstressed to stressed is the one that changes a vowel. */
const PROMINENCE = [0, 0.7, 1, 1.25, 1.5];
/** A consonant takes less of its sound from its syllable's stress than a vowel does. */
const CONSONANT_PROMINENCE = 0.4;
/** The stretches of a syntagm on one scale. The last syllable, long and fading, is most unlike the rest. */
const STRETCH = [-0.2, 0, 0.3, 1.2];
const CODA = 2;
/** An onset where a coda is wanted makes a listener hear another syllable. The reverse costs 1. */
const ONSET_AS_CODA = 3;
/** A unit lacks the word's edge that is wanted, or has one that is not: on this half's side, and on the other's. */
const NEAR_EDGE = { missing: 2, extra: 1.2 };
const FAR_EDGE = { missing: 0.5, extra: 0.8 };

/**
 * The two halves of a phone have their own costs, since a listener finds where words part from the half at the edge. So
 * "warm towels" must not take its /t/ from the end of "it", nor "lay" the end of its vowel from "late".
 */
function placeInSyllableCost(wanted: number, found: number, half: number): number {
  const [a, b] = [syllablePlaceOf(wanted), syllablePlaceOf(found)];
  const [near, far] = half === 0 ? (["startsWord", "endsWord"] as const) : (["endsWord", "startsWord"] as const);
  const edgeCost = (edge: typeof near, costs: typeof NEAR_EDGE): number =>
    a[edge] === b[edge] ? 0 : a[edge] ? costs.missing : costs.extra;
  const partCost = a.part === b.part ? 0 : a.part === CODA ? ONSET_AS_CODA : 1;
  return partCost + edgeCost(near, NEAR_EDGE) + edgeCost(far, FAR_EDGE);
}

function placeInWordCost(wanted: number, found: number): number {
  const [a, b] = [wordPlaceOf(wanted), wordPlaceOf(found)];
  return (["functionWord", "firstSyllable", "lastSyllable"] as const).filter((flag) => a[flag] !== b[flag]).length;
}

/** How a syntagm ends shows only from its nucleus on. */
function placeInSyntagmCost(wanted: number, found: number): number {
  const [a, b] = [syntagmPlaceOf(wanted), syntagmPlaceOf(found)];
  const late = (Math.max(0, STRETCH[a.stretch]!) + Math.max(0, STRETCH[b.stretch]!)) / 2;
  return Math.abs(STRETCH[a.stretch]! - STRETCH[b.stretch]!) + Math.abs(a.ending - b.ending) * late * 0.6;
}

const PLACE_COSTS = {
  placeInSyllable: placeInSyllableCost,
  placeInWord: placeInWordCost,
  placeInSyntagm: placeInSyntagmCost,
};

/** The symbolic part of the target cost, as a table for each context slot that the kernel looks up. */
export class ContextCosts {
  /** The unweighted costs for each wanted place and half: at twice that place's index in the tables, plus the half. */
  private readonly placeRows = new Array<Float32Array | undefined>(2 * CONTEXT_SLOTS * TABLE_SIZE);

  constructor(
    private readonly tables: Float32Array,
    private readonly phones: PhoneTable,
  ) {}

  /** Sets the tables for one half of the target whose context starts at `at`. Half 0 must come first. */
  aim(contexts: Uint8Array, at: number, half: number, weights: CostWeights): void {
    const { tables } = this;
    this.setDistances(
      Slot.previous,
      contexts[at + Slot.previous]!,
      half === 0 ? weights.nearNeighbour : weights.farNeighbour,
    );
    this.setDistances(Slot.next, contexts[at + Slot.next]!, half === 0 ? weights.farNeighbour : weights.nearNeighbour);
    this.setPlace("placeInSyllable", contexts[at + Slot.placeInSyllable]!, weights.placeInSyllable, half);
    if (half === 1) return;

    const phone = contexts[at + Slot.phone]!;
    this.setDistances(Slot.phone, phone, weights.phone);
    const prominence = PROMINENCE[contexts[at + Slot.prominence]!]!;
    const weight = weights.prominence * (this.phones.classes[phone]!.manner === "vowel" ? 1 : CONSONANT_PROMINENCE);
    for (let found = 0; found < SLOT_VALUES.prominence; found++) {
      tables[Slot.prominence * TABLE_SIZE + found] = weight * Math.abs(prominence - PROMINENCE[found]!);
    }
    this.setPlace("placeInWord", contexts[at + Slot.placeInWord]!, weights.placeInWord);
    this.setPlace("placeInSyntagm", contexts[at + Slot.placeInSyntagm]!, weights.placeInSyntagm);
    for (let found = 0; found < SLOT_VALUES.misfit; found++)
      tables[Slot.misfit * TABLE_SIZE + found] = (weights.misfit * found) / 8;
    tables.fill(weights.word, Slot.word * TABLE_SIZE, (Slot.word + 1) * TABLE_SIZE);
    tables[Slot.word * TABLE_SIZE + contexts[at + Slot.word]!] = 0;
  }

  private setDistances(slot: number, wanted: number, weight: number): void {
    const row = this.phones.distances[wanted]!;
    for (let found = 0; found < row.length; found++) this.tables[slot * TABLE_SIZE + found] = weight * row[found]!;
  }

  private setPlace(name: keyof typeof PLACE_COSTS, wanted: number, weight: number, half = 0): void {
    const at = Slot[name] * TABLE_SIZE;
    const index = 2 * (at + wanted) + half;
    this.placeRows[index] ??= Float32Array.from({ length: SLOT_VALUES[name] }, (_, found) =>
      PLACE_COSTS[name](wanted, found, half),
    );
    const row = this.placeRows[index];
    for (let found = 0; found < row.length; found++) this.tables[at + found] = weight * row[found]!;
  }
}
