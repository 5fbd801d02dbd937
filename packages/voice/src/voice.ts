import type { DurationModels } from "@syntagm/duration";
import type { IntonationModels } from "@syntagm/intonation";
import type { Hertz, Seconds } from "@syntagm/utterance";
import type { Inventory } from "./inventory.ts";

/** Where a voice comes from. */
export interface VoiceDescription {
  readonly name: string;
  /** The ISO 639-1 code. */
  readonly language: string;
  /** The terms of the recordings, in full. */
  readonly licence: string;
  /** How many recordings it was built from, and how long they are. Pruning may have kept only a part. */
  readonly takes: number;
  readonly recorded: Seconds;
}

/** How the speaker departs from the language's dictionary. */
export interface Accent {
  /** The speaker's preferred variant of a word, as phones joined by spaces. */
  readonly pronunciations: Readonly<Record<string, string>>;
  /** Whether the speaker follows an optional sound rule of the language, where the recordings tell. */
  readonly habits?: Readonly<Record<string, boolean>>;
}

/** How audio is coded. A codec may add fields of its own, typed arrays among them, and they are stored too. */
export interface Coding {
  /** One of `CODECS`. The default is `opus`. */
  readonly codec?: string;
  readonly sampleRate: Hertz;
  /** How many samples each packet holds. */
  readonly packetSamples: number;
  /** What the `mdct` codec learnt about the speaker. */
  readonly tables?: Uint8Array;
}

/** Packets of coded audio, end to end. */
export interface Packets {
  readonly packets: Uint8Array;
  /** Where each packet starts in `packets`, and then where the last one ends. */
  readonly packetOffsets: Int32Array;
}

/** The speaker's audio: all fragments end to end, in packets that need no pre-roll. */
export interface Recordings extends Coding, Packets {}

/** Where each block of a file starts, and then where the last ends. A block is whole fragments: their marks and packets. */
export interface BlockTable {
  /** In bytes from the end of the index. */
  readonly offsets: Int32Array;
  readonly fragments: Int32Array;
  readonly packets: Int32Array;
  /** The CRC-32 of each block. */
  readonly checksums: Int32Array;
}

/** An open file that `FileTools.readAt` can read, in any thread. */
export interface OpenFile {
  readonly descriptor: number;
}

/** Audio that stays in its file until a sentence needs it. */
export interface StoredRecordings extends Coding {
  readonly blocks: BlockTable;
  /** The first point of each block, and then the number of points. */
  readonly blockPoints: Int32Array;
  readonly indexLength: number;
  readonly file: Uint8Array | OpenFile;
  /** What to call the file in an error. */
  readonly fileName?: string | undefined;
}

/** The names of the terms in the selector's costs. docs/internals/selection.md says what each measures. */
export const COST_TERMS = [
  "phone",
  "nearNeighbour",
  "farNeighbour",
  "prominence",
  "placeInSyllable",
  "placeInWord",
  "placeInSyntagm",
  "word",
  "misfit",
  "pitch",
  "length",
  "networkSpectrum",
  "networkPitch",
  "networkLength",
  "join",
  "joinBetweenPhones",
  "joinSpectrum",
  "joinPitch",
  "joinLevel",
] as const;

/** How much each term counts for this voice. */
export type CostWeights = Readonly<Record<(typeof COST_TERMS)[number], number>>;

/** A fully connected layer. `weights` has a row for each input, and they count in the `steps` of their outputs. */
export interface Layer {
  readonly weights: Int8Array;
  readonly steps: readonly number[];
  readonly bias: readonly number[];
}

/** Everything that was learnt about one speaker. It is constant data. */
export interface Voice {
  readonly description: VoiceDescription;
  readonly accent: Accent;
  readonly duration: DurationModels;
  readonly intonation: IntonationModels;
  readonly weights: CostWeights;
  /** The recordings have no sound of a room, so its speech is given faint reflections. */
  readonly reflections?: boolean;
  /** The density network that guides the search. A voice without one has no layers. */
  readonly network: readonly Layer[];
  readonly inventory: Inventory;
  readonly recordings: Recordings;
}

/** A voice whose audio may still be in its file. It is plain data too, so it can be sent to a thread. */
export interface OpenVoice extends Omit<Voice, "recordings"> {
  readonly recordings: Recordings | StoredRecordings;
}
