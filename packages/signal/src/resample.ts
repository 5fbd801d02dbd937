import { signalStage } from "@syntagm/simd";
import { type Hertz, SyntagmError } from "@syntagm/utterance";
import { PIECE, type Stage } from "./stage.ts";

/** The low-pass filter of a resampler. */
export interface ResamplerFilter {
  /** Where the response is 6 dB down, as a share of the lower Nyquist frequency. */
  readonly cutoff: number;
  /** Zero crossings of the sinc on each side. More make a steeper edge. */
  readonly crossings: number;
}

/** Flat to 92% of the lower Nyquist frequency, and about 75 dB down from 102% on: only the top 2% gets faint aliases. */
const TRANSPARENT: ResamplerFilter = { cutoff: 0.97, crossings: 48 };
/** The Kaiser window's shape for a stop band 75 dB down. */
const KAISER_BETA = 7.3;
/** Rates with no large common divisor get this many phases, which keeps the timing error 70 dB below the signal. */
const MAX_PHASES = 4096;
/** The core multiplies so many taps at once. */
const TAP_GROUP = 8;
/** A program uses few pairs of rates, but a server's clients may ask for any. */
const KEPT_TABLES = 4;

function besselI0(x: number): number {
  let sum = 1;
  for (let k = 1, term = 1; term > 1e-9 * sum; k++) {
    term *= (x * x) / (4 * k * k);
    sum += term;
  }
  return sum;
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}

/** The length of a row of `2 × reach` taps, with the zeros that fill its last group. */
function rowLength(reach: number): number {
  return TAP_GROUP * Math.ceil((2 * reach) / TAP_GROUP);
}

/** One row of taps for each phase, each with unit gain. */
function polyphaseTable(phases: number, reach: number, bandwidth: number): Float32Array {
  const table = new Float32Array(phases * rowLength(reach));
  for (let phase = 0; phase < phases; phase++) {
    const row = table.subarray(phase * rowLength(reach), phase * rowLength(reach) + 2 * reach);
    let gain = 0;
    for (let tap = 0; tap < row.length; tap++) {
      const distance = tap - (reach - 1) - phase / phases;
      const angle = Math.PI * bandwidth * distance;
      const window = besselI0(KAISER_BETA * Math.sqrt(Math.max(0, 1 - (distance / reach) ** 2)));
      row[tap] = window * (angle === 0 ? 1 : Math.sin(angle) / angle);
      gain += row[tap]!;
    }
    for (let tap = 0; tap < row.length; tap++) row[tap]! /= gain;
  }
  return table;
}

const tables = new Map<string, Float32Array>();

/** A table can take longer to make than a sentence takes to resample. */
function keptTable(phases: number, reach: number, bandwidth: number): Float32Array {
  const key = `${phases} ${reach} ${bandwidth}`;
  const table = tables.get(key) ?? polyphaseTable(phases, reach, bandwidth);
  tables.delete(key);
  tables.set(key, table);
  if (tables.size > KEPT_TABLES) tables.delete(tables.keys().next().value!);
  return table;
}

/** Fills `target` from `start` on in two signals end to end, which silence follows. */
function copySpan(head: Float32Array, tail: Float32Array, start: number, target: Float32Array): Float32Array {
  const fromHead = head.subarray(start, start + target.length);
  const first = Math.max(0, start - head.length);
  const fromTail = tail.subarray(first, first + target.length - fromHead.length);
  target.set(fromHead);
  target.set(fromTail, fromHead.length);
  return target.fill(0, fromHead.length + fromTail.length);
}

/**
 * Changes the rate of a stream with a windowed sinc. It adds no delay: `n` samples become `ceil(n × to / from)`,
 * and they are the same however the input is cut.
 */
export class Resampler {
  private readonly up: number;
  private readonly down: number;
  private readonly phases: number;
  private readonly reach: number;
  private readonly table: Float32Array;
  /** The input from the first tap of the next output on. */
  private pending: Float32Array;
  /** How far the next output lies past an input sample, in `1 / up` of a sample. */
  private fraction = 0;

  constructor(from: Hertz, to: Hertz, filter: ResamplerFilter = TRANSPARENT) {
    for (const rate of [from, to]) {
      if (!Number.isInteger(rate) || rate <= 0) {
        throw new SyntagmError(`a sample rate must be a positive whole number of hertz, not ${rate}`);
      }
    }
    const divisor = greatestCommonDivisor(from, to);
    const bandwidth = filter.cutoff * Math.min(1, to / from);
    this.up = to / divisor;
    this.down = from / divisor;
    this.phases = Math.min(this.up, MAX_PHASES);
    this.reach = Math.ceil(filter.crossings / bandwidth);
    this.table = keptTable(this.phases, this.reach, bandwidth);
    this.pending = new Float32Array(this.reach - 1);
  }

  /** Takes more input and returns the output that it completes. */
  push(samples: Float32Array): Float32Array<ArrayBuffer> {
    return this.filter(samples, 0);
  }

  /** Returns the rest of the output, after any last input, and makes ready for a new stream. */
  flush(samples: Float32Array = new Float32Array(0)): Float32Array<ArrayBuffer> {
    const rest = this.filter(samples, this.reach);
    this.pending = new Float32Array(this.reach - 1);
    this.fraction = 0;
    return rest;
  }

  private filter(samples: Float32Array, silence: number): Float32Array<ArrayBuffer> {
    const { up, down, phases, table, pending } = this;
    if (up === down) return samples.slice();
    const length = pending.length + samples.length + silence;
    const output = new Float32Array(
      Math.max(0, Math.ceil(((length - 2 * this.reach + 1) * up - this.fraction) / down)),
    );
    const taps = rowLength(this.reach);
    const core = signalStage();
    const stage = core.stage<Stage>();
    const tableAt = core.put(table);
    const inputAt = core.allocate(4 * (Math.ceil((PIECE * down) / up) + taps + 1));
    const outputAt = core.allocate(4 * PIECE);
    let first = 0;
    for (let done = 0; done < output.length; done += PIECE) {
      const count = Math.min(PIECE, output.length - done);
      const end = this.fraction + count * down;
      copySpan(pending, samples, first, core.view(Float32Array, inputAt, Math.floor(end / up) + taps));
      // Outputs that are `up` apart have the same phase, and their inputs are `down` apart.
      for (let i = 0, position = this.fraction; i < Math.min(up, count); i++, position += down) {
        const whole = Math.floor(position / up);
        const row = tableAt + 4 * taps * Math.floor(((position - whole * up) * phases) / up);
        stage.convolve(row, taps, inputAt + 4 * whole, 4 * down, outputAt + 4 * i, 4 * up, Math.ceil((count - i) / up));
      }
      output.set(core.view(Float32Array, outputAt, count), done);
      first += Math.floor(end / up);
      this.fraction = end % up;
    }
    this.pending = copySpan(pending, samples, first, new Float32Array(Math.max(0, length - first)));
    return output;
  }
}

/** A whole signal at another rate, in a new array. */
export function resample(
  samples: Float32Array,
  from: Hertz,
  to: Hertz,
  filter?: ResamplerFilter,
): Float32Array<ArrayBuffer> {
  return new Resampler(from, to, filter).flush(samples);
}
