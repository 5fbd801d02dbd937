// Tells people apart by how their spectra move. A microphone adds the same to every frame's log spectrum, so it changes the
// mean but not the covariance, which the vocal tract and its habits set. Covariances are compared by Bimbot and Mathan's
// arithmetic-harmonic sphericity.

import type { Decibels } from "@syntagm/utterance";
import { meanOf, quantileBy, sumOf } from "../statistics.ts";
import { solve } from "./clusters.ts";

/** The bands from 336 to 3449 Hz, which hold the formants, and which even a telephone passes. */
const [FIRST_BAND, END_BAND] = [3, 17];
/** Every cepstral coefficient of those bands but the level. */
const ORDER = END_BAND - FIRST_BAND - 1;
/** One person through another microphone or in a hall scores up to 0.12, and two people from 0.2. A ringing room can pass this. */
const OTHER_SPEAKER = 0.15;
/** Fewer takes cannot show how much of a difference is chance. */
const LEAST_TAKES = 8;
/** Keeps a covariance invertible, in dB². */
const RIDGE = 1e-3;

/** Frames within this of the loudest tenth are mostly vowels. */
const LOUD_RANGE: Decibels = 12;

/** A mean of levels, and not of powers, so that a microphone's tone cannot change which frames are the loud ones. */
const loudnessOf = (levels: readonly Decibels[]): Decibels => sumOf(levels.slice(FIRST_BAND, END_BAND)) / (ORDER + 1);

/** The sums of the products of the cepstra of a take's loud frames about their mean, by rows. */
export function scatterOf(frames: readonly (readonly Decibels[])[]): Float32Array {
  const least = quantileBy(frames, loudnessOf, 0.9) - LOUD_RANGE;
  const cepstra = frames
    .filter((levels) => loudnessOf(levels) >= least)
    .map((levels) =>
      new Float32Array(ORDER).map((_, k) => {
        let sum = 0;
        for (let band = 0; band <= ORDER; band++)
          sum += levels[FIRST_BAND + band]! * Math.cos((Math.PI * (k + 1) * (band + 0.5)) / (ORDER + 1));
        return sum;
      }),
    );
  const mean = meanOf(cepstra);
  const scatter = new Float32Array(ORDER * ORDER);
  for (const cepstrum of cepstra)
    for (let i = 0; i < ORDER; i++)
      for (let k = 0; k < ORDER; k++) scatter[i * ORDER + k]! += (cepstrum[i]! - mean[i]!) * (cepstrum[k]! - mean[k]!);
  return scatter;
}

/** 0 where two groups' covariances are in proportion, and higher the more their shapes differ. */
function sphericity(first: readonly Float32Array[], second: readonly Float32Array[]): number {
  const rowsOf = (matrix: Float32Array): Float64Array[] =>
    Array.from({ length: ORDER }, (_, i) =>
      Float64Array.from(matrix.subarray(i * ORDER, (i + 1) * ORDER), (value, k) => (k === i ? value + RIDGE : value)),
    );
  const meanRatio = (a: Float32Array, b: Float32Array): number =>
    rowsOf(a).reduce((trace, column, i) => trace + solve(rowsOf(b), column)[i]!, 0) / ORDER;
  const [a, b] = [meanOf(first), meanOf(second)];
  return Math.log(meanRatio(a, b) * meanRatio(b, a));
}

/** How far two groups of takes differ beyond chance. The halves of a group differ four times as much as it errs. */
export function voiceDistance(first: readonly Float32Array[], second: readonly Float32Array[]): number {
  const errorOf = (group: readonly Float32Array[]): number =>
    sphericity(
      group.filter((_, i) => i % 2 === 0),
      group.filter((_, i) => i % 2 === 1),
    ) / 4;
  return sphericity(first, second) - errorOf(first) - errorOf(second);
}

/** Whether the scatters of two groups of takes are those of different people. */
export function areOtherVoices(first: readonly Float32Array[], second: readonly Float32Array[]): boolean {
  return Math.min(first.length, second.length) >= LEAST_TAKES && voiceDistance(first, second) > OTHER_SPEAKER;
}
