import { signalStage } from "@syntagm/simd";
import { PIECE, type Stage } from "./stage.ts";

/** Samples as 16-bit integers from -32767 to 32767. Those beyond full scale are clipped, and NaN becomes 0. */
export function toPcm16(samples: Float32Array): Int16Array<ArrayBuffer> {
  const core = signalStage();
  const room = core.allocate(4 * PIECE);
  const pcm = new Int16Array(samples.length);
  for (let at = 0; at < samples.length; at += PIECE) {
    const piece = samples.subarray(at, at + PIECE);
    core.stage<Stage>().toPcm(core.put(piece, room), piece.length);
    pcm.set(core.view(Int16Array, room, piece.length), at);
  }
  return pcm;
}
