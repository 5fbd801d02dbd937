import { Values } from "../../simd/assembly/arrays";
import { allocate, releaseFrom } from "../../simd/assembly/memory";
import { Signal } from "../../voice/assembly/recordings";
import { Frame } from "./periods";
import { addWindowed, cosine, interpolate, READ_AHEAD, scale } from "./samples";

/** At 16 kHz a whole sample is 1.4% of a woman's period, which would be heard as roughness. So frames are placed to 1/32 of one. */
const PHASE_BITS = 5;
const PHASES = 1 << PHASE_BITS;
const TAPS = 2 * READ_AHEAD;

/** For each phase, the weights that read a signal `phase / PHASES` of a sample late: a windowed sinc with unit gain. */
const rows = changetype<Values<f32>>(memory.data(4 * PHASES * TAPS));
for (let phase = 1; phase < PHASES; phase++) {
  let sum: f32 = 0;
  for (let tap = 0; tap < TAPS; tap++) {
    const distance = <f32>(tap - READ_AHEAD + 1) - <f32>phase / <f32>PHASES;
    const window = f32x4.extract_lane(cosine(f32x4.splat(distance / (<f32>(TAPS + 1) / 2))), 0);
    // The sinc's sine has the same size at every tap of a row, so only its sign is needed.
    rows[phase * TAPS + tap] = ((tap & 1 ? window : -window) * window) / distance;
    sum += rows[phase * TAPS + tap];
  }
  for (let tap = 0; tap < TAPS; tap++) rows[phase * TAPS + tap] /= sum;
}

/**
 * Adds one half of a frame under a Hann window. The frame's centre lands at `time`, which need not be whole.
 * A positive `reach` takes the samples from the centre on, and a negative one those before it. Where the frame
 * meets `unrelated` noise, their powers add and not their amplitudes, so the window is a sine.
 */
export function addHalfFrame(out: Signal, frame: Frame, time: f64, reach: f64, gain: f64, unrelated: bool): void {
  const audio = frame.audio;
  const fine = <i64>Math.round((<f64>(frame.centre - audio.origin) - time) * PHASES);
  const offset = <i32>(fine >> PHASE_BITS);
  const phase = <i32>fine & (PHASES - 1);
  const from = max(max(0, READ_AHEAD - offset), <i32>Math.ceil(reach < 0 ? time + reach : time));
  const to = min(min(out.length, audio.length - READ_AHEAD - offset), <i32>Math.ceil(reach < 0 ? time : time + reach));
  if (to <= from) return;
  const between = allocate(4 * (to - from));
  const recorded = audio.samples.at(from + offset);
  if (phase) interpolate(between, recorded, to - from, rows.at(phase * TAPS));
  const start = <f32>((from - time) / reach);
  addWindowed(out.at(from), phase ? between : recorded, to - from, <f32>gain, start, <f32>(1 / reach), !unrelated);
  releaseFrom(between);
}

/** Copies the recording from a frame's centre to a whole `time`, while the gain slides from one value to another. */
export function copyPeriod(out: Signal, frame: Frame, time: i32, gain: f64, endGain: f64): void {
  const audio = frame.audio;
  if (frame.centre < audio.origin) return;
  const length = min(frame.after, min(out.length - time, audio.origin + audio.length - frame.centre));
  scale(out.at(time), audio.at(frame.centre), length, <f32>gain, <f32>((endGain - gain) / frame.after));
}
