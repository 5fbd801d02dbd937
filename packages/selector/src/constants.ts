// AssemblyScript compiles this file too, so it holds nothing but constants.

/** The `FEATURES` of a cut point. A network's shape is part of the voice format, and cannot follow a change to them. */
const FEATURES = 16;

/** A cepstral feature has this many steps to a standard deviation. */
export const STEPS_PER_DEVIATION = 24;

/**
 * The network gives one diagonal Gaussian for each phone. Its means are the features at the phone's three cut points and
 * the log lengths of its halves. Their log deviations follow, and then the log deviations of the features' change over
 * 10 ms at the first two points, which say how much of a jump a join there could hide.
 */
export const MEANS = 3 * FEATURES + 2;
export const LENGTH_MEANS_AT = 3 * FEATURES;
export const CHANGES = 2 * FEATURES;
export const CHANGES_AT = 2 * MEANS;
export const OUTPUTS = 2 * MEANS + CHANGES;

/** The network counts features in this many steps, which brings them near 1. */
export const FEATURE_SCALE = 32;
/** Log lengths count from that of a usual half-phone, in milliseconds. */
export const USUAL_HALF_MS = 40;
/** No prediction is surer than this log deviation, a step and a half, or one quantised feature could outweigh all others. */
export const LEAST_LOG_DEVIATION = -3;
