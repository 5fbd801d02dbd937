import { Decibels, Semitones, toDecibels, toSemitones } from "../../utterance/assembly/units";
import { marks, Signal, voiced } from "../../voice/assembly/recordings";
import { correlation, meanPower } from "./measures";
import { Piece } from "./pieces";

/** How many periods a cut may move to where the two recordings are most alike. */
const CUT_REACH = 2;
/** What moving a cut by one period must gain in correlation, since it also changes the phone's length. */
const CUT_MOVE_COST = 0.015;
/** Marks of different recordings agree to within this share of a period. */
const LAG_REACH = 0.2;

/** How two pieces differ where they meet. Each difference is the right one's value less the left one's. */
@unmanaged
export class Join {
  left: Piece;
  right: Piece;
  /** Whether both have pitch periods on both sides of the cut. */
  voiced: bool;
  /** How many samples after its mark the right piece looks as the left one does at its own. */
  lag: i32;
  pitch: Semitones;
  level: Decibels;
}

/** Moves the cuts between two pieces to the best place, and measures what is left to smooth. */
export function joinPieces(join: Join, left: Piece, right: Piece): void {
  join.left = left;
  join.right = right;
  join.voiced = isPeriodic(left, left.end) && isPeriodic(right, right.start);
  if (join.voiced) moveCuts(left, right);
  const end = left.end;
  const start = right.start;
  join.lag = join.voiced
    ? bestLag(left.audio, marks[end], right.audio, marks[start], min(reachAt(end), reachAt(start)))
    : 0;
  join.pitch = join.voiced ? toSemitones(meanPeriod(left, end), meanPeriod(right, start)) : 0;
  join.level = toDecibels(powerAround(right.audio, start) / powerAround(left.audio, end));
}

function isPeriodic(piece: Piece, mark: i32): bool {
  return mark > piece.low && mark < piece.high && voiced[mark - 1] === 1 && voiced[mark] === 1;
}

function reachAt(mark: i32): i32 {
  return min(marks[mark] - marks[mark - 1], marks[mark + 1] - marks[mark]);
}

/** The mean period on both sides of a cut, so that a natural glide is not taken for a jump. */
function meanPeriod(piece: Piece, mark: i32): f64 {
  const reach = isPeriodic(piece, mark - 1) && isPeriodic(piece, mark + 1) ? 2 : 1;
  return <f64>(marks[mark + reach] - marks[mark - reach]) / (2 * reach);
}

function moveCuts(left: Piece, right: Piece): void {
  const end = left.end;
  const start = right.start;
  let best = f64.NEGATIVE_INFINITY;
  for (let a = max(end - CUT_REACH, left.cuts[left.units - 1] + 1); a <= end + CUT_REACH; a++) {
    if (!isPeriodic(left, a)) continue;
    // Cuts that move together keep the length, so only they may go far.
    const together = start + a - end;
    for (let b = together - 1; b <= together + 1 && b < right.cuts[1]; b++) {
      if (!isPeriodic(right, b)) continue;
      const reach = min(reachAt(a), reachAt(b)) >> 1;
      const moved = abs(a - end) + 2 * abs(b - together);
      const score = correlation(left.audio, marks[a], right.audio, marks[b], reach) - CUT_MOVE_COST * moved;
      if (score <= best) continue;
      best = score;
      left.cuts[left.units] = a;
      right.cuts[0] = b;
    }
  }
}

/** Climbs from no lag to the nearest peak of correlation. */
function bestLag(left: Signal, a: i32, right: Signal, b: i32, period: i32): i32 {
  const limit = <i32>(period * LAG_REACH);
  let lag = 0;
  let best = correlation(left, a, right, b, period - limit);
  for (let step = 1; step >= -1 && lag === 0; step -= 2) {
    while (abs(lag + step) <= limit) {
      const score = correlation(left, a, right, b + lag + step, period - limit);
      if (score <= best) break;
      best = score;
      lag += step;
    }
  }
  return lag;
}

function powerAround(audio: Signal, mark: i32): f64 {
  return meanPower(audio, marks[mark - 1], marks[mark + 1]);
}
