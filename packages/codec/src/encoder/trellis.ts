import { DIRECT_MAGNITUDES, MAX_PACKET_SAMPLES, NEIGHBOURHOODS, SYMBOLS, TRELLIS } from "../constants.ts";
import { EXTRA_BITS, LEAST_MAGNITUDES, neighbourhoodTable } from "../format.ts";
import type { RansWriter } from "./rans-writer.ts";

const STATES = 4;
/** The squared error, in steps, that one bit is worth. */
const ERROR_PER_BIT = 0.4;
const MAX_MAGNITUDE = LEAST_MAGNITUDES[SYMBOLS - 1]! + (1 << EXTRA_BITS[SYMBOLS - 1]!) - 1;
const UNREACHED = 1e30;

const NEIGHBOURHOOD = neighbourhoodTable();

function symbolOf(magnitude: number): number {
  if (magnitude < DIRECT_MAGNITUDES) return magnitude;
  let symbol = DIRECT_MAGNITUDES;
  while (symbol < SYMBOLS - 1 && LEAST_MAGNITUDES[symbol + 1]! <= magnitude) symbol++;
  return symbol;
}

/**
 * Trellis-coded quantisation. The parities of the magnitudes so far choose one of two quantisers for the next, and a
 * Viterbi search finds the magnitudes with the least sum of error and bits.
 */
export class TrellisQuantiser {
  /** A block's coefficients, in steps, and the first table of each one's band. */
  private readonly values = new Float32Array(MAX_PACKET_SAMPLES);
  private readonly tables = new Int32Array(MAX_PACKET_SAMPLES);
  private count = 0;
  /** For each coefficient and the state after it: `STATES × magnitude + the state before`. */
  private readonly choices = new Int32Array(MAX_PACKET_SAMPLES * STATES);
  private readonly magnitudes = new Int32Array(MAX_PACKET_SAMPLES);
  /** Each state's cost and running sum of symbols, for two coefficients in turn. */
  private readonly totals = new Float64Array(2 * STATES);
  private readonly sums = new Int32Array(2 * STATES);

  constructor(private readonly costs: Float32Array) {}

  addBand(coefficients: Float32Array, from: number, to: number, step: number, tables: number): void {
    const scale = 1 / step;
    for (let i = from; i < to; i++) {
      this.values[this.count] = coefficients[i]! * scale;
      this.tables[this.count++] = tables;
    }
  }

  /** Quantises and writes the bands that were added, and makes ready for the next block. */
  writeBlock(writer: RansWriter): void {
    const { values, tables, magnitudes, count } = this;
    this.search();
    for (let i = 0, state = 0, sum = 0; i < count; i++) {
      const magnitude = magnitudes[i]!;
      const symbol = symbolOf(magnitude);
      const table = tables[i]! + NEIGHBOURHOODS * (state >> 1) + NEIGHBOURHOOD[sum]!;
      const signed = symbol > 0 ? 1 : 0;
      writer.writeSymbol(table, symbol, signed, values[i]! < 0 ? signed : 0);
      if (symbol >= DIRECT_MAGNITUDES) writer.writeBits(magnitude - LEAST_MAGNITUDES[symbol]!, EXTRA_BITS[symbol]!);
      state = (TRELLIS >> (4 * state + 2 * (magnitude & 1))) & 3;
      sum = (sum >> 1) + 4 * symbol;
    }
    this.count = 0;
  }

  private search(): void {
    const { values, tables, choices, totals, sums, costs, count } = this;
    totals.fill(UNREACHED)[0] = 0;
    sums.fill(0);
    let now = 0;
    for (let i = 0; i < count; i++, now ^= STATES) {
      const next = now ^ STATES;
      const value = Math.min(Math.abs(values[i]!), 2 * MAX_MAGNITUDE - 2);
      for (let state = 0; state < STATES; state++) totals[next + state] = Infinity;
      for (let state = 0; state < STATES; state++) {
        const odd = state >> 1;
        const sum = sums[now + state]!;
        const total = totals[now + state]!;
        const row = SYMBOLS * (tables[i]! + NEIGHBOURHOODS * odd + NEIGHBOURHOOD[sum]!);
        // The two nearest magnitudes have different parities, so they lead to different states.
        const lower = ((value + odd) * 0.5) | 0;
        for (let magnitude = lower; magnitude <= lower + 1; magnitude++) {
          const symbol = symbolOf(magnitude);
          const error = magnitude > 0 ? value - (2 * magnitude - odd) : value;
          const cost = total + error * error + ERROR_PER_BIT * costs[row + symbol]!;
          const to = (TRELLIS >> (4 * state + 2 * (magnitude & 1))) & 3;
          if (cost < totals[next + to]!) {
            totals[next + to] = cost;
            sums[next + to] = (sum >> 1) + 4 * symbol;
            choices[STATES * i + to] = STATES * magnitude + state;
          }
        }
      }
    }
    let state = 0;
    for (let other = 1; other < STATES; other++) if (totals[now + other]! < totals[now + state]!) state = other;
    for (let i = count - 1; i >= 0; i--) {
      const choice = choices[STATES * i + state]!;
      this.magnitudes[i] = choice >> 2;
      state = choice & 3;
    }
  }
}
