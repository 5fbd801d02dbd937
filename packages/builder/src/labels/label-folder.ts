import type { DecodeOptions } from "@syntagm/text-files/encoding";
import { type PhoneSet, SyntagmError } from "@syntagm/utterance";
import type { Sound } from "../align/script.ts";
import { listFiles, readTextOf } from "../corpus/files.ts";
import { NameIndex } from "../corpus/name-index.ts";
import { LABEL_EXTENSIONS, phonesInLabels } from "./label-file.ts";
import type { Label } from "./lay-labels.ts";

/** Gives a take's labels, or undefined if it has none. Throws if they cannot be read. */
export type LabelReader = (id: string) => Promise<Label[] | undefined>;

/** Finds the TextGrid and `.lab` files under a folder. Phones may be in the language's own symbols or in IPA. */
export async function openLabels(
  folder: string,
  phones: PhoneSet,
  sounds: readonly Sound[],
  options: DecodeOptions,
): Promise<LabelReader> {
  const all = await listFiles(folder);
  const files = LABEL_EXTENSIONS.flatMap((kind) => all.filter(({ extension }) => extension === kind));
  if (files.length === 0) throw new SyntagmError(`${folder} has no .TextGrid or .lab files`);
  const index = new NameIndex(files);
  const soundOf = new Map<string, number>();
  for (const field of ["ipa", "base", "symbol"] as const) {
    for (const phone of phones.values()) {
      const sound = sounds.findIndex(({ base }) => base === phone.base);
      soundOf.set(phone[field], sound);
    }
  }
  return async (id) => {
    const [file] = index.find(id);
    if (!file) return undefined;
    return phonesInLabels(await readTextOf(file, options)).map(({ start, end, text }) => ({
      start,
      end,
      sound: soundOf.get(text) ?? soundOf.get(text.toUpperCase()) ?? -1,
    }));
  };
}
