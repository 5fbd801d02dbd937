import type { Hertz, Warning } from "@syntagm/utterance";
import type { Timings } from "./timings.ts";
import type { Trace } from "./trace.ts";

/** Speech as plain data, which can pass between threads. */
export interface SpeechData extends Timings {
  /** Mono, between −1 and 1. */
  readonly samples: Float32Array<ArrayBuffer>;
  readonly sampleRate: Hertz;
  /** Text that was skipped, and markup that was not followed. */
  readonly warnings: readonly Warning[];
  /** Present if the `trace` option was set. */
  readonly trace?: Trace;
}
