import { Milliseconds } from "../../utterance/assembly/units";
import { Signal, samplesIn } from "../../voice/assembly/recordings";
import { peak, scale } from "./samples";

/** Leaves room for the peaks between samples, which resampling brings out. */
const CEILING: f32 = 0.89;
/** Longer than a pitch period, so that the gain does not reshape the wave. */
const BLOCK: Milliseconds = 15;

function gainFor(speech: Signal, start: i32, size: i32): f32 {
  return min<f32>(1, CEILING / peak(speech.at(start), min(size, speech.length - start)));
}

/** Turns the level down smoothly around any peak that would clip. Other samples are left exactly as they are. */
export function limitPeaks(speech: Signal): void {
  const size = <i32>Math.round(samplesIn(BLOCK));
  let own = gainFor(speech, 0, size);
  for (let start = 0, from = own; start < speech.length; start += size) {
    const next = gainFor(speech, start + size, size);
    const to = min(own, next);
    const count = min(size, speech.length - start);
    if (from < 1 || to < 1) scale(speech.at(start), speech.at(start), count, from, (to - from) / <f32>size);
    from = to;
    own = next;
  }
}
