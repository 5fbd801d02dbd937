import type { Language } from "@syntagm/linguistic";
import { WIDE_RATE } from "../audio/audio-file.ts";
import type { BuildOptions } from "../build-options.ts";
import { type ListOptions, listCorpus } from "../corpus/list-corpus.ts";
import { soundsIn } from "../script/sound-counter.ts";
import { chooseByName } from "../survey/speakers.ts";

/** How a build or a check reads a corpus. */
export type OpenOptions = Omit<ListOptions, "pronounce" | "codePages"> & Pick<BuildOptions, "speaker" | "restore">;

/** A corpus that has been listed. */
export type OpenCorpus = Awaited<ReturnType<typeof openCorpus>>;

/**
 * Lists a corpus, and keeps the wanted speaker's entries where it names them. Until the survey has seen the band of the
 * recordings, they are read as for a voice at the wide rate.
 */
export async function openCorpus(folder: string, language: Language, options: OpenOptions) {
  const reading = {
    ...options,
    sampleRate: options.sampleRate ?? WIDE_RATE,
    codePages: language.codePages,
    pronounce: (text: string): string => soundsIn(text, language).join(" "),
  };
  const listing = await listCorpus(folder, reading);
  const { wanted, ...chosen } = chooseByName(listing.entries, options.speaker);
  const screening = { sampleRate: options.sampleRate, speaker: wanted, restore: options.restore ?? true };
  return { folder, reading, listing, screening, ...chosen };
}
