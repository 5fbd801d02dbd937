import { newValues, Values } from "../../simd/assembly/arrays";
import { Milliseconds } from "../../utterance/assembly/units";
import { firstMarkOf, fragmentOf, marks, pointMarks, Signal, samplesIn, voiced } from "../../voice/assembly/recordings";
import { READ_AHEAD } from "./samples";

/** How much of the recording is decoded beyond a voiced cut, for moving it and blending across it. */
const MARGIN: Milliseconds = 20;

/** Units that were recorded one after another, and so need no join. */
@unmanaged
export class Piece {
  /** The index of its first unit in the stretch, and how many it has. */
  firstUnit: i32;
  units: i32;
  /** The mark at which each unit starts, and then the one at which the last ends. Joins may move the outer two. */
  cuts: Values<i32>;
  /** The first and last mark that `audio` covers. */
  low: i32;
  high: i32;
  audio: Signal;
  /** The index of its first period in the stretch. */
  firstPeriod: i32;

  get start(): i32 {
    return this.cuts[0];
  }

  get end(): i32 {
    return this.cuts[this.units];
  }
}

/** Gathers the piece that starts at index `first` of a stretch's `count` units, and says what its `audio` must cover. */
export function gatherPiece(piece: Piece, units: Values<i32>, first: i32, count: i32, audio: Signal): void {
  let next = first + 1;
  while (next < count && units[next] === units[next - 1] + 1) next++;
  piece.firstUnit = first;
  piece.units = next - first;
  piece.cuts = newValues<i32>(piece.units + 1);
  for (let i = 0; i <= piece.units; i++) piece.cuts[i] = pointMarks[units[first] + i];

  const start = piece.start;
  const end = piece.end;
  const fragment = fragmentOf(start);
  const margin = <i32>samplesIn(MARGIN);
  let low = start - 1;
  let high = end + 1;
  if (first > 0 && voiced[start]) while (low > firstMarkOf(fragment) && marks[start] - marks[low] < margin) low--;
  if (next < count && voiced[end])
    while (high < firstMarkOf(fragment + 1) - 1 && marks[high] - marks[end] < margin) high++;
  piece.low = low;
  piece.high = high;
  piece.audio = audio;
  audio.origin = marks[low] - READ_AHEAD;
  audio.length = marks[high] + READ_AHEAD - audio.origin;
}
