import type { CorpusEntry } from "./entry.ts";
import type { CorpusFile } from "./files.ts";

/** Folders that stand for a speaker: `speaker2/` or `spk_ann/`, VCTK's `p225/p225_001`, LibriSpeech's `19/198/19-198-0`. */
const SPEAKER_FOLDERS = [
  /(?:^|\/)((?:speaker|spk|reader|narrator)(?:[ _-][^/]+|\d+))\//i,
  /(?:^|\/)([ps]\d+)\/\1_\d+[^/]*$/,
  /(?:^|\/)(\d+)\/(\d+)\/\1[-_]\2[-_][^/]*$/,
];
/** Common Voice's ids have 128 characters, of which this many tell its speakers apart. */
const SHOWN_CHARACTERS = 12;

/** The speaker that a recording's folders name, if they follow a known layout. */
export function speakerInPath({ stem }: CorpusFile): string | undefined {
  return SPEAKER_FOLDERS.map((pattern) => pattern.exec(stem)?.[1]).find(Boolean);
}

/** What messages call a speaker. `--speaker` takes this as well as the whole name. */
export function shortName(speaker: string): string {
  return /^[\da-f]{32,}$/i.test(speaker) ? speaker.slice(0, SHOWN_CHARACTERS) : speaker;
}

/** What a take shares with others that might stand for its speaker: its tag, and then its folders from the outermost. */
export function groupsOf({ id, tag }: Pick<CorpusEntry, "id" | "tag">): string[] {
  return [...(tag ? [tag] : []), ...id.split("/").slice(0, -1)];
}
