import type { Language, LanguagePack } from "@syntagm/linguistic";
import { SyntagmError } from "@syntagm/utterance";
import { loadChecked } from "#host";

/** Each language is imported only when a voice needs it. */
const PACKS: Readonly<Record<string, () => Promise<LanguagePack>>> = {
  en: async () => (await import("@syntagm/language-en")).english,
  uk: async () => (await import("@syntagm/language-uk")).ukrainian,
};

/** The codes of the languages that come with Syntagm. */
export const LANGUAGES: readonly string[] = Object.keys(PACKS);

/** Finds a language's code. */
export function languagePack(code: string): Promise<LanguagePack> {
  if (Object.hasOwn(PACKS, code)) return PACKS[code]!();
  throw new SyntagmError(`there is no language "${code}": the languages are ${LANGUAGES.join(", ")}`);
}

/** Loads a language with its data. */
export async function loadLanguage(code: string, signal?: AbortSignal, cache?: boolean): Promise<Language> {
  const pack = await languagePack(code);
  return loadChecked({ source: pack.dataUrl, open: (bytes) => pack.create(bytes), signal, cache });
}
