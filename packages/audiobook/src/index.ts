// Chapters are encoded one by one, so that a book can resume. Binding copies their packets, and encodes nothing again.
import type { Seconds } from "@syntagm/utterance";
import { bindM4b } from "./m4b.ts";
import { bindMp3 } from "./mp3.ts";
import { type Part, readParts } from "./parts.ts";
import type { Tags } from "./tags.ts";
import { bindXiph } from "./xiph.ts";

export type { Part } from "./parts.ts";
export type { Tags } from "./tags.ts";

const BINDERS = { m4b: bindM4b, mp3: bindMp3, opus: bindXiph, flac: bindXiph } as const;

/** A format that holds tags. */
export type TaggedFormat = keyof typeof BINDERS;

/**
 * Writes parts end to end, and gives the time at which each starts. The parts of an M4B are AAC in ADTS, and the
 * others have the file's own format. FLAC numbers its frames, so it takes only one part, which `tags` may divide.
 */
export async function bind(
  path: string,
  format: TaggedFormat,
  parts: readonly Part[],
  tagsOf: (starts: readonly Seconds[]) => Tags,
): Promise<readonly Seconds[]> {
  const track = await readParts(parts);
  await BINDERS[format](path, track, tagsOf(track.starts));
  return track.starts;
}
