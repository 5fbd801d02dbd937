import type { Address, Core } from "@syntagm/simd";
import { type Layer, malformed } from "@syntagm/voice";
import { OUTPUTS } from "../constants.ts";

/** What ../../assembly/network.ts exports. */
interface Stage {
  addLayer(inputs: number, outputs: number, weights: Address, steps: Address, bias: Address): void;
  predict(listed: Address, count: number): Address;
}

/** A voice's network, in its core. */
export class DensityNetwork {
  /** How many inputs it has. */
  readonly size: number;

  constructor(
    layers: readonly Layer[],
    private readonly core: Core,
  ) {
    if (layers.at(-1)?.bias.length !== OUTPUTS || layers.some(({ bias }) => bias.length % 4 !== 0))
      throw malformed("the network has the wrong shape");
    this.size = layers[0]!.weights.length / layers[0]!.bias.length;
    core.release();
    const stage = core.stage<Stage>();
    const floats = (values: readonly number[]): Address => core.put(new Float32Array(values));
    for (const { weights, steps, bias } of layers)
      stage.addLayer(weights.length / bias.length, bias.length, core.put(weights), floats(steps), floats(bias));
    core.keep();
  }

  /** The `OUTPUTS` values for the inputs that are 1, as the search gets them. */
  predict(active: Uint16Array): Float32Array {
    const { core } = this;
    core.release();
    const outputs = core.stage<Stage>().predict(core.put(active), active.length);
    return core.view(Float32Array, outputs, OUTPUTS).slice();
  }
}
