// The numbers that the encoder and the decoder share. docs/internals/codec.md describes the format.
// AssemblyScript compiles this file too, so it holds nothing but constants.

/** A packet is split into 1, 2 or 4 blocks: `1 << split`. */
export const SPLITS = 3;
export const MAX_BANDS = 24;

/** The frequencies of a table's symbols add up to `1 << PRECISION`. */
export const PRECISION = 14;
export const SYMBOLS = 16;
/** The rANS coder takes in 16 more bits when its state falls below this. */
export const STATE_FLOOR = 1 << 15;

/** A band's level is in steps of 3 dB. Level 0 is silence. */
export const LEVEL_BITS = 6;
export const MAX_LEVEL = (1 << LEVEL_BITS) - 1;
/** A level is coded as its distance from a prediction, up to this far. The last symbol says that it follows in full. */
export const MAX_RESIDUAL = 7;
/** A gain is a sixteenth of a level. Quantiser steps are gains. */
export const GAINS_PER_LEVEL = 16;
export const GAINS = GAINS_PER_LEVEL << LEVEL_BITS;

/** A step is never more than this many levels (60 dB) below its band, so that every magnitude can be written. */
export const MAX_HEADROOM = 20;
/** A band that is more than this many gains (7.5 dB) below its step would round to nothing, so it is only noise. */
export const NOISE_ONLY = 40;
/** Coded bands are classed by how far they stand above their step, 2 dB to a class. */
export const BAND_CLASSES = 20;
/** Coefficients are classed by the size of those just below them. */
export const NEIGHBOURHOODS = 8;
/** Magnitudes below this are their own symbols. The other symbols stand for ranges, and extra bits follow. */
export const DIRECT_MAGNITUDES = 8;
/** The next state of the trellis, in two bits for each `2 × state + parity`. States 2 and 3 use the odd quantiser. */
export const TRELLIS = 0x7d28;

/** Where each family of tables starts. The first table codes a packet's header. */
export const LEVEL_TABLES = 1;
export const MAGNITUDE_TABLES = LEVEL_TABLES + (2 * SPLITS - 1) * MAX_BANDS * 3;
export const TABLES = MAGNITUDE_TABLES + 2 * BAND_CLASSES * 2 * NEIGHBOURHOODS;

/** In a header, beside the split: the packet starts a fragment, so it does not overlap the one before. */
export const OPENS_FRAGMENT = 4;
/** In a header: the packet is seldom heard, so its steps are `COARSE_GAINS` (18 dB) larger. It takes a third of the bits. */
export const COARSE = 8;
export const COARSE_GAINS = 96;

/** 20 ms at 48 kHz. */
export const MAX_PACKET_SAMPLES = 960;
/** More than the costliest packet that the format can express. */
export const MAX_PACKET_BYTES = 4096;

// The codec's tables, at the bottom of the core's memory.

/** Uint16: the cumulative frequencies of every table, and a closing 0. */
export const CUMULATIVE_AT = 1024;
/** Float32: the amplitude of each gain. */
export const AMPLITUDES_AT = CUMULATIVE_AT + 2 * SYMBOLS * (TABLES + 1);
/** Int32: for each split, the coefficient at which each band ends. */
export const BAND_ENDS_AT = AMPLITUDES_AT + 4 * GAINS;
/** Int32: for each split, the gain that is added to each band's step. */
export const STEP_OFFSETS_AT = BAND_ENDS_AT + 4 * SPLITS * MAX_BANDS;
/** Int32: for each symbol, the least magnitude, and then for each the number of extra bits. */
export const RANGES_AT = STEP_OFFSETS_AT + 4 * SPLITS * MAX_BANDS;
/** Int32: the samples in a packet, the model's two weights, and then for each split the address of its window. */
export const SETTINGS_AT = RANGES_AT + 8 * SYMBOLS;
/** Float32: the two buffers of the FFT. */
export const SCRATCH_AT = SETTINGS_AT + 32;
/** The transforms' weights and windows. */
export const PLANS_AT = SCRATCH_AT + 8 * MAX_PACKET_SAMPLES;
/** The rest of the core lies above. */
export const MEMORY_BYTES = 96 << 10;

/**
 * The coefficient of an unsplit packet at 4 kHz. Below it, noise between the harmonics makes a voice hoarse, so a
 * coded band gets none, and a band that is only noise gets a share of its amplitude.
 */
export const NOISY_FROM = 160;
export const LOW_NOISE_SHARE = 0.5;
/** Noise in a coded band is no stronger than this share of its step, because larger coefficients are not zeroed. */
export const NOISE_CAP = 0.4;
/** Turns a random 32-bit integer into noise of unit power: √3 / 2³¹. */
export const NOISE_SCALE = 8.0654901e-10;
export const NOISE_MULTIPLIER = 1664525;
export const NOISE_INCREMENT = 1013904223;
/** Sets the four generators of a block far apart. */
export const NOISE_SPREAD = 0x2545f491;
