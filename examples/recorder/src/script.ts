import { decodeText } from "@syntagm/encoding";
import { SyntagmError } from "@syntagm/utterance";

/** About a minute of reading. A longer line is a paragraph. */
const MAX_LINE_LENGTH = 1000;
/** Over twenty hours of reading. */
const MAX_SCRIPT_LENGTH = 1_500_000;
const REMEDY = "Give the text to “syntagm script”, and load what that prints.";

/** The distinct sentences of a script, which has one to a line. */
export function parseScript(text: string): string[] {
  if (text.length > MAX_SCRIPT_LENGTH) throw new SyntagmError(`This is too long for a script. ${REMEDY}`);
  const lines = text.split(/\r\n?|[\n\u2028\u2029]/).map((line) => line.normalize().replace(/\s+/g, " ").trim());
  const long = lines.findIndex(({ length }) => length > MAX_LINE_LENGTH);
  if (long >= 0) throw new SyntagmError(`Line ${long + 1} is too long to read in one take. ${REMEDY}`);
  const sentences = new Set(lines.filter((line) => /[\p{L}\p{N}]/u.test(line)));
  if (sentences.size === 0) throw new SyntagmError("The script has no sentences. It needs one to a line.");
  return [...sentences];
}

/** The sentences of a script's file, in any usual encoding. */
export async function readScript(file: File): Promise<string[]> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  return parseScript(await decodeText(bytes, { name: file.name }));
}
