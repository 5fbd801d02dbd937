import { PLANS_AT, SPLITS } from "./constants.ts";

/** Where the core finds the constants for blocks of one size. */
export interface Plan {
  readonly size: number;
  readonly weights: number;
  /** The window's slope over half a block past a boundary, and then over half a block before it, going outwards. */
  readonly window: number;
}

/** Writes the weights in the order in which `dct` uses them, and returns where they end. */
function writeWeights(floats: Float32Array, start: number, size: number): number {
  const scale = Math.sqrt(2 / size);
  const groups = size / 8;
  let at = start;
  const write = (place: number, gap: number, turns: number, length: number): void => {
    floats[place] = length * Math.cos(2 * Math.PI * turns);
    floats[place + gap] = -length * Math.sin(2 * Math.PI * turns);
  };
  for (let i = 0; i < size / 2; i++) write(at + 8 * (i >> 2) + (i & 3), 4, (4 * i + 1) / (8 * size), scale);
  at += size;
  for (let rest = groups, radix = 1; rest > 5; rest /= radix) {
    radix = rest % 3 === 0 ? 3 : rest % 4 === 0 ? 4 : 2;
    for (let first = 0; first < rest / radix; first++) {
      for (let k = 1; k < radix; k++, at += 2) write(at, 1, (k * first) / rest, 1);
    }
  }
  for (let next = 0; next < groups; next += 4) {
    const first = Math.min(next, groups - 4);
    for (let lane = 0; lane < 4; lane++, at += 8)
      for (let k = 0; k < 4; k++) write(at + k, 4, ((first + k) * (4 * lane + 1)) / (2 * size), 1);
  }
  return at;
}

/** Prepares an orthonormal transform for each split of a packet, in the bottom of a core's memory. */
export function writePlans(floats: Float32Array, packetSamples: number): Plan[] {
  let at = PLANS_AT / 4;
  return Array.from({ length: SPLITS }, (_, split) => {
    const size = packetSamples >> split;
    const plan = { size, window: 4 * at, weights: 4 * (at + size) };
    for (let i = 0; i < size / 2; i++) {
      const angle = (Math.PI / 4) * (1 + (2 * i + 1) / size);
      floats[at + i] = Math.sin(angle);
      floats[at + size / 2 + i] = Math.cos(angle);
    }
    at = writeWeights(floats, at + size, size);
    return plan;
  });
}
