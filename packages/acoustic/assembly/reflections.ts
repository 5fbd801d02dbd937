import { newValues } from "../../simd/assembly/arrays";
import { amplitudeOf, Decibels, Milliseconds } from "../../utterance/assembly/units";
import { Signal, samplesIn } from "../../voice/assembly/recordings";

/** All the reflections together, against the speech: as faint as in a studio. More of them begins to sound like a room. */
const LEVEL: Decibels = -28;
/** How fast they fade, in decibels a millisecond. */
const DECAY = 0.12;
/** When each arrives. They are unevenly spaced, and a negative one is turned over, so that they add no pitch or colour. */
const DELAYS: StaticArray<Milliseconds> = [8, 24.2, -32.7, -43.6, -56.9, 62.5, -70.5, 80.8, -93.5, -98.6];
/** How much silence must lie in memory before the speech. */
export const REFLECTIONS_REACH: Milliseconds = 102;

/**
 * Adds the early reflections of a small, dead room to the first `length` samples. They run on across the joins, which
 * makes those harder to hear. Recordings that hold a real room already would sound too far away.
 */
export function addReflections(speech: Signal, length: i32): void {
  const count = DELAYS.length;
  const lags = newValues<i32>(count);
  const gains = newValues<f32>(count);
  let power = 0.0;
  for (let i = 0; i < count; i++) power += amplitudeOf(-2 * DECAY * abs(DELAYS[i]));
  for (let i = 0; i < count; i++) {
    lags[i] = 4 * <i32>Math.round(samplesIn(abs(DELAYS[i])));
    gains[i] = <f32>(copysign(amplitudeOf(LEVEL - DECAY * abs(DELAYS[i])), DELAYS[i]) / sqrt(power));
  }
  // From the end backwards, sixteen samples at a time, so that what is read has no reflections yet.
  for (let at = speech.at(length - 16); at > speech.at(-16); at -= 64) {
    let a = v128.load(at);
    let b = v128.load(at, 16);
    let c = v128.load(at, 32);
    let d = v128.load(at, 48);
    for (let i = 0; i < count; i++) {
      const direct = at - lags[i];
      const gain = v128.load32_splat(gains.at(i));
      a = f32x4.add(a, f32x4.mul(gain, v128.load(direct)));
      b = f32x4.add(b, f32x4.mul(gain, v128.load(direct, 16)));
      c = f32x4.add(c, f32x4.mul(gain, v128.load(direct, 32)));
      d = f32x4.add(d, f32x4.mul(gain, v128.load(direct, 48)));
    }
    v128.store(at, a);
    v128.store(at, b, 16);
    v128.store(at, c, 32);
    v128.store(at, d, 48);
  }
}
