import { readSpool, type Spools, writeSpool } from "../audio/spool.ts";

/** This many samples, an hour and a half at 16 kHz, stay in memory. */
const MAX_HELD = 86e6;

/** A take's samples, which are read back from disk if need be. Ask for them when they are wanted, and do not keep them. */
export type SampleSource = () => Int16Array;

/** Holds the samples of a corpus of any length in bounded memory. */
export class SampleStore {
  #held = 0;
  #fd: number | undefined;
  #end = 0;
  /** The later stages work through one take at a time. */
  #recent: { readonly start: number; readonly samples: Int16Array } | undefined;

  constructor(
    private readonly spools: Spools,
    private readonly maxHeld = MAX_HELD,
  ) {}

  keep(samples: Int16Array): SampleSource {
    if (this.#held + samples.length > this.maxHeld) return this.#reader(this.#spill(samples), this.#end);
    this.#held += samples.length;
    return () => samples;
  }

  #spill(samples: Int16Array): number {
    this.#fd ??= this.spools.open();
    writeSpool(this.#fd, this.#end, samples);
    this.#end += samples.length;
    return this.#end - samples.length;
  }

  #reader(start: number, end: number): SampleSource {
    return () => {
      if (this.#recent?.start !== start) this.#recent = { start, samples: readSpool({ fd: this.#fd!, start, end }) };
      return this.#recent.samples;
    };
  }
}
