import { SyntagmError } from "@syntagm/utterance";
import type { CodecFrame, MimeType, OggPage } from "codec-parser";
import type { ByteReader } from "./byte-reader.ts";

const CHUNK_BYTES = 1 << 18;
/** An ID3v1 tag, which a tagger may put after the last frame of any format. */
const TAG_BYTES = 128;
/**
 * The parser looks this far past the start of a FLAC frame, and so takes a short last frame of silence for a part of the
 * one before. Zeros after the end let it see that frame, and leave its checksum right.
 */
const FLAC_LOOKAHEAD = 16;

/** The end of a file, without an ID3v1 tag or an APE one. */
function withoutTags(bytes: Buffer): Buffer {
  const ape = bytes.indexOf("APETAGEX");
  if (ape >= 0) return bytes.subarray(0, ape);
  return bytes.subarray(-TAG_BYTES).toString("latin1").startsWith("TAG") ? bytes.subarray(0, -TAG_BYTES) : bytes;
}

/** Explains the failed import of a library that is under the LGPL, and so is a dependency and not a part of the bundle. */
export const missing =
  (name: string) =>
  (cause: unknown): never => {
    throw new SyntagmError(`the recording needs the package ${name}, which cannot be found: install it`, { cause });
  };

/** The frames of a FLAC or MP3 stream, or the pages of an Ogg one, some at a time. `size` counts the bytes read so far. */
export async function* framesOf<Frame extends CodecFrame | OggPage>(
  reader: ByteReader,
  type: MimeType,
): AsyncGenerator<{ frames: Frame[]; size: number }> {
  const { default: CodecParser } = await import("codec-parser").catch(missing("codec-parser"));
  const parser = new CodecParser<Frame>(type, { enableFrameCRC32: false });
  const all = (frames: Iterator<Frame>): Frame[] => [...{ [Symbol.iterator]: () => frames }];
  for (let size = 0, isLast = false; !isLast; ) {
    isLast = (await reader.peek(CHUNK_BYTES + TAG_BYTES)).length < CHUNK_BYTES + TAG_BYTES;
    const bytes = await reader.take(isLast ? Infinity : CHUNK_BYTES);
    const chunk = new Uint8Array(isLast ? withoutTags(bytes) : bytes);
    size += chunk.length;
    const frames = all(parser.parseChunk(chunk));
    if (isLast) {
      const padding = type === "audio/flac" ? FLAC_LOOKAHEAD : 0;
      frames.push(...all(parser.parseChunk(new Uint8Array(padding))));
      for (const frame of all(parser.flush())) {
        frame.data = frame.data.subarray(0, frame.data.length - padding);
        frames.push(frame);
      }
    }
    yield { frames, size };
  }
}
