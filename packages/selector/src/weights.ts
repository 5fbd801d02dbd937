import type { CostWeights } from "@syntagm/voice";

/** The weights of a new voice. docs/internals/selection.md says what each multiplies. */
export const GENERAL_WEIGHTS: CostWeights = {
  phone: 12,
  nearNeighbour: 6,
  farNeighbour: 0.2,
  prominence: 0.9,
  placeInSyllable: 1.6,
  placeInWord: 0.15,
  placeInSyntagm: 2,
  word: 1.2,
  misfit: 0.5,
  pitch: 0.06,
  length: 4,
  networkSpectrum: 0.16,
  networkPitch: 0.15,
  networkLength: 0.4,
  join: 0.6,
  joinBetweenPhones: 0.5,
  joinSpectrum: 1.6,
  joinPitch: 0.8,
  joinLevel: 0.6,
};
