import type { Hertz, Milliseconds } from "@syntagm/utterance";
import { kernels, type Signal } from "./work-area.ts";

/** Leaves room for the peaks between samples, which resampling brings out. */
const CEILING = 0.89;
/** Longer than a pitch period, so that the gain does not reshape the wave. */
const BLOCK: Milliseconds = 15;

/** Turns the level down smoothly around any peak that would clip. Other samples are left exactly as they are. */
export function limitPeaks({ at, length }: Signal, sampleRate: Hertz): void {
  if (kernels.peak(at, length) <= CEILING) return;
  const size = Math.round((BLOCK * sampleRate) / 1000);
  const sizeAt = (start: number): number => Math.min(size, length - start);
  const gainFor = (start: number): number => Math.min(1, CEILING / kernels.peak(at + 4 * start, sizeAt(start)));
  let own = gainFor(0);
  for (let start = 0, from = own; start < length; start += size) {
    const next = gainFor(start + size);
    const to = Math.min(own, next);
    if (from < 1 || to < 1) kernels.scale(at + 4 * start, at + 4 * start, sizeAt(start), from, (to - from) / size);
    from = to;
    own = next;
  }
}
