// From a packet's bytes to its coefficients: the reference for the format. Any bytes make a packet, in a bounded time.
import { addressOf, Records, Values } from "../../simd/assembly/arrays";
import {
  AMPLITUDES_AT,
  BAND_CLASSES,
  BAND_ENDS_AT,
  COARSE,
  COARSE_GAINS,
  DIRECT_MAGNITUDES,
  GAINS,
  GAINS_PER_LEVEL,
  LEVEL_BITS,
  LEVEL_TABLES,
  LOW_NOISE_SHARE,
  MAGNITUDE_TABLES,
  MAX_BANDS,
  MAX_HEADROOM,
  MAX_LEVEL,
  MAX_PACKET_BYTES,
  MAX_PACKET_SAMPLES,
  MAX_RESIDUAL,
  NEIGHBOURHOODS,
  NEIGHBOURHOODS_AT,
  NOISE_INCREMENT,
  NOISE_MULTIPLIER,
  NOISE_ONLY,
  NOISY_FROM,
  OPENS_FRAGMENT,
  RANGES_AT,
  SETTINGS_AT,
  SPLITS,
  STEP_OFFSETS_AT,
  SYMBOLS,
  TRELLIS,
} from "../src/constants";
import { missingNoise, seedNoise, writeBand, writeNoise } from "./bands";
import { RansReader, ROW, symbolIn, without } from "./rans";

@unmanaged
class Band {
  level: i32;
  /** As a gain, or -1 if the band is only noise. */
  step: i32;
}

/** A packet that is being read. Its bands and its quanta follow it in memory. */
@unmanaged
export class Packet extends RansReader {
  header: i32;
  /** The noise is seeded by the packet's own bytes, so it does not depend on where it lies or what was read before. */
  seed: i32;
  /** How many quanta the present block has. */
  coded: i32;
  trellis: i32;
  /** The running sum of the latest symbols. */
  recent: i32;

  get split(): i32 {
    return min(this.header & (OPENS_FRAGMENT - 1), SPLITS - 1);
  }

  get bands(): Records<Band> {
    return changetype<Records<Band>>(changetype<usize>(this) + BANDS_AT);
  }

  /** Until a quantum is read, its place holds the row of its band's first table. */
  get quanta(): Values<i32> {
    return changetype<Values<i32>>(changetype<usize>(this) + QUANTA_AT);
  }
}

const BANDS_AT = 32;
const QUANTA_AT = BANDS_AT + 8 * MAX_BANDS;
/** How much memory a packet takes while it is read. */
export const PACKET_BYTES = QUANTA_AT + 4 * MAX_PACKET_SAMPLES + 96;

function bandEnd(split: i32, band: i32): i32 {
  return load<i32>(4 * (split * MAX_BANDS + band), BAND_ENDS_AT);
}

function amplitudeOf(gain: i32): f32 {
  return load<f32>(4 * gain, AMPLITUDES_AT);
}

export function openPacket(packet: Packet, start: usize, end: usize): void {
  packet.open(start, end > start ? min(end, start + MAX_PACKET_BYTES) : start);
  packet.seed = packet.state;
  packet.header = packet.readSymbol(0);
}

/** Replaces the levels of the block before with this one's, and returns the highest. */
function readLevels(packet: Packet, block: i32, size: i32): i32 {
  const split = packet.split;
  const tables = LEVEL_TABLES + (2 * split - i32(block > 0)) * MAX_BANDS * 3;
  let peak = 0;
  let below = 0;
  let beforeBelow = 0;
  let missed = 0;
  for (let band = 0, end = 0; end < size; end = bandEnd(split, band++)) {
    const before = packet.bands[band].level;
    const predicted = block === 0 ? below : before + ((below - beforeBelow) >> 1);
    const symbol = packet.readSymbol(tables + 3 * band + i32(missed >= -1) + i32(missed > 1));
    below = (symbol === SYMBOLS - 1 ? packet.readBits(LEVEL_BITS) : predicted + symbol - MAX_RESIDUAL) & MAX_LEVEL;
    missed = below - predicted;
    beforeBelow = before;
    packet.bands[band].level = below;
    peak = max(peak, below);
  }
  return peak;
}

