import type { Channels } from "./recording.ts";

// GSM 06.10 full rate. The standard defines it in saturating 16-bit arithmetic, and the encoder runs the same
// arithmetic to predict what the decoder holds, so loud speech comes out right only if every step saturates alike.

const FRAME_BYTES = 33;
const FRAME = 160;
const SUBFRAME = 40;
const PULSES = 13;
const SIGNATURE = 0xd;
/** Each log-area ratio's width in bits, and the inverse slope and the offset of its quantiser. */
const RATIO_BITS = [6, 6, 5, 5, 4, 4, 3, 3];
const RATIO_INVERSE_SLOPES = [13107, 13107, 13107, 13107, 19223, 17476, 31454, 29708];
const RATIO_OFFSETS = [0, 0, 2048, -2560, 94, -1792, -341, -1144];
/** The samples of a frame at which the filter moves a quarter of the way from the last frame's to its own. */
const GLIDE = [0, 13, 27, 40];
const PITCH_GAINS = [3277, 11469, 21299, 32767];
const MAX_LAG = 120;
const DE_EMPHASIS = 28180;

const saturate = (value: number): number => Math.max(-32768, Math.min(32767, value));
/** The rounded product of two fractions of 32768. */
const times = (a: number, b: number): number => saturate((a * b + 16384) >> 15);

function reflectionOf(ratio: number): number {
  const size = saturate(Math.abs(ratio));
  return Math.sign(ratio) * (size < 11059 ? 2 * size : size < 20070 ? size + 11059 : saturate((size >> 2) + 26112));
}

/** A ratio at one of the four steps from the last frame's to this frame's. */
function glide(from: number, to: number, step: number): number {
  if (step === 3) return to;
  return step === 1 ? (from >> 1) + (to >> 1) : (from >> 2) + (to >> 2) + ((step === 0 ? from : to) >> 1);
}

/** A pulse's height from its three bits and the subframe's peak, which is a small floating-point number. */
function pulseOf(code: number, peak: number): number {
  const size = peak < 16 ? peak + 1 : ((peak & 7) + 9) << ((peak >> 3) - 1);
  // The peak is normalised to a mantissa of four bits, and the bits that this brings in are ones.
  const exponent = 27 - Math.clz32(2 * size - 1);
  const mantissa = size / 2 ** exponent;
  const shift = 6 - exponent;
  return saturate(times(2048 * mantissa - 1, (2 * code - 7) << 12) + (shift > 0 ? 1 << (shift - 1) : 0)) >> shift;
}

/** Decodes bare GSM frames, as Asterisk stores them. */
export function decodeGsm(bytes: Uint8Array): Channels {
  const samples = new Float32Array(Math.floor(bytes.length / FRAME_BYTES) * FRAME);
  const residual = new Int16Array(MAX_LAG + samples.length);
  const lattice = new Int16Array(RATIO_BITS.length + 1);
  let position = 0;
  const read = (bits: number): number => {
    let value = 0;
    for (const end = position + bits; position < end; position++)
      value = 2 * value + ((bytes[position >> 3]! >> (7 - (position & 7))) & 1);
    return value;
  };
  let before = RATIO_BITS.map(() => 0);
  let reflections = before;
  let lag = SUBFRAME;
  let output = 0;
  for (let start = 0; start < samples.length; start += FRAME) {
    if (read(4) !== SIGNATURE) throw new Error("a frame is damaged");
    const ratios = RATIO_BITS.map((bits, i) => {
      const level = saturate(((read(bits) - 2 ** (bits - 1)) << 10) - 2 * RATIO_OFFSETS[i]!);
      return saturate(2 * times(RATIO_INVERSE_SLOPES[i]!, level));
    });
    for (let at = MAX_LAG + start; at < MAX_LAG + start + FRAME; at += SUBFRAME) {
      const [coded, gain, grid, peak] = [read(7), PITCH_GAINS[read(2)]!, read(2), read(6)];
      if (coded >= SUBFRAME && coded <= MAX_LAG) lag = coded;
      for (let pulse = 0; pulse < PULSES; pulse++) residual[at + grid + 3 * pulse] = pulseOf(read(3), peak);
      for (let i = at; i < at + SUBFRAME; i++) residual[i] = saturate(residual[i]! + times(gain, residual[i - lag]!));
    }
    for (let i = 0; i < FRAME; i++) {
      const step = GLIDE.indexOf(i);
      if (step >= 0) reflections = ratios.map((ratio, k) => reflectionOf(glide(before[k]!, ratio, step)));
      let value = residual[MAX_LAG + start + i]!;
      for (let k = reflections.length - 1; k >= 0; k--) {
        value = saturate(value - times(reflections[k]!, lattice[k]!));
        lattice[k + 1] = saturate(lattice[k]! + times(reflections[k]!, value));
      }
      lattice[0] = value;
      output = saturate(value + times(output, DE_EMPHASIS));
      samples[start + i] = (saturate(2 * output) & ~7) / 32768;
    }
    before = ratios;
  }
  return { channels: [samples], sampleRate: 8000 };
}
