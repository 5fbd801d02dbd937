import { Signal } from "../../voice/assembly/recordings";
import { correlate, energy } from "./samples";

/** The power of a silent room. */
const NOISE_FLOOR = 1e-7;

function roomAround(audio: Signal, position: i32): i32 {
  return min(position - audio.origin, audio.origin + audio.length - position);
}

/** The normalised correlation of two recordings within `reach` samples of a place in each. */
export function correlation(left: Signal, a: i32, right: Signal, b: i32, reach: i32): f64 {
  const side = min(reach, min(roomAround(left, a), roomAround(right, b))) - 1;
  return side < 0 ? 0 : correlate(left.at(a - side), right.at(b - side), 2 * side + 1);
}

/** The mean square of the samples between two positions, but no less than that of a silent room. */
export function meanPower(audio: Signal, from: i32, to: i32): f64 {
  const first = max(from, audio.origin);
  const count = min(to, audio.origin + audio.length) - first;
  return count > 0 ? energy(audio.at(first), count) / count + NOISE_FLOOR : NOISE_FLOOR;
}
