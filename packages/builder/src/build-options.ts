import type { DroppedTake } from "./annotated-take.ts";
import type { BuildProgress } from "./progress.ts";
import type { Verdict } from "./verdict/verdict.ts";

/** How to build a voice. Nothing is left on disk but what `output`, `report`, `textGrids` and `cache` name. */
export interface BuildOptions {
  /** The ISO 639-1 code of the recordings' language. */
  readonly language: string;
  /** Where to write the voice. Only a voice is ever replaced, and only by a whole new one. */
  readonly output?: string | undefined;
  /** The default is the name of the corpus's folder. */
  readonly name?: string | undefined;
  /** The terms of the recordings, which travel with the voice. */
  readonly licence?: string | undefined;

  /** The file of transcripts. By default it is found by its content. */
  readonly transcripts?: string | undefined;
  /** The transcripts' encoding, such as `windows-1251`. By default it is detected. */
  readonly encoding?: string | undefined;
  /** A folder of TextGrid or `.lab` files, whose phone boundaries replace the aligner's. */
  readonly labels?: string | undefined;
  /** Which takes to use. The default is all. */
  readonly include?: ((id: string) => boolean) | undefined;
  /** Whose takes to use where several people speak: a name from the verdict, a folder, or `all`. The default is whoever speaks longest. */
  readonly speaker?: string | undefined;
  /** Whether to remove hum and steady noise, where the recordings have them. The default is to. */
  readonly restore?: boolean | undefined;

  /** 8000, 16000, 24000 or 48000. The default is 24000 if the recordings hold sound above 8 kHz, and else 16000. */
  readonly sampleRate?: number | undefined;
  /** Of the stored audio, in bits a second, from 8000 to 128000. The default is 64000, or less where `maxSize` needs it. */
  readonly bitrate?: number | undefined;
  /** In bytes. The units that are chosen least often are dropped, but every recorded diphone stays. */
  readonly maxSize?: number | undefined;
  /** Text like that which the voice will read, for `maxSize` to count choices on. The default is the transcripts. */
  readonly pruningText?: string | undefined;
  /** How fast the voice speaks at `rate` 1, against the recordings: from 0.5 to 2. The default is 1. */
  readonly pace?: number | undefined;
  /** Gives the speech faint reflections, which mask its joins. It helps only recordings with no sound of a room. */
  readonly reflections?: boolean | undefined;
  /** Whether to train the network that guides the search. The default is to, if TensorFlow.js is installed. */
  readonly network?: boolean | undefined;

  /** Where to write an HTML report. */
  readonly report?: string | undefined;
  /** A folder to write each take's alignment to. Files that are there are kept. */
  readonly textGrids?: string | undefined;
  /** A folder for finished work, so that a later build redoes only what has changed. */
  readonly cache?: string | undefined;
  /** How many threads analyse the recordings. The default is one for each core. The voice does not depend on it. */
  readonly jobs?: number | undefined;
  /** Stops the build, and leaves `output` as it was. */
  readonly signal?: AbortSignal | undefined;
  readonly onProgress?: ((progress: BuildProgress) => void) | undefined;
  /** Hears, before the long work, what `checkRecordings` says of the recordings. */
  readonly onVerdict?: ((verdict: Verdict) => void) | undefined;
  /** Hears of each take that is left out, as soon as the analysis ends, even if too few then remain. */
  readonly onDropped?: ((take: DroppedTake) => void) | undefined;
  /** Hears of what else the user should know, such as what would make the voice better. */
  readonly onNotice?: ((message: string) => void) | undefined;
}

/** A finished voice, and what went into it. */
export interface BuildResult {
  /** The bytes of the `.voice` file. */
  readonly voice: Uint8Array;
  readonly used: readonly string[];
  readonly dropped: readonly DroppedTake[];
  /** From all the takes, as the report gives it. */
  readonly verdict: Verdict;
}
