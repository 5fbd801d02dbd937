import type { Language, LanguagePack } from "@syntagm/linguistic";
import { SyntagmError } from "@syntagm/utterance";
import { loadLanguageData } from "#host";
import { type Transfer, unlessAborted } from "../host/transfer.ts";

/** Each language is imported only when a voice needs it. */
const PACKS: Readonly<Record<string, () => Promise<LanguagePack>>> = {
  en: async () => (await import("@syntagm/language-en")).english,
  fr: async () => (await import("@syntagm/language-fr")).french,
  uk: async () => (await import("@syntagm/language-uk")).ukrainian,
};

/** The codes of the languages that come with Syntagm. */
export const LANGUAGES: readonly string[] = Object.keys(PACKS);

/** Finds a language's code. */
export function languagePack(code: string): Promise<LanguagePack> {
  if (Object.hasOwn(PACKS, code)) return PACKS[code]!();
  throw new SyntagmError(`there is no language "${code}": the languages are ${LANGUAGES.join(", ")}`);
}

/** A language is constant data, so one copy serves all its voices. */
const languages = new Map<string, { readonly loading: Promise<Language>; readonly signal: AbortSignal | undefined }>();

/** Loads a language with its data, unless that has been done. */
export async function loadLanguage(code: string, transfer: Transfer = {}): Promise<Language> {
  const { signal } = transfer;
  for (;;) {
    const shared = languages.get(code) ?? { loading: readLanguage(code, transfer), signal };
    languages.set(code, shared);
    shared.loading.catch(() => languages.get(code) === shared && languages.delete(code));
    try {
      return await unlessAborted(shared.loading, signal);
    } catch (error) {
      // Another caller's abort must not fail this one.
      if (signal?.aborted || !shared.signal?.aborted) throw error;
    }
  }
}

async function readLanguage(code: string, transfer: Transfer): Promise<Language> {
  const pack = await languagePack(code);
  return loadLanguageData(pack.dataUrl, (bytes) => pack.create(bytes), transfer);
}
