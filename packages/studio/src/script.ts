import { SyntagmError } from "@syntagm/utterance";
import { MAX_LINE } from "./protocol.ts";

/** Over twenty hours of reading. */
const MAX_SCRIPT_LENGTH = 1_500_000;
const REMEDY = "Give the text to “syntagm script”, and load what that prints.";

/** A text as one line, in the one spelling by which its takes are known. */
export function tidyLine(text: string): string {
  return text
    .normalize()
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();
}

/** Whether there is anything to say. */
export function hasWords(text: string): boolean {
  return /[\p{L}\p{N}]/u.test(text);
}

/** The distinct sentences of a script, which has one to a line. */
export function parseScript(text: string): string[] {
  if (text.length > MAX_SCRIPT_LENGTH) throw new SyntagmError(`This is too long for a script. ${REMEDY}`);
  const lines = text.split(/\r\n?|[\n\u2028\u2029]/).map(tidyLine);
  const long = lines.findIndex(({ length }) => length > MAX_LINE);
  if (long >= 0) throw new SyntagmError(`Line ${long + 1} is too long to read in one take. ${REMEDY}`);
  const sentences = new Set(lines.filter(hasWords));
  if (sentences.size === 0) throw new SyntagmError("The script has no sentences. It needs one to a line.");
  return [...sentences];
}