/** Reads a block's levels, which decide each band's step and tables. */
export function openBlock(packet: Packet, block: i32, size: i32): void {
  const split = packet.split;
  const peak = readLevels(packet, block, size);
  const shared = load<i32>(SETTINGS_AT, 8) * peak + (packet.header & COARSE ? COARSE_GAINS : 0);
  let coded = 0;
  for (let band = 0, start = 0; start < size; start = bandEnd(split, band++)) {
    const level = packet.bands[band].level;
    const gain =
      load<i32>(SETTINGS_AT, 4) * level + shared + load<i32>(4 * (split * MAX_BANDS + band), STEP_OFFSETS_AT);
    const step = max(GAINS_PER_LEVEL * max(0, level - MAX_HEADROOM), min(GAINS - 1, gain));
    const height = GAINS_PER_LEVEL * level - step + NOISE_ONLY;
    packet.bands[band].step = height >= 0 && level > 0 ? step : -1;
    if (height < 0 || level === 0) continue;
    const bandClass = (split > 0 ? BAND_CLASSES : 0) + min(BAND_CLASSES - 1, (3 * height) >> 5);
    const rows = i32x4.splat(ROW * (MAGNITUDE_TABLES + bandClass * 2 * NEIGHBOURHOODS));
    for (const end = coded + bandEnd(split, band) - start; coded < end; coded += 4)
      v128.store(packet.quanta.at(coded), rows);
  }
  packet.coded = coded;
  packet.trellis = 0;
  packet.recent = 0;
}

/** The even quantiser has the even multiples of the step. The odd one has the odd multiples, and zero. */
export function readQuantum(packet: Packet, index: i32): void {
  const place = addressOf(packet) + 4 * index;
  const node = packet.trellis;
  const recent = packet.recent;
  const odd = node >> 1;
  const row = load<i32>(place, QUANTA_AT) + ROW * (NEIGHBOURHOODS * odd + <i32>load<u8>(recent, NEIGHBOURHOODS_AT));
  const symbol = symbolIn(packet.state, row);
  const state = without(packet.state, row, symbol);
  const signed = (symbol + SYMBOLS - 1) >> 4;
  const negative = <i32>state & signed;
  packet.refill(state >> signed);
  packet.recent = (recent >> 1) + 4 * symbol;
  let magnitude = symbol;
  if (symbol >= DIRECT_MAGNITUDES)
    magnitude = load<i32>(4 * symbol, RANGES_AT) + packet.readBits(load<i32>(4 * symbol, RANGES_AT + 4 * SYMBOLS));
  store<i32>(place, ((2 * magnitude - (odd & signed)) ^ -negative) + negative, QUANTA_AT);
  packet.trellis = (TRELLIS >> (4 * node + 2 * (magnitude & 1))) & 3;
}

/** Writes the coefficients of a block whose quanta have been read. */
export function closeBlock(packet: Packet, size: i32, out: usize): void {
  const split = packet.split;
  packet.seed = packet.seed * NOISE_MULTIPLIER + NOISE_INCREMENT;
  seedNoise(packet.seed);
  let quanta = packet.quanta.at(0);
  for (let band = 0, start = 0; start < size; start = bandEnd(split, band++)) {
    const count = bandEnd(split, band) - start;
    const level = packet.bands[band].level;
    const amplitude = level > 0 ? amplitudeOf(GAINS_PER_LEVEL * level) : <f32>0;
    const noisy = start << split >= NOISY_FROM;
    if (packet.bands[band].step < 0)
      writeNoise(out + 4 * start, count, noisy ? amplitude : amplitude * <f32>LOW_NOISE_SHARE);
    else {
      const step = amplitudeOf(packet.bands[band].step);
      writeBand(out + 4 * start, quanta, count, step, noisy ? missingNoise(quanta, count, amplitude, step) : 0);
      quanta += 4 * count;
    }
  }
}
