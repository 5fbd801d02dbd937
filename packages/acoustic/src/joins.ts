import { type Decibels, type Semitones, toSemitones } from "@syntagm/utterance";
import type { Inventory } from "@syntagm/voice";
import { correlation, meanPower } from "./measures.ts";
import type { Piece } from "./pieces.ts";
import type { Signal } from "./work-area.ts";

/** How many periods a cut may move to where the two recordings are most alike. */
const CUT_REACH = 2;
/** What moving a cut by one period must gain in correlation, since it also changes the phone's length. */
const CUT_MOVE_COST = 0.015;
/** Marks of different recordings agree to within this share of a period. */
const LAG_REACH = 0.2;

/** How two pieces differ where they meet. Each difference is the right one's value less the left one's. */
export interface Join {
  /** Whether both have pitch periods on both sides of the cut. */
  readonly voiced: boolean;
  /** How many samples after its mark the right piece looks as the left one does at its own. */
  readonly lag: number;
  readonly pitch: Semitones;
  readonly level: Decibels;
}

/** Moves the cuts between two pieces to the best place, and measures what is left to smooth. */
export function joinPieces(left: Piece, right: Piece, inventory: Inventory): Join {
  const { marks } = inventory;
  const voiced = isPeriodic(left, left.cuts.at(-1)!, inventory) && isPeriodic(right, right.cuts[0]!, inventory);
  if (voiced) moveCuts(left, right, inventory);
  const end = left.cuts.at(-1)!;
  const start = right.cuts[0]!;
  const reach = Math.min(reachAt(end, marks), reachAt(start, marks));
  return {
    voiced,
    lag: voiced ? bestLag(left.audio, marks[end]!, right.audio, marks[start]!, reach) : 0,
    pitch: voiced ? toSemitones(meanPeriod(left, end, inventory), meanPeriod(right, start, inventory)) : 0,
    level: 10 * Math.log10(powerAround(right.audio, start, marks) / powerAround(left.audio, end, marks)),
  };
}

function isPeriodic({ low, high }: Piece, mark: number, { voiced }: Inventory): boolean {
  return mark > low && mark < high && voiced[mark - 1] === 1 && voiced[mark] === 1;
}

function reachAt(mark: number, marks: Int32Array): number {
  return Math.min(marks[mark]! - marks[mark - 1]!, marks[mark + 1]! - marks[mark]!);
}

/** The mean period on both sides of a cut, so that a natural glide is not taken for a jump. */
function meanPeriod(piece: Piece, mark: number, inventory: Inventory): number {
  const reach = isPeriodic(piece, mark - 1, inventory) && isPeriodic(piece, mark + 1, inventory) ? 2 : 1;
  return (inventory.marks[mark + reach]! - inventory.marks[mark - reach]!) / (2 * reach);
}

function moveCuts(left: Piece, right: Piece, inventory: Inventory): void {
  const { marks } = inventory;
  const end = left.cuts.at(-1)!;
  const start = right.cuts[0]!;
  let best = Number.NEGATIVE_INFINITY;
  for (let a = Math.max(end - CUT_REACH, left.cuts.at(-2)! + 1); a <= end + CUT_REACH; a++) {
    if (!isPeriodic(left, a, inventory)) continue;
    // Cuts that move together keep the length, so only they may go far.
    const together = start + a - end;
    for (let b = together - 1; b <= together + 1 && b < right.cuts[1]!; b++) {
      if (!isPeriodic(right, b, inventory)) continue;
      const reach = Math.min(reachAt(a, marks), reachAt(b, marks)) >> 1;
      const moved = Math.abs(a - end) + 2 * Math.abs(b - together);
      const score = correlation(left.audio, marks[a]!, right.audio, marks[b]!, reach) - CUT_MOVE_COST * moved;
      if (score <= best) continue;
      best = score;
      left.cuts[left.cuts.length - 1] = a;
      right.cuts[0] = b;
    }
  }
}

/** Climbs from no lag to the nearest peak of correlation. */
function bestLag(left: Signal, a: number, right: Signal, b: number, period: number): number {
  const limit = Math.floor(period * LAG_REACH);
  const scoreAt = (lag: number): number => correlation(left, a, right, b + lag, period - limit);
  let lag = 0;
  let best = scoreAt(0);
  for (const step of [1, -1]) {
    while (Math.abs(lag + step) <= limit) {
      const score = scoreAt(lag + step);
      if (score <= best) break;
      best = score;
      lag += step;
    }
    if (lag !== 0) break;
  }
  return lag;
}

function powerAround(audio: Signal, mark: number, marks: Int32Array): number {
  return meanPower(audio, marks[mark - 1]!, marks[mark + 1]!);
}
