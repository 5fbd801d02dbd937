// What the page and its server tell each other.
import type { SoundCounts } from "@syntagm/builder/script";
import type { Seconds } from "@syntagm/utterance";
import type { Take } from "./take.ts";

/** Every call names the folder that its page was opened for, so a page that outlives its studio cannot reach another. */
export const FOLDER_HEADER = "x-studio-folder";
/** Longer than any sentence, and shorter than the builder's limit. */
export const MAX_TAKE: Seconds = 120;
/** The most characters that are spoken at once: about five minutes. */
export const MAX_SPOKEN = 5000;
/** The most characters of a line to record: about a minute. A longer one is a paragraph. */
export const MAX_LINE = 1000;

/** What a finished build found. */
export interface BuildOutcome {
  readonly summary: string;
  readonly advice: readonly string[];
  readonly findings: readonly string[];
  readonly leftOut: readonly { readonly name: string; readonly reason: string }[];
  /** Some takes were left out as another person's. */
  readonly otherSpeakers: boolean;
}

/** The voice in the folder. */
export interface BuiltVoice {
  readonly path: string;
  readonly bytes: number;
  /** The studio does not know that of a voice that it did not build. */
  readonly outcome?: BuildOutcome | undefined;
  /** The takes have changed since. */
  readonly stale: boolean;
}

/** A build in progress. */
export interface Building {
  readonly doing: string;
  /** From 0 to 1. */
  readonly share: number;
}

/** All that the page shows. Every change is answered with it. */
export interface StudioState {
  readonly folder: string;
  /** There is none until the reader has chosen. */
  readonly language?: string | undefined;
  readonly languages: readonly string[];
  readonly script: readonly string[];
  readonly isOwnScript: boolean;
  readonly messages: readonly string[];
  readonly phrases: readonly string[];
  /** The oldest first. */
  readonly takes: readonly Take[];
  /** What the chosen takes hold of the sounds of the language's script. */
  readonly coverage: { readonly recorded: SoundCounts; readonly total: SoundCounts };
  readonly voice?: BuiltVoice | undefined;
  readonly building?: Building | undefined;
  /** Why the last build failed. */
  readonly buildFault?: string | undefined;
}
