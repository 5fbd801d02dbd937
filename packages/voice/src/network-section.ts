import { malformed } from "./container.ts";
import { fastestKernels } from "./kernels/fastest.ts";
import type { Layer } from "./voice.ts";

/** What the header says of a layer. Its weights are signed bytes, with a step for each output. */
export interface LayerHeader {
  readonly inputs: number;
  readonly steps: readonly number[];
  readonly bias: readonly number[];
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
export function readNetwork(headers: readonly LayerHeader[], stored: Uint8Array, kernels = fastestKernels()): Layer[] {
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
    const weightsAt = 8 * steps.length;
    const bytesAt = weightsAt + 4 * size;
    const memory = kernels.reserve(bytesAt + size);
    new Float64Array(memory, 0, steps.length).set(steps);
    new Uint8Array(memory, bytesAt, size).set(stored.subarray(at, at + size));
    at += size;
    kernels.dequantise(bytesAt, size, 0, steps.length, weightsAt);
    const weights = new Float32Array(memory, weightsAt, size).slice();
    return { weights, bias: Float32Array.from(bias) };
  });
}
