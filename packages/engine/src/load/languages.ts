import { type LanguagePack, primaryLanguage, regionOf } from "@syntagm/linguistic";
import { SyntagmError } from "@syntagm/utterance";
import { loadLanguageData } from "#host";
import { type FetchedLanguage, type Transfer, unlessAborted } from "../host/transfer.ts";

/** Each language is imported only when a voice needs it. */
const PACKS: Readonly<Record<string, () => Promise<LanguagePack>>> = {
  en: async () => (await import("@syntagm/language-en")).english,
  fr: async () => (await import("@syntagm/language-fr")).french,
  hu: async () => (await import("@syntagm/language-hu")).hungarian,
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
const languages = new Map<
  string,
  { readonly loading: Promise<FetchedLanguage>; readonly signal: AbortSignal | undefined }
>();

/** Loads a language with its data, unless that has been done. With a tag such as `en-GB`, it reads that region's dates. */
export async function loadLanguage(tag: string, transfer: Transfer = {}): Promise<FetchedLanguage> {
  const [code, region] = [primaryLanguage(String(tag)), regionOf(tag)];
  const { signal } = transfer;
  for (;;) {
    const shared = languages.get(code) ?? { loading: readLanguage(code, transfer), signal };
    languages.set(code, shared);
    const forget = () => languages.get(code) === shared && languages.delete(code);
    shared.loading.catch(forget);
    const language = await unlessAborted(shared.loading, signal).catch((error: unknown) => {
      // Another caller's abort must not fail this one.
      if (signal?.aborted || !shared.signal?.aborted) throw error;
    });
    if (!language || (language.pending?.hasFailed && !language.pending.complete)) forget();
    else {
      if (language.pending && !transfer.progressive) await unlessAborted(language.pending.fetchAll(), signal);
      return region ? { ...language, region } : language;
    }
  }
}

async function readLanguage(code: string, transfer: Transfer): Promise<FetchedLanguage> {
  return loadLanguageData(await languagePack(code), transfer);
}
