import {
  AMPLITUDES_AT,
  BAND_ENDS_AT,
  COARSE,
  COARSE_GAINS,
  CUMULATIVE_AT,
  GAINS_PER_LEVEL,
  LEVEL_BITS,
  LOW_NOISE_SHARE,
  MAX_BANDS,
  MAX_LEVEL,
  MAX_PACKET_SAMPLES,
  MAX_RESIDUAL,
  NEIGHBOURHOODS,
  NEIGHBOURHOODS_AT,
  NOISE_CAP,
  NOISE_INCREMENT,
  NOISE_MULTIPLIER,
  NOISE_SCALE,
  NOISE_SPREAD,
  NOISY_FROM,
  OPENS_FRAGMENT,
  PACKET_AT,
  PRECISION,
  SPLITS,
  STATE_FLOOR,
  STEP_OFFSETS_AT,
  SYMBOLS,
  TRELLIS,
} from "../constants.ts";
import { boundStep, EXTRA_BITS, LEAST_MAGNITUDES, levelTable, magnitudeTables, predictLevel } from "../format.ts";

const SLOT_MASK = (1 << PRECISION) - 1;

/** Reads a packet: the reference for the format. */
export class PlainUnpacker {
  private readonly bytes: Uint8Array;
  private readonly cumulative: Int16Array;
  private readonly integers: Int32Array;
  private readonly floats: Float32Array;
  private readonly levels = new Int32Array(MAX_BANDS);
  private readonly quanta = new Int32Array(MAX_PACKET_SAMPLES);
  private readonly seeds = new Int32Array(4);
  private state = 0;
  private position = 0;
  private length = 0;
  private trellis = 0;
  /** The running sum of the latest symbols. */
  private recent = 0;

  constructor(memory: ArrayBuffer) {
    this.bytes = new Uint8Array(memory);
    this.cumulative = new Int16Array(memory, CUMULATIVE_AT);
    this.integers = new Int32Array(memory);
    this.floats = new Float32Array(memory);
  }

  unpack(bytes: number, samples: number, out: number, bandWeight: number, peakWeight: number): number {
    const { integers, floats } = this;
    this.length = bytes;
    this.position = bytes & 1;
    this.state = this.position ? this.bytes[PACKET_AT]! : 0;
    this.refill();
    this.refill();
    // The noise is seeded by the packet's own bytes, so it does not depend on where the packet lies or what was read.
    let seed = this.state;
    const header = this.readSymbol(0);
    const split = Math.min(header & (OPENS_FRAGMENT - 1), SPLITS - 1);
    const coarsening = header & COARSE ? COARSE_GAINS : 0;
    for (let block = 0; block < 1 << split; block++) {
      const size = samples >> split;
      const peak = this.readLevels(split, block, size);
      seed = (Math.imul(seed, NOISE_MULTIPLIER) + NOISE_INCREMENT) | 0;
      for (let lane = 0; lane < 4; lane++) this.seeds[lane] = Math.imul(seed + lane, NOISE_SPREAD);
      this.trellis = 0;
      this.recent = 0;
      for (let band = 0, start = 0; start < size; band++) {
        const at = split * MAX_BANDS + band;
        const count = integers[BAND_ENDS_AT / 4 + at]! - start;
        const level = this.levels[band]!;
        const gain = bandWeight * level + peakWeight * peak + integers[STEP_OFFSETS_AT / 4 + at]! + coarsening;
        const step = boundStep(gain, level);
        const tables = magnitudeTables(split, level, step);
        if (tables >= 0) this.readQuanta(tables, count);
        else this.quanta.fill(0, 0, count);
        const amplitude = level > 0 ? floats[AMPLITUDES_AT / 4 + GAINS_PER_LEVEL * level]! : 0;
        const stepSize = floats[AMPLITUDES_AT / 4 + step]!;
        const noisy = start << split >= NOISY_FROM;
        let noise = 0;
        if (tables < 0) noise = noisy ? amplitude : amplitude * LOW_NOISE_SHARE;
        else if (noisy) noise = this.missingNoise(count, amplitude, stepSize);
        this.writeBand(out / 4 + block * size + start, count, stepSize, noise);
        start += count;
      }
    }
    return split | (header & OPENS_FRAGMENT);
  }

