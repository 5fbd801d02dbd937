import { COARSE, LEVEL_BITS, MAX_BANDS, MAX_RESIDUAL, OPENS_FRAGMENT, SYMBOLS } from "../constants.ts";
import { amplitudeTable, levelTable, magnitudeTables, predictLevel } from "../format.ts";
import type { Model } from "../model.ts";
import { symbolCosts } from "./entropy-tables.ts";
import type { Envelope } from "./envelope.ts";
import { RansWriter } from "./rans-writer.ts";
import { TrellisQuantiser } from "./trellis.ts";

/** The squared error in a level that one bit is worth. */
const LEVEL_ERROR_PER_BIT = 0.15;
const ESCAPE = SYMBOLS - 1;

const AMPLITUDES = amplitudeTable();

/** A fragment, transformed. */
export interface Spectra {
  readonly splits: Uint8Array;
  readonly coefficients: Float32Array;
  readonly coarse?: Uint8Array | undefined;
}

function residualSymbol(residual: number): number {
  return Math.abs(residual) > MAX_RESIDUAL ? ESCAPE : residual + MAX_RESIDUAL;
}

/** Writes packets with one model, and counts the symbols, from which a better model can be fitted. */
export class PacketEncoder {
  readonly counts: Uint32Array;
  private readonly writer: RansWriter;
  private readonly costs: Float32Array;
  private readonly quantiser: TrellisQuantiser;
  private readonly levelsBefore = new Int32Array(MAX_BANDS);

  constructor(
    private readonly model: Model,
    private readonly envelope: Envelope,
  ) {
    this.writer = new RansWriter(model.cumulative);
    this.counts = this.writer.counts;
    this.costs = symbolCosts(model.cumulative);
    this.quantiser = new TrellisQuantiser(this.costs);
  }

  /** The bytes of one packet of a fragment, which are valid until the next call. */
  encode({ splits, coefficients, coarse }: Spectra, packet: number): Uint8Array {
    const { envelope, writer, quantiser } = this;
    const split = splits[packet]!;
    const ends = envelope.ends[split]!;
    const isCoarse = coarse?.[packet] === 1;
    writer.writeSymbol(0, split | (packet === 0 ? OPENS_FRAGMENT : 0) | (isCoarse ? COARSE : 0));
    for (let block = 0; block < 1 << split; block++) {
      const at = ((packet << split) + block) * ends[ends.length - 1]!;
      envelope.measure(coefficients, at, split);
      this.writeLevels(split, block);
      envelope.shape(split, this.model, isCoarse);
      for (let band = 0, start = 0; band < ends.length; start = ends[band++]!) {
        const step = envelope.steps[band]!;
        const tables = magnitudeTables(split, envelope.levels[band]!, step);
        if (tables >= 0) quantiser.addBand(coefficients, at + start, at + ends[band]!, AMPLITUDES[step]!, tables);
      }
      quantiser.writeBlock(writer);
    }
    return writer.finish();
  }

  /** Rounds each level up or down, whichever has the smaller sum of error and bits. */
  private writeLevels(split: number, block: number): void {
    const { levelsBefore, costs, writer } = this;
    const { exactLevels, levels, ends } = this.envelope;
    let below = 0;
    let beforeBelow = 0;
    let missed = 0;
    for (let band = 0; band < ends[split]!.length; band++) {
      const predicted = predictLevel(block, below, levelsBefore[band]!, beforeBelow);
      const table = levelTable(split, block, band, missed);
      const exact = exactLevels[band]!;
      let least = Infinity;
      for (let level = Math.floor(exact); level <= Math.ceil(exact); level++) {
        const symbol = residualSymbol(level - predicted);
        const bits = costs[table * SYMBOLS + symbol]! + (symbol === ESCAPE ? LEVEL_BITS : 0);
        const cost = (level - exact) * (level - exact) + LEVEL_ERROR_PER_BIT * bits;
        if (cost < least) {
          least = cost;
          below = level;
        }
      }
      missed = below - predicted;
      writer.writeSymbol(table, residualSymbol(missed));
      if (residualSymbol(missed) === ESCAPE) writer.writeBits(below, LEVEL_BITS);
      beforeBelow = levelsBefore[band]!;
      levelsBefore[band] = below;
      levels[band] = below;
    }
  }
}
