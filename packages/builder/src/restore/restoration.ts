import type { Decibels, Hertz } from "@syntagm/utterance";

/** What to do to a take before it is analysed. A take that needs nothing has none, and keeps its very samples. */
export interface Restoration {
  /** The frequency of the mains, whose hum is to go. */
  readonly hum?: Hertz | undefined;
  /** Steady noise is to go. It lies about this far under the speech. */
  readonly noise?: Decibels | undefined;
}
