import type { BuildOptions } from "@syntagm/builder";

/** How to make one voice. */
export interface Recipe {
  /** Also the name of its folder under `voices/`, which holds a `LICENSE`. */
  readonly name: string;
  readonly options: Omit<BuildOptions, "output" | "name" | "licence" | "include" | "onProgress">;
  /** Where the corpus lies in the folder of public data, if it is there. */
  readonly dataFolder?: string;
  /** Makes `folder`, whole or not at all, with the corpus in it. */
  fetch(folder: string): Promise<void>;
  /** The corpus's own files that state its terms. The voice carries them, or else the recipe's `LICENSE`. */
  readonly licenceFiles: readonly string[];
  /** The corpus's file of text to prune the voice on, if `options` limit its size. */
  readonly pruningFile?: string;
  /** The corpus's list of transcripts, where another file could pass for one. */
  readonly transcriptsFile?: string;
  /** Whether `--held-out` leaves a take out. */
  isHeldOut?(id: string): boolean;
}
