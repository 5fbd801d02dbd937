import { SyntagmError } from "@syntagm/utterance";
import { type CorpusFile, readBytesOf } from "./files.ts";

/** Each sheet of an `.xlsx` workbook, as rows of cells between tabs. */
export async function readSheets(file: CorpusFile): Promise<string[]> {
  const bytes = await readBytesOf(file);
  const { default: readWorkbook } = await import("read-excel-file/universal");
  const sheets = await readWorkbook(new Uint8Array(bytes).buffer).catch(() => {
    throw new SyntagmError(`${file.name} is damaged, or is not an .xlsx workbook`);
  });
  const quoted = (cell: unknown): string => {
    const text = String(cell ?? "").replace(/\s+/g, " ");
    return text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return sheets.map(({ data }) => data.map((row) => row.map(quoted).join("\t")).join("\n"));
}
