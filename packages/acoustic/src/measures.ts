import { byteOf, kernels, type Signal } from "./work-area.ts";

/** The power of a silent room. */
const NOISE_FLOOR = 1e-7;

const roomAround = ({ origin, length }: Signal, position: number): number =>
  Math.min(position - origin, origin + length - position);

/** The normalised correlation of two recordings within `reach` samples of a place in each. */
export function correlation(left: Signal, a: number, right: Signal, b: number, reach: number): number {
  const side = Math.min(reach, roomAround(left, a), roomAround(right, b)) - 1;
  return side < 0 ? 0 : kernels.correlation(byteOf(left, a - side), byteOf(right, b - side), 2 * side + 1);
}

/** The mean square of the samples between two positions, but no less than that of a silent room. */
export function meanPower(audio: Signal, from: number, to: number): number {
  const first = Math.max(from, audio.origin);
  const count = Math.min(to, audio.origin + audio.length) - first;
  return count > 0 ? kernels.energy(byteOf(audio, first), count) / count + NOISE_FLOOR : NOISE_FLOOR;
}
