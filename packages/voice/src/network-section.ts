import { malformed } from "./container.ts";
import type { Layer } from "./voice.ts";

/** What the header says of a layer. The weights of all layers lie end to end in one array. */
export interface LayerHeader extends Omit<Layer, "weights"> {
  readonly inputs: number;
}

/** A network as a file stores it. */
export function writeNetwork(layers: readonly Layer[]): { headers: LayerHeader[]; bytes: Uint8Array } {
  return {
    headers: layers.map(({ weights, steps, bias }) => ({ inputs: weights.length / bias.length, steps, bias })),
    bytes: Uint8Array.from(layers.flatMap(({ weights }) => [...weights])),
  };
}

/** Reads what `writeNetwork` wrote. */
export function readNetwork(headers: readonly LayerHeader[], stored: Uint8Array): Layer[] {
  let at = 0;
  return headers.map(({ inputs, steps, bias }, index) => {
    const size = inputs * bias.length;
    const follows = index === 0 || inputs === headers[index - 1]!.bias.length;
    at += size;
    if (!follows || !Number.isInteger(inputs) || size <= 0 || at > stored.length || steps.length !== bias.length)
      throw malformed("the network's layers do not fit together");
    return { weights: new Int8Array(stored.buffer, stored.byteOffset + at - size, size), steps, bias };
  });
}
