import { type Address, Core } from "@syntagm/simd";
import { malformed } from "./container.ts";
import type { Layer } from "./voice.ts";

/** What the header says of a layer. Its weights are signed bytes, with a step for each output. */
export interface LayerHeader {
  readonly inputs: number;
  readonly steps: readonly number[];
  readonly bias: readonly number[];
}

/** From ../assembly/stored.ts. */
interface Stage {
  dequantise(bytes: Address, count: number, steps: Address, columns: number, out: Address): void;
}

const short = (value: number): number => Number(value.toPrecision(4));

/** Quantises a network to eight bits a weight. */
export function writeNetwork(layers: readonly Layer[]): { headers: LayerHeader[]; bytes: Uint8Array } {
  const bytes = new Int8Array(layers.reduce((sum, { weights }) => sum + weights.length, 0));
  let at = 0;
  const headers = layers.map(({ weights, bias }) => {
    const peaks = Array.from(bias, () => 1e-9);
    weights.forEach((weight, i) => {
      peaks[i % bias.length] = Math.max(peaks[i % bias.length]!, Math.abs(weight));
    });
    const steps = peaks.map((peak) => short(peak / 127));
    for (let i = 0; i < weights.length; i++) bytes[at++] = Math.round(weights[i]! / steps[i % bias.length]!);
    return { inputs: weights.length / bias.length, steps, bias: Array.from(bias, short) };
  });
  return { headers, bytes: new Uint8Array(bytes.buffer) };
}

/** Reads what `writeNetwork` wrote. */
export function readNetwork(headers: readonly LayerHeader[], stored: Uint8Array, core = new Core()): Layer[] {
  let at = 0;
  return headers.map(({ inputs, steps, bias }, index) => {
    const size = inputs * bias.length;
    const follows = index === 0 || inputs === headers[index - 1]!.bias.length;
    if (
      !follows ||
      !Number.isInteger(inputs) ||
      size <= 0 ||
      at + size > stored.length ||
      steps.length !== bias.length
    ) {
      throw malformed("the network's layers do not fit together");
    }
    core.release();
    const out = core.allocate(4 * size);
    const bytes = core.put(stored.subarray(at, at + size));
    at += size;
    core.stage<Stage>().dequantise(bytes, size, core.put(new Float64Array(steps)), steps.length, out);
    const weights = core.view(Float32Array, out, size).slice();
    return { weights, bias: Float32Array.from(bias) };
  });
}
