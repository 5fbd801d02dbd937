// metadata.csv, in LJSpeech's layout. People may edit it, so its rows are kept as they were written.

import { replaceFile } from "@syntagm/files";
import { decodeText } from "@syntagm/text-files/encoding";
import { rowsOf } from "@syntagm/text-files/tables";
import { SyntagmError } from "@syntagm/utterance";
import { hasWords, tidyLine } from "../script.ts";
import { readIfThere } from "./stored.ts";

/** A take's name and text. */
export interface Row {
  readonly name: string;
  readonly text: string;
  readonly written: string;
}

/** The row for a take. A text with the separator or a quote in it is quoted, as in any CSV file. */
export function rowOf({ name, text }: Omit<Row, "written">): Row {
  return { name, text, written: `${name}|${/["|]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text}` };
}

/** The rows of the file. There are none if it is not there. */
export async function readMetadata(path: string, codePages: readonly string[] | undefined): Promise<Row[]> {
  const bytes = await readIfThere(path);
  const rows = [...rowsOf(bytes ? await decodeText(bytes, { name: path, codePages }) : "", "|")];
  return rows
    .filter(({ written }) => hasWords(written))
    .map(({ cells: [file, text], written, line }) => {
      if (text === undefined)
        throw new SyntagmError(`${path}, line ${line}: the studio needs rows like 0001|What is said.`);
      return { name: tidyLine(file!).replace(/^wavs\/|\.wav$/g, ""), text: tidyLine(text), written };
    });
}

/** Writes the file anew, in UTF-8. */
export function writeMetadata(path: string, rows: readonly Row[]): Promise<void> {
  return replaceFile(path, rows.map(({ written }) => `${written}\n`).join(""));
}
