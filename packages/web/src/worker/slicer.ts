import { joinSamples, Resampler } from "@syntagm/signal";
import type { Hertz, Seconds } from "@syntagm/utterance";
import type { Slice } from "../protocol.ts";
import { cuesOf } from "./cues.ts";
import type { Part } from "./parts.ts";

/** Resampling costs more than synthesis, so an utterance starts with a short slice. */
const FIRST_SLICE: Seconds = 0.4;
const LATER_SLICE: Seconds = 2;

/**
 * Brings speech to the context's rate, in slices. Left to the browser, each buffer would be interpolated by itself and
 * start between two frames, which dulls the sound and clicks at the seams. It serves one utterance at a time.
 */
export class Slicer {
  readonly #rate: Hertz;
  #turn = 0;
  #last: { readonly from: Hertz; readonly resampler: Resampler } | undefined;

  constructor(contextRate: Hertz) {
    this.#rate = Math.round(contextRate);
  }

  /** Joined, the slices are the samples that the engine's `sampleRate` option gives. */
  async *slices(parts: AsyncIterable<Part> | Iterable<Part>): AsyncGenerator<Slice, void> {
    const turn = ++this.#turn;
    let step = FIRST_SLICE;
    // How far the present part has been read and written. After an opening, the whole sentence goes on from there.
    let [read, written] = [0, 0];
    for await (const part of parts) {
      // After a jump, the part that was being waited for may still come.
      if (turn !== this.#turn) return;
      const { samples, sampleRate, startTime, opening } = part;
      const resampler = this.#resamplerFrom(sampleRate);
      // A cancelled utterance leaves samples in it.
      if (read === 0) resampler.flush();
      const cues = cuesOf(part, (time) => Math.round((time - startTime) * this.#rate));
      do {
        const input = samples.subarray(read, read + Math.ceil(step * sampleRate));
        read += input.length;
        const last = read >= samples.length && !opening;
        const body = resampler.push(input);
        const output = joinSamples(last ? [body, resampler.flush()] : [body]);
        const [first, end] = [written, written + output.length];
        const due = cues.filter(({ frame }) => frame >= first && (last || frame < end));
        written = end;
        step = LATER_SLICE;
        yield { samples: output, cues: due.map((cue) => ({ ...cue, frame: Math.min(cue.frame, end) - first })) };
      } while (read < samples.length);
      if (!opening) [read, written] = [0, 0];
    }
  }

  /** Its filter takes milliseconds to design, so it is kept. */
  #resamplerFrom(from: Hertz): Resampler {
    if (this.#last?.from !== from) this.#last = { from, resampler: new Resampler(from, this.#rate) };
    return this.#last.resampler;
  }
}