  /** The encoder starts from a state of 0, so the decoder runs down to it once the bytes are used up. */
  private refill(): void {
    if (this.state >>> 0 >= STATE_FLOOR || this.position >= this.length) return;
    const at = PACKET_AT + this.position;
    this.state = (this.state << 16) | this.bytes[at]! | (this.bytes[at + 1]! << 8);
    this.position += 2;
  }

  private readBits(count: number): number {
    const bits = this.state & ((1 << count) - 1);
    this.state >>>= count;
    this.refill();
    return bits;
  }

  /** Takes a symbol out of the state, which the caller must then refill. */
  private takeSymbol(table: number): number {
    const { cumulative, state } = this;
    const row = SYMBOLS * table;
    const slot = state & SLOT_MASK;
    let symbol = 0;
    while (symbol < SYMBOLS - 1 && cumulative[row + symbol + 1]! <= slot) symbol++;
    const start = cumulative[row + symbol]! & 0xffff;
    // The last symbol's range ends at the next table's 0, which the mask turns into the total.
    const frequency = (cumulative[row + symbol + 1]! - start) & SLOT_MASK;
    this.state = (Math.imul(frequency, state >>> PRECISION) + slot - start) | 0;
    return symbol;
  }

  private readSymbol(table: number): number {
    const symbol = this.takeSymbol(table);
    this.refill();
    return symbol;
  }

  /** Replaces the levels of the block before with this one's, and returns the highest. */
  private readLevels(split: number, block: number, size: number): number {
    let peak = 0;
    let below = 0;
    let beforeBelow = 0;
    let missed = 0;
    for (let band = 0, end = 0; end < size; band++) {
      end = this.integers[BAND_ENDS_AT / 4 + split * MAX_BANDS + band]!;
      const before = this.levels[band]!;
      const predicted = predictLevel(block, below, before, beforeBelow);
      const symbol = this.readSymbol(levelTable(split, block, band, missed));
      below = (symbol === SYMBOLS - 1 ? this.readBits(LEVEL_BITS) : predicted + symbol - MAX_RESIDUAL) & MAX_LEVEL;
      missed = below - predicted;
      beforeBelow = before;
      this.levels[band] = below;
      peak = Math.max(peak, below);
    }
    return peak;
  }

  /** The even quantiser has the even multiples of the step. The odd one has the odd multiples, and zero. */
  private readQuanta(tables: number, count: number): void {
    for (let i = 0; i < count; i++) {
      const odd = this.trellis >> 1;
      const symbol = this.takeSymbol(tables + NEIGHBOURHOODS * odd + this.bytes[NEIGHBOURHOODS_AT + this.recent]!);
      const signed = symbol > 0 ? 1 : 0;
      const negative = this.readBits(signed);
      const extra = EXTRA_BITS[symbol]!;
      const magnitude = extra > 0 ? LEAST_MAGNITUDES[symbol]! + this.readBits(extra) : symbol;
      const multiple = 2 * magnitude - (odd & signed);
      this.quanta[i] = negative ? -multiple : multiple;
      this.trellis = (TRELLIS >> (4 * this.trellis + 2 * (magnitude & 1))) & 3;
      this.recent = (this.recent >> 1) + 4 * symbol;
    }
  }

  /** The amplitude of the noise that, in place of the zeros, brings a band up to its level. */
  private missingNoise(count: number, amplitude: number, step: number): number {
    let squares = 0;
    let zeros = 0;
    for (let i = 0; i < count; i++) {
      // The bound keeps the sum within 32 bits.
      const bounded = Math.min(Math.abs(this.quanta[i]!), 1024);
      squares += bounded * bounded;
      if (bounded === 0) zeros++;
    }
    const ratio = amplitude / step;
    const missing = (ratio * ratio * count - squares) / Math.max(1, zeros);
    return Math.fround(step * Math.min(NOISE_CAP, Math.sqrt(Math.max(0, missing))));
  }

  private writeBand(out: number, count: number, step: number, noise: number): void {
    const { floats, quanta, seeds } = this;
    const scale = Math.fround(noise * Math.fround(NOISE_SCALE));
    for (let i = 0; i < count; i++) {
      seeds[i & 3] = Math.imul(seeds[i & 3]!, NOISE_MULTIPLIER) + NOISE_INCREMENT;
      floats[out + i] = quanta[i] === 0 ? Math.fround(seeds[i & 3]!) * scale : quanta[i]! * step;
    }
  }
}
