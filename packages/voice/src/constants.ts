// The numbers that describe units. AssemblyScript compiles this file too, so it holds nothing but constants.

/** The sound at a cut point is described by this many signed bytes: four SIMD registers of floats. */
export const FEATURES = 16;
/** Features 0 to 12 are mel-cepstra 1 to 13. */
export const CEPSTRA = 13;
export const LEVEL_FEATURE = 13;
/** F0 against the speaker's median. It runs on through voiceless sounds, so that a join inside one still keeps the melody. */
export const PITCH_FEATURE = 14;
export const VOICING_FEATURE = 15;

/** In semitones: a byte of the pitch feature reaches 16 either way. */
export const PITCH_STEP = 0.125;
/** In decibels. */
export const LEVEL_STEP = 0.5;
/** The voicing feature runs from 0 to this. */
export const FULLY_VOICED = 32;

/** The RMS level of every voice's speech, in decibels against full scale, which leaves room for its peaks. Levels in plans count from here. */
export const SPEECH_LEVEL = -23;

/** In `Inventory.halves`: the point ends a fragment, so no unit starts there. */
export const NO_UNIT = 2;
/** An index gives a longer unit this length, in samples. Its marks are exact. */
export const LONGEST_UNIT = 0xffff;
