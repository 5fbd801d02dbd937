import { type Seconds, SyntagmError } from "@syntagm/utterance";
import type { Timings } from "../../render/timings.ts";
import { jsonWriter } from "./json.ts";
import { srtWriter, vttWriter } from "./subtitles.ts";
import { textGridWriter } from "./text-grid.ts";
import type { TimingsWriter } from "./writer.ts";

/** A kind of file for timings: JSON, WebVTT, SubRip or Praat's TextGrid. */
export type TimingsFormat = "json" | "vtt" | "srt" | "textgrid";

/** The writer of each format, by the extension of its files in lower case. */
export const TIMINGS_WRITERS: Readonly<Record<TimingsFormat, () => TimingsWriter>> = {
  json: jsonWriter,
  vtt: vttWriter,
  srt: srtWriter,
  textgrid: textGridWriter,
};

/** The text of a file of timings, for some speech or for all the chunks of a stream. Users' text in it is escaped. */
export function formatTimings(
  speech: (Timings & { readonly duration: Seconds }) | readonly (Timings & { readonly duration: Seconds })[],
  format: TimingsFormat,
): string {
  const name = String(format).toLowerCase() as TimingsFormat;
  if (!Object.hasOwn(TIMINGS_WRITERS, name))
    throw new SyntagmError(`the format must be one of ${Object.keys(TIMINGS_WRITERS).join(", ")}, not "${format}"`);
  const writer = TIMINGS_WRITERS[name]();
  const chunks = [speech].flat();
  const added = chunks.map((chunk) => writer.add(chunk));
  return writer
    .frame(chunks.reduce((sum, { duration }) => sum + duration, 0))
    .map((text, list) => text + added.map((parts) => parts[list] ?? "").join(""))
    .join("");
}
