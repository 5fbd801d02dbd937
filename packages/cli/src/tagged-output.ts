// Files with tags, which are bound from encoded parts.
import { rmSync } from "node:fs";
import type { Part, TaggedFormat, Tags } from "@syntagm/audiobook";
import type { Audio } from "@syntagm/encoders";
import { SyntagmError } from "@syntagm/engine";
import { partPathFor } from "@syntagm/files";
import type { Seconds } from "@syntagm/utterance";
import { type Encoding, type OutputFormat, writeAudio } from "./audio-output.ts";
import { onInterrupt } from "./interrupts.ts";
import { tell } from "./messages.ts";
import { writeWhole } from "./output.ts";

/** Whether a format holds tags. */
export function isTagged(format: OutputFormat): format is TaggedFormat {
  return format === "m4b" || format === "mp3" || format === "opus" || format === "flac";
}

/** Binds parts into a file, and gives the time at which each starts. */
export async function writeBound(
  path: string,
  format: TaggedFormat,
  parts: readonly Part[],
  tagsOf: (starts: readonly Seconds[]) => Tags,
): Promise<readonly Seconds[]> {
  const { bind } = await import("@syntagm/audiobook");
  return writeWhole(path, async (temporary) => {
    try {
      return await bind(temporary, format, parts, tagsOf);
    } catch (error) {
      // Only FFmpeg looks inside a picture, and a damaged one must not cost the book.
      if (!(error instanceof SyntagmError && tagsOf(parts.map(() => 0)).cover)) throw error;
      const starts = await bind(temporary, format, parts, (each) => ({ ...tagsOf(each), cover: undefined }));
      tell(`warning: the cover is damaged, so ${path} has none`);
      return starts;
    }
  });
}

/** Writes speech to a file, with these tags if its format holds any. Gives its length. */
export async function writeTagged(
  path: string,
  chunks: AsyncIterable<Audio>,
  encoding: Encoding,
  tags: Tags = { title: "", album: "", author: "", language: "" },
): Promise<Seconds> {
  const { format } = encoding;
  if (!isTagged(format)) return writeAudio(path, chunks, encoding);
  const part = partPathFor(path);
  const remove = (): void => rmSync(part, { force: true });
  const forget = onInterrupt(remove);
  try {
    const seconds = await writeAudio(part, chunks, encoding);
    await writeBound(path, format, [{ path: part, seconds }], () => tags);
    return seconds;
  } finally {
    forget();
    remove();
  }
}
