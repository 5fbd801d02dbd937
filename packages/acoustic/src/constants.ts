// The numbers that the kernels share with their callers. AssemblyScript reads this file too.

/** What interpolation reads on each side of a sample. */
export const READ_AHEAD = 4;
export const TAPS = 2 * READ_AHEAD;

/** Takes the weight off the fundamental, which always matches, so that the formants decide a correlation. */
export const PRE_EMPHASIS = 0.8;

/** 1 + x²(A + x²(B + x²C)) is within 0.00002 of cos(πx / 2) for x from 0 to 1, and meets it at both ends. */
export const COSINE_A = -1.2335217;
export const COSINE_B = 0.2526181;
export const COSINE_C = -0.0190964;
