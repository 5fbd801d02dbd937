import {
  BAND_CLASSES,
  LEVEL_TABLES,
  MAGNITUDE_TABLES,
  MAX_RESIDUAL,
  NEIGHBOURHOODS,
  PRECISION,
  SYMBOLS,
  TABLES,
} from "../constants.ts";
import { EXTRA_BITS, LEAST_MAGNITUDES } from "../format.ts";

const TOTAL = 1 << PRECISION;
/** The prior counts for this many observations, which matters only in tables that are seldom used. */
const PRIOR_WEIGHT = 8;

/** Laplacian weights for the symbols of a table. */
function prior(table: number): number[] {
  if (table < LEVEL_TABLES) return LEAST_MAGNITUDES.map(() => 1);
  if (table < MAGNITUDE_TABLES) return LEAST_MAGNITUDES.map((_, symbol) => 0.6 ** Math.abs(symbol - MAX_RESIDUAL));
  const bandClass = Math.floor((table - MAGNITUDE_TABLES) / (2 * NEIGHBOURHOODS)) % BAND_CLASSES;
  const mean = 0.2 * 10 ** (bandClass / 10);
  const above = (magnitude = Infinity): number => Math.exp(-Math.max(0, magnitude - 0.5) / mean);
  return LEAST_MAGNITUDES.map((least, symbol) => above(least) - above(LEAST_MAGNITUDES[symbol + 1]));
}

/** The tables that fit these counts of symbols. Frequencies are even and never 0, so that a sign can halve them. */
export function fitTables(counts: Uint32Array = new Uint32Array(TABLES * SYMBOLS)): Int16Array {
  const cumulative = new Int16Array(TABLES * SYMBOLS);
  const sum = (values: number[]): number => values.reduce((total, value) => total + value);
  for (let table = 0; table < TABLES; table++) {
    const guess = prior(table);
    const scale = PRIOR_WEIGHT / sum(guess);
    const weights = guess.map((weight, symbol) => scale * weight + counts[table * SYMBOLS + symbol]!);
    const share = (TOTAL / 2 - SYMBOLS) / sum(weights);
    for (let symbol = 0, below = 0; symbol < SYMBOLS; below += weights[symbol++]!) {
      cumulative[table * SYMBOLS + symbol] = 2 * (symbol + Math.round(share * below));
    }
  }
  return cumulative;
}

/** The frequency of the symbol at `table × SYMBOLS + symbol`. */
export function frequencyAt(cumulative: Int16Array, at: number): number {
  return (at % SYMBOLS === SYMBOLS - 1 ? TOTAL : cumulative[at + 1]!) - cumulative[at]!;
}

/** The bits that each symbol costs, with a magnitude's sign and extra bits. */
export function symbolCosts(cumulative: Int16Array): Float32Array {
  const costs = new Float32Array(cumulative.length);
  for (let at = 0; at < costs.length; at++) {
    const symbol = at % SYMBOLS;
    const raw = at >= MAGNITUDE_TABLES * SYMBOLS && symbol > 0 ? 1 + EXTRA_BITS[symbol]! : 0;
    costs[at] = PRECISION - Math.log2(frequencyAt(cumulative, at)) + raw;
  }
  return costs;
}
