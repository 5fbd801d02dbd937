import { PIECE } from "./kernels/kernels.ts";
import { sharedKernels } from "./kernels/shared.ts";

/** Samples as 16-bit integers from -32767 to 32767. Those beyond full scale are clipped, and NaN becomes 0. */
export function toPcm16(samples: Float32Array): Int16Array<ArrayBuffer> {
  const kernels = sharedKernels();
  const memory = kernels.reserve(6 * PIECE);
  const input = new Float32Array(memory, 0, PIECE);
  const output = new Int16Array(memory, input.byteLength, PIECE);
  const pcm = new Int16Array(samples.length);
  for (let at = 0; at < samples.length; at += PIECE) {
    const piece = samples.subarray(at, at + PIECE);
    input.set(piece);
    kernels.toPcm(0, output.byteOffset, piece.length);
    pcm.set(output.subarray(0, piece.length), at);
  }
  return pcm;
}
