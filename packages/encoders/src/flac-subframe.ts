// The samples of one FLAC frame: a linear predictor, and Rice codes for its residuals.
import type { Bytes } from "./encoder.ts";

/** As libFLAC has by default. `writeSubframe` spells the predictor's sum out for this order. */
const ORDER = 8;
/** Of a coefficient. With 16-bit samples, the predictor's sum then fits 32 bits. */
const PRECISION = 12;
/** A full block has eight parts, each with its own Rice parameter, since speech changes level within one. */
const PARTITION_ORDER = 3;
const MAX_RICE_PARAMETER = 14;
const MAX_SHIFT = 15;
/** The first byte of each kind of subframe. */
const [CONSTANT, VERBATIM, PREDICTED] = [0, 2, (32 + ORDER - 1) << 1];

/** Gathers fields of up to 24 bits, the most significant bit first. */
export class BitWriter {
  readonly #buffer: Bytes;
  #length = 0;
  #pending = 0;
  #pendingBits = 0;

  constructor(capacity: number) {
    this.#buffer = new Uint8Array(capacity);
  }

  restart(): void {
    this.#length = 0;
  }

  write(value: number, bits: number): void {
    const pending = (this.#pending << bits) | (value & ((1 << bits) - 1));
    let count = this.#pendingBits + bits;
    for (; count >= 8; count -= 8) this.#buffer[this.#length++] = pending >>> (count - 8);
    this.#pending = pending & 0x7f;
    this.#pendingBits = count;
  }

  /** All so far, with zeros to fill the last byte. It lasts until the next write. */
  bytes(): Bytes {
    this.write(0, -this.#pendingBits & 7);
    return this.#buffer.subarray(0, this.#length);
  }
}

const windowed = new Float64Array(1 << 12);
/** Folded, so that 0, −1, 1, −2 become 0, 1, 2, 3. */
const residuals = new Int32Array(windowed.length);

/** Writes up to 4,000 samples of 16 bits. */
export function writeSubframe(bits: BitWriter, samples: Int32Array): void {
  const { length } = samples;
  if (samples.every((sample) => sample === samples[0])) {
    bits.write(CONSTANT, 8);
    bits.write(samples[0]!, 16);
    return;
  }
  const { coefficients, shift } = predictorOf(samples);
  const [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0, g = 0, h = 0] = coefficients;
  for (let at = ORDER; at < length; at++) {
    const near = a * samples[at - 1]! + b * samples[at - 2]! + c * samples[at - 3]! + d * samples[at - 4]!;
    const far = e * samples[at - 5]! + f * samples[at - 6]! + g * samples[at - 7]! + h * samples[at - 8]!;
    const residual = samples[at]! - ((near + far) >> shift);
    residuals[at] = (residual << 1) ^ (residual >> 31);
  }
  const partitionOrder = length % (2 * ORDER * 2 ** PARTITION_ORDER) === 0 ? PARTITION_ORDER : 0;
  const size = length >> partitionOrder;
  let cost = 0;
  const parts = Array.from({ length: 1 << partitionOrder }, (_, part) => {
    const values = residuals.subarray(Math.max(ORDER, part * size), (part + 1) * size);
    let sum = 0;
    for (let at = 0; at < values.length; at++) sum += values[at]!;
    const parameter = Math.min(MAX_RICE_PARAMETER, Math.max(0, Math.floor(Math.log2(sum / values.length))));
    cost += values.length * (parameter + 1) + sum / 2 ** parameter;
    return { values, parameter };
  });

  const kind = length > ORDER && cost < 16 * (length - 2 * ORDER) ? PREDICTED : VERBATIM;
  bits.write(kind, 8);
  for (const sample of samples.subarray(0, kind === PREDICTED ? ORDER : length)) bits.write(sample, 16);
  if (kind !== PREDICTED) return;
  bits.write(PRECISION - 1, 4);
  bits.write(shift, 5);
  for (const coefficient of coefficients) bits.write(coefficient, PRECISION);
  bits.write(partitionOrder, 2 + 4);
  for (const { values, parameter } of parts) writeRice(bits, values, parameter);
}

function writeRice(bits: BitWriter, values: Int32Array, parameter: number): void {
  bits.write(parameter, 4);
  const one = 1 << parameter;
  for (let at = 0; at < values.length; at++) {
    let zeros = values[at]! >> parameter;
    for (; zeros > 8; zeros -= 8) bits.write(0, 8);
    bits.write(one | (values[at]! & (one - 1)), zeros + 1 + parameter);
  }
}

/** By the autocorrelation under Welch's window, and Levinson and Durbin's recursion. */
function predictorOf(samples: Int32Array): { readonly coefficients: readonly number[]; readonly shift: number } {
  const { length } = samples;
  for (let at = 0; at < length; at++) {
    const place = (2 * at + 1) / length - 1;
    windowed[at] = samples[at]! * (1 - place * place);
  }
  windowed.fill(0, length, length + ORDER);
  const correlation: number[] = [];
  // Three lags at a time keep the processor from waiting for each sum.
  for (let lag = 0; lag < ORDER; lag += 3) {
    let first = 0;
    let second = 0;
    let third = 0;
    for (let at = 0; at < length; at++) {
      const sample = windowed[at]!;
      first += sample * windowed[at + lag]!;
      second += sample * windowed[at + lag + 1]!;
      third += sample * windowed[at + lag + 2]!;
    }
    correlation.push(first, second, third);
  }
  let weights: number[] = [];
  // The one stands for the noise of rounding, and keeps silence from being a division by zero.
  for (let order = 0, error = correlation[0]! * (1 + 1e-10) + 1; order < ORDER; order++) {
    const earlier = weights;
    const reflection =
      earlier.reduce((sum, each, i) => sum - each * correlation[order - i]!, correlation[order + 1]!) / error;
    weights = [...earlier.map((each, i) => each - reflection * earlier[order - 1 - i]!), reflection];
    error *= 1 - reflection * reflection;
  }
  const largest = 2 ** (PRECISION - 1) - ORDER;
  const shift = Math.min(MAX_SHIFT, Math.floor(Math.log2(largest / Math.max(...weights.map(Math.abs)))));
  let lost = 0;
  const coefficients = weights.map((weight) => {
    lost += weight * 2 ** shift;
    const rounded = Math.round(lost) | 0;
    lost -= rounded;
    return rounded;
  });
  return { coefficients, shift };
}
