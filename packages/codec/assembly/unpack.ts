// From a packet's bytes to its coefficients, with quanta.ts. Any bytes make a packet, in a bounded time.
import { Records } from "../../simd/assembly/arrays";
import {
  AMPLITUDES_AT,
  BAND_CLASSES,
  BAND_ENDS_AT,
  COARSE,
  COARSE_GAINS,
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
  MAX_RESIDUAL,
  NEIGHBOURHOODS,
  NOISE_INCREMENT,
  NOISE_MULTIPLIER,
  NOISE_ONLY,
  NOISY_FROM,
  OPENS_FRAGMENT,
  SETTINGS_AT,
  SPLITS,
  STEP_OFFSETS_AT,
  SYMBOLS,
} from "../src/constants";
import { missingNoise, seedNoise, writeBand, writeNoise } from "./bands";
import { quantaOf, ROWS_OF_QUANTA, readerOf, rewind } from "./quanta";
import { openReader, ROW, readBits, readSymbol } from "./rans";

@unmanaged
class Band {
  level: i32;
  /** As a gain, or -1 if the band is only noise. */
  step: i32;
  /** The amplitude of its noise. */
  noise: f32;
}

/** A packet that is being read in a lane. Its bands follow it in memory. */
@unmanaged
export class Packet {
  lane: i32;
  header: i32;
  /** The noise is seeded by the packet's own bytes, so it does not depend on where it lies or what was read before. */
  seed: i32;
  /** The present block, the address of its samples, and how many of its quanta are still to be read. */
  block: i32;
  out: usize;
  unread: i32;

  get split(): i32 {
    return splitOf(this.header);
  }

  get bands(): Records<Band> {
    return changetype<Records<Band>>(changetype<usize>(this) + offsetof<Packet>());
  }
}

/** How much memory a packet takes while it is read. */
export const PACKET_BYTES = <i32>(offsetof<Packet>() + MAX_BANDS * offsetof<Band>());

export function splitOf(header: i32): i32 {
  return min(header & (OPENS_FRAGMENT - 1), SPLITS - 1);
}

function bandEnd(split: i32, band: i32): i32 {
  return load<i32>(4 * (split * MAX_BANDS + band), BAND_ENDS_AT);
}

function amplitudeOf(gain: i32): f32 {
  return load<f32>(4 * gain, AMPLITUDES_AT);
}

export function openPacket(packet: Packet, start: usize, end: usize): void {
  const reader = readerOf(packet.lane);
  packet.seed = openReader(reader, start, end > start ? min(end, start + MAX_PACKET_BYTES) : start);
  packet.header = readSymbol(reader, 0);
  packet.block = 0;
}

/** Replaces the levels of the block before with this one's, and returns the highest. */
function readLevels(packet: Packet, size: i32): i32 {
  const reader = readerOf(packet.lane);
  const block = packet.block;
  const split = packet.split;
  const tables = LEVEL_TABLES + (2 * split - i32(block > 0)) * MAX_BANDS * 3;
  let peak = 0;
  let below = 0;
  let beforeBelow = 0;
  let missed = 0;
  for (let band = 0, end = 0; end < size; end = bandEnd(split, band++)) {
    const before = packet.bands[band].level;
    const predicted = block === 0 ? below : before + ((below - beforeBelow) >> 1);
    const symbol = inline.always(readSymbol(reader, tables + 3 * band + i32(missed >= -1) + i32(missed > 1)));
    below = (symbol === SYMBOLS - 1 ? readBits(reader, LEVEL_BITS) : predicted + symbol - MAX_RESIDUAL) & MAX_LEVEL;
    missed = below - predicted;
    beforeBelow = before;
    packet.bands[band].level = below;
    peak = max(peak, below);
  }
  return peak;
}

/** Reads a block's levels, which decide each band's step and tables. */
export function openBlock(packet: Packet, size: i32): void {
  const split = packet.split;
  const peak = readLevels(packet, size);
  const quanta = quantaOf(packet.lane);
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
    const row = ROW * (MAGNITUDE_TABLES + bandClass * 2 * NEIGHBOURHOODS);
    for (const end = coded + bandEnd(split, band) - start; coded < end; coded += 4)
      store<i16>(quanta + 2 * coded, row, ROWS_OF_QUANTA);
  }
  packet.unread = coded;
  rewind(packet.lane);
}

/** Sets the noise of a block's bands. Each takes long to work out, so they are done together, and none waits for another. */
function setNoise(packet: Packet, size: i32): void {
  const split = packet.split;
  let quanta = quantaOf(packet.lane);
  for (let index = 0, start = 0; start < size; start = bandEnd(split, index++)) {
    const band = packet.bands[index];
    const count = bandEnd(split, index) - start;
    const amplitude = band.level > 0 ? amplitudeOf(GAINS_PER_LEVEL * band.level) : <f32>0;
    const noisy = start << split >= NOISY_FROM;
    if (band.step < 0) band.noise = noisy ? amplitude : amplitude * <f32>LOW_NOISE_SHARE;
    else {
      band.noise = noisy ? missingNoise(quanta, count, amplitude, amplitudeOf(band.step)) : 0;
      quanta += 2 * count;
    }
  }
}

/** Writes the coefficients of a block whose quanta have been read. */
export function closeBlock(packet: Packet, size: i32): void {
  const split = packet.split;
  setNoise(packet, size);
  packet.seed = packet.seed * NOISE_MULTIPLIER + NOISE_INCREMENT;
  seedNoise(packet.seed);
  let quanta = quantaOf(packet.lane);
  for (let index = 0, start = 0; start < size; start = bandEnd(split, index++)) {
    const band = packet.bands[index];
    const count = bandEnd(split, index) - start;
    if (band.step < 0) writeNoise(packet.out + 4 * start, count, band.noise);
    else {
      writeBand(packet.out + 4 * start, quanta, count, amplitudeOf(band.step), band.noise);
      quanta += 2 * count;
    }
  }
}
