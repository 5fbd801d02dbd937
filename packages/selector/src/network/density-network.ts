import { type Layer, malformed } from "@syntagm/voice";
import type { Kernels } from "../kernels/kernels.ts";
import type { NetworkInputs } from "./inputs.ts";
import { OUTPUTS } from "./outputs.ts";

/** How many bytes of the kernels' memory a network takes. */
export function networkBytes(layers: readonly Layer[]): number {
  return layers.reduce(
    (sum, { weights, bias }) => sum + 4 * (weights.length + (3 * weights.length) / bias.length + 2 * bias.length + 16),
    0,
  );
}

/** Runs a voice's network: dense layers with rectifiers between them. */
export class DensityNetwork {
  private readonly input: Float32Array;
  private readonly scratch: Float32Array;
  private readonly layers: readonly (Layer & { readonly output: Float32Array })[];

  constructor(
    layers: readonly Layer[],
    private readonly kernels: Kernels,
  ) {
    if (layers.at(-1)?.bias.length !== OUTPUTS || layers.some(({ bias }) => bias.length % 4 !== 0)) {
      throw malformed("the network has the wrong shape");
    }
    const copy = (values: Float32Array): Float32Array => {
      const reachable = kernels.allocate(Float32Array, values.length);
      reachable.set(values);
      return reachable;
    };
    this.input = kernels.allocate(Float32Array, layers[0]!.weights.length / layers[0]!.bias.length);
    const widest = Math.max(...layers.map(({ weights, bias }) => weights.length / bias.length));
    this.scratch = kernels.allocate(Float32Array, 2 * widest);
    this.layers = layers.map(({ weights, bias }) => ({ weights: copy(weights), bias: copy(bias), output: copy(bias) }));
  }

  /** The `OUTPUTS` values for one phone. */
  predict({ active, size }: NetworkInputs): Float32Array {
    if (size !== this.input.length) throw malformed("the network has the wrong number of inputs");
    this.input.fill(0);
    for (const index of active) this.input[index] = 1;
    let values = this.input;
    for (const { weights, bias, output } of this.layers) {
      this.kernels.layer(values, weights, bias, output, this.scratch);
      values = output;
    }
    return values.slice();
  }
}
