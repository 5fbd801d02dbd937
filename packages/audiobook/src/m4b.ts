import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { AAC_DELAY, throughFfmpeg } from "./ffmpeg.ts";
import { bytesOf, type Track } from "./parts.ts";
import { GENRE, marksOf, type Tags, threeLetterCode } from "./tags.ts";

/** Apple's number for the kind of media, with which a player remembers the listener's place. */
const AUDIOBOOK = "2";

/** Writes an MP4 file with both kinds of chapter list that players read, QuickTime's and Nero's. */
export async function bindM4b(path: string, track: Track, tags: Tags): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), "syntagm-"));
  const [metadata, picture] = [join(folder, "metadata"), join(folder, "cover")];
  const { cover, language } = tags;
  const coverInput = ["-f", cover?.type === "image/png" ? "png_pipe" : "jpeg_pipe", "-i", `file:${picture}`];
  const options = [
    // Beside other inputs, FFmpeg sleeps for 10 ms whenever a pipe's queue is empty. Its default holds only 8 packets.
    ["-thread_queue_size", "4096"],
    // What lies before time zero becomes an edit list, by which a player skips the encoder's delay.
    ["-itsoffset", String(-AAC_DELAY / track.decoderConfig.sampleRate), "-f", "aac", "-i", "pipe:0"],
    ["-f", "ffmetadata", "-i", `file:${metadata}`],
    cover ? [...coverInput, "-map", "0", "-map", "2", "-disposition:v", "attached_pic"] : [],
    ["-map_metadata", "1", "-map_chapters", "1", "-metadata:s:a", `language=${threeLetterCode(language)}`],
    ["-c", "copy", "-movflags", "+faststart", "-brand", "M4B ", "-f", "ipod", "-y", `file:${path}`],
  ].flat();
  try {
    await writeFile(metadata, metadataOf(tags, track));
    if (cover) await writeFile(picture, cover.data);
    await throughFfmpeg(bytesOf(track), options).next();
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** In FFmpeg's format for metadata. */
function metadataOf(tags: Tags, { seconds }: Track): string {
  const { title, album, author, track } = tags;
  // FFmpeg takes the line break after even an escaped backslash as escaped, so a space parts the two.
  const escaped = (text: string): string => text.replace(/[=;#\\\r\n]/g, "\\$&").replace(/\\$/, "\\ ");
  const lines = (fields: Record<string, string | number | undefined>): string[] =>
    Object.entries(fields).flatMap(([key, value = ""]) => (value === "" ? [] : `${key}=${escaped(String(value))}`));
  const [artist, album_artist] = [author, author];
  return [
    ";FFMETADATA1",
    ...lines({ title, album, artist, album_artist, track: track?.join("/"), genre: GENRE, media_type: AUDIOBOOK }),
    ...marksOf(tags, seconds).flatMap(({ title, start, end }) => [
      "[CHAPTER]",
      ...lines({ TIMEBASE: "1/1000", START: start, END: end, title }),
    ]),
    "",
  ].join("\n");
}
