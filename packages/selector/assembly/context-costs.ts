// The symbolic part of the target cost: how a unit's surroundings differ from the wanted ones.
import { Values } from "../../simd/assembly/arrays";
import { Context } from "../../voice/assembly/context";
import { distancesFrom, phoneCount, sounds } from "./phones";
import { Weights } from "./weights";

/** The degrees of prominence on one scale. The step from unstressed to stressed is the one that changes a vowel. */
const PROMINENCE: StaticArray<f32> = [0, 0.7, 1, 1.25, 1.5];
/** A consonant takes less of its sound from its syllable's stress than a vowel does. */
const CONSONANT_PROMINENCE: f32 = 0.4;
/** The stretches of a syntagm on one scale. The last syllable, long and fading, is most unlike the rest. */
const STRETCH: StaticArray<f32> = [-0.2, 0, 0.3, 1.2];
const CODA = 2;
const STARTS_WORD = 2;
const ENDS_WORD = 1;
/** An onset where a coda is wanted makes a listener hear another syllable. The reverse costs 1. */
const ONSET_AS_CODA: f32 = 3;
/** A unit lacks the word's edge that is wanted, or has one that is not: on this half's side, and on the other's. */
const NEAR_EDGE_MISSING: f32 = 2;
const NEAR_EDGE_EXTRA: f32 = 1.2;
const FAR_EDGE_MISSING: f32 = 0.5;
const FAR_EDGE_EXTRA: f32 = 0.8;
/** No slot for a place has more values. */
const PLACES = 12;

function edgeCost(wanted: i32, found: i32, edge: i32, missing: f32, extra: f32): f32 {
  return (wanted & edge) === (found & edge) ? 0 : wanted & edge ? missing : extra;
}

/**
 * The two halves of a phone have their own costs, since a listener finds where words part from the half at the edge. So
 * "warm towels" must not take its /t/ from the end of "it", nor "lay" the end of its vowel from "late".
 */
function placeInSyllableCost(wanted: i32, found: i32, half: i32): f32 {
  const partCost: f32 = wanted >> 2 === found >> 2 ? 0 : wanted >> 2 === CODA ? ONSET_AS_CODA : 1;
  return (
    partCost +
    edgeCost(wanted, found, half ? ENDS_WORD : STARTS_WORD, NEAR_EDGE_MISSING, NEAR_EDGE_EXTRA) +
    edgeCost(wanted, found, half ? STARTS_WORD : ENDS_WORD, FAR_EDGE_MISSING, FAR_EDGE_EXTRA)
  );
}

/** How a syntagm ends shows only from its nucleus on. */
function placeInSyntagmCost(wanted: i32, found: i32): f32 {
  const a = STRETCH[wanted & 3];
  const b = STRETCH[found & 3];
  const late = (max<f32>(0, a) + max<f32>(0, b)) / 2;
  return abs(a - b) + <f32>abs((wanted >> 2) - (found >> 2)) * late * 0.6;
}

// For each slot, the weighted cost of every value that a unit may have there.
const phoneCosts = changetype<Values<f32>>(memory.data(1040, 16));
const previousCosts = changetype<Values<f32>>(memory.data(1040, 16));
const nextCosts = changetype<Values<f32>>(memory.data(1040, 16));
const prominenceCosts = changetype<Values<f32>>(memory.data(4 * PLACES));
const syllableCosts = changetype<Values<f32>>(memory.data(4 * PLACES));
const wordPlaceCosts = changetype<Values<f32>>(memory.data(4 * PLACES));
const syntagmCosts = changetype<Values<f32>>(memory.data(4 * PLACES));
const wordCosts = changetype<Values<f32>>(memory.data(1024, 16));
const misfitCosts = changetype<Values<f32>>(memory.data(4 * 32));

function setDistances(costs: Values<f32>, wanted: i32, weight: f32): void {
  const away = distancesFrom(wanted);
  for (let found = 0; found < phoneCount; found += 4)
    v128.store(costs.at(found), f32x4.mul(v128.load(away.at(found)), f32x4.splat(weight)));
}

/** Sets the costs for one half of a target. Half 0 must come first. */
export function aimContext(wanted: Context, half: i32, weights: Weights): void {
  setDistances(previousCosts, wanted.previous, half ? weights.farNeighbour : weights.nearNeighbour);
  setDistances(nextCosts, wanted.next, half ? weights.nearNeighbour : weights.farNeighbour);
  for (let found = 0; found < PLACES; found++)
    syllableCosts[found] = weights.placeInSyllable * placeInSyllableCost(wanted.placeInSyllable, found, half);
  if (half) return;

  setDistances(phoneCosts, wanted.phone, weights.phone);
  const prominence = weights.prominence * (sounds[wanted.phone].vowel ? 1 : CONSONANT_PROMINENCE);
  for (let found = 0; found < PROMINENCE.length; found++)
    prominenceCosts[found] = prominence * abs(PROMINENCE[wanted.prominence] - PROMINENCE[found]);
  for (let found = 0; found < PLACES; found++) {
    // A place in a word is three flags, and each that differs costs the same.
    wordPlaceCosts[found] = weights.placeInWord * <f32>popcnt(<i32>wanted.placeInWord ^ found);
    syntagmCosts[found] = weights.placeInSyntagm * placeInSyntagmCost(wanted.placeInSyntagm, found);
  }
  for (let found = 0; found < 256; found += 4) v128.store(wordCosts.at(found), f32x4.splat(weights.word));
  wordCosts[wanted.word] = 0;
  for (let found = 0; found < 32; found++) misfitCosts[found] = (weights.misfit * <f32>found) / 8;
}

export function contextCost(found: Context): f32 {
  const phones = phoneCosts[found.phone] + previousCosts[found.previous] + nextCosts[found.next];
  const places =
    syllableCosts[found.placeInSyllable] + wordPlaceCosts[found.placeInWord] + syntagmCosts[found.placeInSyntagm];
  return phones + places + (prominenceCosts[found.prominence] + wordCosts[found.word] + misfitCosts[found.misfit]);
}
