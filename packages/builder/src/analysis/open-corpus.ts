import type { Language } from "@syntagm/linguistic";
import { WIDE_RATE } from "../audio/audio-file.ts";
import { type ListOptions, listCorpus } from "../corpus/list-corpus.ts";
import { chooseByName } from "../survey/speakers.ts";
import { soundsIn } from "../verdict/text-coverage.ts";

/** How a build or a check reads a corpus. */
export type OpenOptions = Omit<ListOptions, "pronounce" | "codePages"> & { readonly speaker?: string | undefined };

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
  return { reading, listing, ...chooseByName(listing.entries, options.speaker) };
}
