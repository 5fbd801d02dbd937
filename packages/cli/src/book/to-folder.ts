// A book as a folder with a file for each chapter.
import { tell } from "../messages.ts";
import { writeTagged } from "../tagged-output.ts";
import { timingsExtension } from "../timings-output.ts";
import { type Narration, tagsOf } from "./narration.ts";
import { FolderRecord } from "./record.ts";
import { storeChapters } from "./resume.ts";

/** At four bytes a character, a name still fits the 255 bytes that file systems allow. */
const MAX_TITLE_CHARACTERS = 56;

/** Speaks each chapter into its own file, named by its number and its title. */
export async function bookToFolder(narration: Narration, folder: string): Promise<void> {
  const { all, flags } = narration;
  const { format, timings: kinds = [] } = flags;
  const digits = Math.max(2, String(all.length).length);
  const tags = tagsOf(narration);
  const { strays } = await storeChapters(narration, new FolderRecord(folder), {
    namesOf({ number, title }) {
      const stem = `${String(number).padStart(digits, "0")} ${fileNameOf(title)}`.trim();
      return [`${stem}.${format}`, ...kinds.map((kind) => `${stem}.${timingsExtension(kind)}`)];
    },
    write: (path, chunks, { number, title }) =>
      writeTagged(path, chunks, flags, { ...tags, title, track: [number, all.length] }),
    settings: [{ ...tags, cover: tags.cover && Buffer.from(tags.cover.data).toString("base64") }, all.length],
  });
  for (const name of strays)
    tell(`warning: ${name} in ${folder} is from a run with another text or other settings, and no longer belongs`);
}

/** A title with only what is safe in a name on every system, so that it cannot lead out of the folder. */
function fileNameOf(title: string): string {
  const words = title.normalize().replace(/[^\p{L}\p{M}\p{N},'’-]+/gu, " ");
  return [...words.trim()].slice(0, MAX_TITLE_CHARACTERS).join("");
}
