// Preselection: the units worth costing for a half-phone and the neighbour on that half's side.
import { addressOf, newRecords, newValues, newZeros, Records, unset, Values } from "../../simd/assembly/arrays";
import { Context } from "../../voice/assembly/context";
import { FEATURES, NO_UNIT } from "../../voice/src/constants";
import { bases, distancesFrom, phoneCount } from "./phones";

/** A diphone with fewer units than this borrows from the most similar ones, so that the costs have something to choose from. */
const ENOUGH_CANDIDATES = 60;
/** A phone with fewer units than this borrows from the most similar phones too. */
const ENOUGH_OF_A_PHONE = 3;
/** At most this many units of one diphone are costed, which bounds the time of a step. */
const MOST_CANDIDATES = 2000;
/** The most that `preselect` can list. */
export const POOL_ROOM = MOST_CANDIDATES + 2 * ENOUGH_CANDIDATES;
/** A log length is held in 16 bits, with this many steps to 1. */
const LOG_STEPS: f32 = 4096;

/** All that the search reads of a unit, in one place. The units of a diphone lie together, so they are read in one sweep. */
@unmanaged
export class Candidate {
  /** The features at its two cut points. */
  start: v128;
  end: v128;
  /** A `Context` starts here. */
  contextBytes: u64;
  lastContextByte: u8;
  half: u8;
  private fineLogLength: u16;
  unit: i32;

  /** The logarithm of its length in samples. */
  get logLength(): f32 {
    return <f32>this.fineLogLength * (1 / LOG_STEPS);
  }

  set logLength(value: f32) {
    this.fineLogLength = <u16>(value * LOG_STEPS + 0.5);
  }

  get context(): Context {
    return changetype<Context>(changetype<usize>(this) + offsetof<Candidate>("contextBytes"));
  }
}

/** In order of phone, half and neighbour, all by base. */
let candidates = unset<Records<Candidate>>();
/** Where each diphone's units start among them. */
let starts = unset<Values<i32>>();
/** The candidate that starts at each point, if any does. */
let ofPoints = unset<Values<Candidate | null>>();
/** For each phone, all the bases, nearest first. */
let nearest = unset<Values<u8>>();
let baseCount = 0;

function keyOf(phone: i32, half: i32, neighbour: i32): i32 {
  return (2 * phone + half) * phoneCount + neighbour;
}

function keyOfUnit(context: Context, half: i32): i32 {
  return keyOf(bases[context.phone], half, bases[half ? context.next : context.previous]);
}

/** Makes room for an inventory. */
export function setInventory(points: i32): void {
  candidates = newRecords<Candidate>(points);
  ofPoints = newZeros<Candidate | null>(points);
  starts = newZeros<i32>(keyOf(phoneCount, 0, 0) + 2);
  nearest = newValues<u8>(phoneCount * phoneCount);
  for (let phone = 0; phone < phoneCount; phone++) {
    const away = distancesFrom(phone);
    const row = phone * phoneCount;
    baseCount = 0;
    for (let base = 0; base < phoneCount; base++) {
      if (<i32>bases[base] !== base) continue;
      let place = row + baseCount++;
      for (; place > row && away[nearest[place - 1]] > away[base]; place--) nearest[place] = nearest[place - 1];
      nearest[place] = <u8>base;
    }
  }
}

/** Sorts an inventory's units by diphone, with a counting sort. Its own arrays are not needed afterwards. */
export function indexUnits(
  points: i32,
  halves: Values<u8>,
  contexts: Records<Context>,
  features: Values<i8>,
  lengths: Values<u16>,
): void {
  for (let unit = 0; unit < points; unit++)
    if (halves[unit] !== NO_UNIT) starts[keyOfUnit(contexts[unit], halves[unit]) + 2] += 1;
  for (let key = 0; key <= keyOf(phoneCount, 0, 0); key++) starts[key + 1] += starts[key];
  for (let unit = 0; unit < points; unit++) {
    if (halves[unit] === NO_UNIT) continue;
    const key = keyOfUnit(contexts[unit], halves[unit]);
    const candidate = candidates[starts[key + 1]];
    starts[key + 1] += 1;
    candidate.start = v128.load(features.at(FEATURES * unit));
    candidate.end = v128.load(features.at(FEATURES * (unit + 1)));
    v128.store(addressOf(candidate.context), v128.load(addressOf(contexts[unit])));
    candidate.half = halves[unit];
    candidate.logLength = Mathf.log(<f32>max<u16>(1, lengths[unit]));
    candidate.unit = unit;
    ofPoints[unit] = candidate;
  }
}

/** The unit that was recorded just after one, if the voice has it. */
export function continuationOf(candidate: Candidate): Candidate | null {
  return ofPoints[candidate.unit + 1];
}

/**
 * Lists the candidates for one half of a target, and returns their number. It is never 0: a context that was not
 * recorded backs off to similar neighbours, and then to similar phones.
 */
export function preselect(wanted: Context, half: i32, pool: Values<Candidate>): i32 {
  const phone = <i32>bases[wanted.phone];
  const neighbour = <i32>bases[half ? wanted.next : wanted.previous];
  let size = 0;
  for (let i = 0; i < baseCount && size < ENOUGH_OF_A_PHONE; i++) {
    for (let j = 0; j < baseCount && size < ENOUGH_CANDIDATES; j++) {
      const beside = <i32>nearest[neighbour * phoneCount + j];
      const key = keyOf(nearest[phone * phoneCount + i], half, beside);
      const own = candidates.from(starts[key]);
      const count = starts[key + 1] - starts[key];
      const room = beside === neighbour ? MOST_CANDIDATES : ENOUGH_CANDIDATES;
      if (count <= room) for (let k = 0; k < count; k++) pool[size++] = own[k];
      else for (let k = 0; k < room; k++) pool[size++] = own[<i32>((<u32>k * <u32>count) / <u32>room)];
    }
  }
  return size;
}
