import type { DocumentText } from "@syntagm/documents/text";
import { loadLanguage } from "@syntagm/engine/internal";
import { selectScript } from "./script/select-script.ts";

/** What a recording script is for. */
export interface RecordingScriptOptions {
  /** The ISO 639-1 code of the text's language. */
  readonly language: string;
  /** How much speech it should come to. */
  readonly minutes: number;
  /** Called once, with a line that says how many sentences were passed over as unfit to record, and why. */
  readonly onSummary?: (summary: string) => void;
}

/** The sentences of a text or a document that are most worth recording, the best first, so that a reader may stop anywhere. */
export async function recordingScript(text: string | DocumentText, options: RecordingScriptOptions): Promise<string[]> {
  return selectScript(text, { ...options, language: await loadLanguage(options.language) });
}
