/** A voice's weights, in the order of `COST_TERMS`. docs/internals/selection.md says what each multiplies. */
@unmanaged
export class Weights {
  phone: f32;
  nearNeighbour: f32;
  farNeighbour: f32;
  prominence: f32;
  placeInSyllable: f32;
  placeInWord: f32;
  placeInSyntagm: f32;
  word: f32;
  misfit: f32;
  pitch: f32;
  length: f32;
  networkSpectrum: f32;
  networkPitch: f32;
  networkLength: f32;
  join: f32;
  joinBetweenPhones: f32;
  joinSpectrum: f32;
  joinPitch: f32;
  joinLevel: f32;
}
