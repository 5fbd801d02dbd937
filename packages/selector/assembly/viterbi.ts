// The search: the cheapest path through a lattice with a step for each half-phone, among those that stay in the beam.
import { addressOf, newValues, Records, Values } from "../../simd/assembly/arrays";
import { releaseFrom } from "../../simd/assembly/memory";
import { Target } from "../../utterance/assembly/phrase";
import { Context } from "../../voice/assembly/context";
import { aimJoin, aimPhone, aimSound, joinDistance, soundCost } from "./acoustic-costs";
import { Candidate, continuationOf, POOL_ROOM, preselect } from "./candidates";
import { findCheapest, MOST_CHEAPEST } from "./cheapest";
import { aimContext, contextCost } from "./context-costs";
import { hasNetwork, predict } from "./network";
import { bases, PAUSE, sounds } from "./phones";
import { newShortlist, Shortlist } from "./shortlist";
import { Weights } from "./weights";

/** How many paths survive each step. */
const BEAM = 16;
/** A unit whose target cost is this far above the best, or a path this far behind, hardly ever wins. */
const TARGET_WINDOW: f32 = 4;
const PATH_WINDOW: f32 = 5;
/** A join where the voice runs on unbroken costs this many times one that noise or a closure hides. */
const SONORANT_JOIN: f32 = 3;
/** So high that a barred unit is chosen only where the voice has no other of its kind. */
const BARRED_COST: f32 = 100;

let firstBarred = 0;
let barredCount = 0;

function targetCost(candidate: Candidate): f32 {
  const cost = inline.always(contextCost(candidate.context)) + inline.always(soundCost(candidate));
  return <u32>(candidate.unit - firstBarred) < <u32>barredCount ? cost + BARRED_COST : cost;
}

/** Finds the units of a pool with the lowest target costs. */
function listCheapest(pool: Values<Candidate>, size: i32, cheapest: Shortlist): void {
  const costs = newValues<f32>(size + 4);
  const indices = newValues<i32>(size + MOST_CHEAPEST);
  for (let i = 0; i < size; i++) costs[i] = inline.always(targetCost(pool[i]));
  cheapest.count = findCheapest(costs, size, TARGET_WINDOW, indices);
  for (let i = 0; i < cheapest.count; i++) cheapest.choices[i].set(pool[indices[i]], costs[indices[i]], 0);
  releaseFrom(addressOf(costs));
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

/** For each path, the recorded continuation that it goes on to, if it has one. */
const continuations = changetype<Values<Candidate | null>>(memory.data(4 * BEAM, 16));

function isContinuation(candidate: Candidate): bool {
  const wanted = i32x4.splat(<i32>addressOf(candidate));
  let found = i32x4.splat(0);
  for (let i = 0; i < BEAM; i += 4) found = v128.or(found, i32x4.eq(wanted, v128.load(continuations.at(i))));
  return v128.any_true(found);
}

/** Finds the paths that survive a step inside unbroken speech. */
function advance(before: Shortlist, cheapest: Shortlist, phone: i32, penalty: f32, after: Shortlist): void {
  // These lie all over the memory. Fetched in one loop, they do not wait for one another.
  for (let i = 0; i < BEAM; i++) {
    const next = i < before.count ? continuationOf(before.choices[i].candidate) : null;
    continuations[i] = next && suits(next, phone) ? next : null;
  }
  // A recorded continuation gets a hearing even when its target cost is poor.
  for (let i = 0; i < before.count; i++) {
    const next = continuations[i];
    if (next) extend(before, next, targetCost(next), penalty, i, after);
  }
  for (let i = 0; i < cheapest.count; i++) {
    const choice = cheapest.choices[i];
    if (choice.cost + penalty >= after.limit) break;
    if (!isContinuation(choice.candidate)) extend(before, choice.candidate, choice.cost, penalty, -1, after);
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
  const cheapest = newShortlist(MOST_CHEAPEST, TARGET_WINDOW);
  const survivors = newValues<Shortlist>(2 * count);
  let prediction: Values<f32> | null = null;

  for (let step = 0; step < 2 * count; step++) {
    const half = step & 1;
    const wanted = contexts[step >> 1];
    const sound = sounds[wanted.phone];
    if (!half && hasNetwork()) {
      prediction = predict(inputs.from((step >> 1) * inputCount), inputCount);
      aimPhone(prediction);
    }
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
