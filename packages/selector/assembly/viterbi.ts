// The search: the cheapest path through a lattice with a step for each half-phone, among those that stay in the beam.
import { newValues, Records, Values } from "../../simd/assembly/arrays";
import { Target } from "../../utterance/assembly/phrase";
import { Context } from "../../voice/assembly/context";
import { aimJoin, aimSound, joinDistance, soundCost } from "./acoustic-costs";
import { Candidate, continuationOf, POOL_ROOM, preselect } from "./candidates";
import { aimContext, contextCost } from "./context-costs";
import { hasNetwork, predict } from "./network";
import { bases, PAUSE, sounds } from "./phones";
import { newShortlist, Shortlist } from "./shortlist";
import { Weights } from "./weights";

/** How many paths survive each step. */
const BEAM = 16;
/** How many units with the lowest target costs are tried against them, beside their recorded continuations. */
const SHORTLIST = 24;
/** A unit whose target cost is this far above the best, or a path this far behind, hardly ever wins. */
const TARGET_WINDOW: f32 = 4;
const PATH_WINDOW: f32 = 5;
/** A join where the voice runs on unbroken costs this many times one that noise or a closure hides. */
const SONORANT_JOIN: f32 = 3;
/** So high that a barred unit is chosen only where the voice has no other of its kind. */
const BARRED_COST: f32 = 100;

let firstBarred = 0;
let barredCount = 0;

function targetCost(candidate: Candidate, ofContext: f32): f32 {
  const cost = ofContext + soundCost(candidate);
  return <u32>(candidate.unit - firstBarred) < <u32>barredCount ? cost + BARRED_COST : cost;
}

/** Finds the units of a pool with the lowest target costs. Most are ruled out by their contexts alone. */
function listCheapest(pool: Values<Candidate>, size: i32, cheapest: Shortlist): void {
  cheapest.clear();
  cheapest.offer(pool[0], targetCost(pool[0], contextCost(pool[0].context)), 0);
  for (let i = 1; i < size; i++) {
    const candidate = pool[i];
    const ofContext = contextCost(candidate.context);
    if (ofContext >= cheapest.limit) continue;
    const cost = targetCost(candidate, ofContext);
    if (cost < cheapest.limit) cheapest.offer(candidate, cost, 0);
  }
}

/** Extends to a candidate the path that reaches it most cheaply. A recorded continuation joins for nothing. */
function extend(
  before: Shortlist,
  candidate: Candidate,
  own: f32,
  penalty: f32,
  continued: i32,
  after: Shortlist,
): void {
  // Costs count from the best path's, so that single precision lasts through a long sentence.
  const floor = before.choices[0].cost;
  let best = continued < 0 ? f32.POSITIVE_INFINITY : before.choices[continued].cost - floor;
  let back = max(0, continued);
  for (let i = 0; i < before.count; i++) {
    const path = before.choices[i];
    const least = path.cost - floor + penalty;
    if (least >= best || own + least >= after.limit) break;
    const cost = least + joinDistance(path.candidate, candidate);
    back = select(i, back, cost < best);
    best = select(cost, best, cost < best);
  }
  after.offer(candidate, own + best, back);
}

/** Whether a path can go on to its recorded continuation, where a phone is wanted. */
function suits(next: Candidate, phone: i32): bool {
  return next.half === 1 || bases[next.context.phone] === bases[phone];
}

function isContinuation(before: Shortlist, candidate: Candidate): bool {
  const earlier = candidate.unit - 1;
  let found = 0;
  for (let i = 0; i < before.count; i++) found |= i32(before.choices[i].candidate.unit === earlier);
  return found !== 0;
}

/** Finds the paths that survive a step inside unbroken speech. */
function advance(before: Shortlist, cheapest: Shortlist, phone: i32, penalty: f32, after: Shortlist): void {
  // A recorded continuation gets a hearing even when its target cost is poor.
  for (let i = 0; i < before.count; i++) {
    const next = continuationOf(before.choices[i].candidate);
    if (next && suits(next, phone))
      extend(before, next, targetCost(next, contextCost(next.context)), penalty, i, after);
  }
  for (let i = 0; i < cheapest.count; i++) {
    const choice = cheapest.choices[i];
    if (choice.cost + penalty >= after.limit) break;
    if (!isContinuation(before, choice.candidate) || !suits(choice.candidate, phone))
      extend(before, choice.candidate, choice.cost, penalty, -1, after);
  }
}

/**
 * Chooses two units for each of `count` targets. `inputs` lists `inputCount` of the network's inputs for each, and
 * `shares` says how much each cepstrum counts in a join. The units from `barredFrom` up to `barredTo` are avoided.
 */
export function search(
  count: i32,
  targets: Records<Target>,
  contexts: Records<Context>,
  inputs: Values<u16>,
  inputCount: i32,
  weights: Weights,
  shares: Values<f32>,
  samplesPerMs: f32,
  barredFrom: i32,
  barredTo: i32,
): Values<i32> {
  firstBarred = barredFrom;
  barredCount = barredTo - barredFrom;
  const pool = newValues<Candidate>(POOL_ROOM);
  const cheapest = newShortlist(SHORTLIST, TARGET_WINDOW);
  const survivors = newValues<Shortlist>(2 * count);
  let prediction: Values<f32> | null = null;

  for (let step = 0; step < 2 * count; step++) {
    const half = step & 1;
    const wanted = contexts[step >> 1];
    const sound = sounds[wanted.phone];
    if (!half && hasNetwork()) prediction = predict(inputs.from((step >> 1) * inputCount), inputCount);
    aimContext(wanted, half, weights);
    aimSound(targets[step >> 1], prediction, sound, half, weights, samplesPerMs);
    listCheapest(pool, preselect(wanted, half, pool), cheapest);

    const after = newShortlist(BEAM, PATH_WINDOW);
    survivors[step] = after;
    if (!half && wanted.previous === PAUSE) {
      // Across a pause any two units join freely, so all paths go on from the best.
      for (let i = 0; i < cheapest.count; i++) after.offer(cheapest.choices[i].candidate, cheapest.choices[i].cost, 0);
    } else {
      const soundBefore = half ? sound : sounds[wanted.previous];
      const penalty =
        weights.join * (soundBefore.sonorant && sound.sonorant ? SONORANT_JOIN : 1) +
        (half ? 0 : weights.joinBetweenPhones);
      aimJoin(prediction, soundBefore, sound, half, weights, shares);
      advance(survivors[step - 1], cheapest, wanted.phone, penalty, after);
    }
  }

  const units = newValues<i32>(2 * count);
  for (let step = 2 * count - 1, place = 0; step >= 0; step--) {
    const choice = survivors[step].choices[place];
    units[step] = choice.candidate.unit;
    place = choice.back;
  }
  return units;
}
