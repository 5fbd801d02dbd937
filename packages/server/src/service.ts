import type { Milliseconds } from "@syntagm/utterance";
import type { ServerSettings } from "./settings.ts";
import type { SpeechThreads } from "./threads/speech-threads.ts";
import type { VoiceTable } from "./voice-table.ts";

/** A client that sends and takes no bytes for this long has given up its place. One that plays as it reads can pause for minutes. */
export const PATIENCE: Milliseconds = 300_000;

/** A character takes at most this many bytes in JSON, as two escapes. */
const BYTES_A_CHARACTER = 12;
/** Room for the other fields, of which `instructions` can be long. */
const OTHER_BYTES = 32_768;

/** What every protocol answers from. */
export interface Service {
  readonly settings: ServerSettings;
  readonly threads: SpeechThreads;
  readonly voices: VoiceTable;
}

/** The most bytes that a request for the longest text can need. */
export const maxRequestBytes = ({ maxInput }: ServerSettings): number => BYTES_A_CHARACTER * maxInput + OTHER_BYTES;
