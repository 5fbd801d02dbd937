import type { LexiconEntry } from "@syntagm/lexicon";
import { readBytes } from "#host";
import { checkDocumentLength, decodeText, entriesOfFile, entriesOfObject, loadMarkup, withLexicon } from "#markup";
import type { PreparedVoice } from "./voice.ts";

/**
 * How to say particular words: an object that maps each to phones, to IPA between slashes, or to other words. Or a
 * file in PLS, JSON, CSV or simple lines: its path (in Node), its address, or its content.
 */
export type Lexicon = Readonly<Record<string, string>> | string | URL | Uint8Array | ArrayBuffer | Blob;

/** Gives each voice the entries for its language. Those that name no language are for the first voice's. */
export async function addLexicons<T extends Pick<PreparedVoice, "language">>(
  preparedVoices: readonly T[],
  lexicons: readonly Lexicon[],
  signal?: AbortSignal,
): Promise<readonly T[]> {
  if (lexicons.length === 0) return preparedVoices;
  await loadMarkup();
  const { code: main, codePages } = preparedVoices[0]!.language;
  const files = (await Promise.all(lexicons.map((lexicon) => entriesOf(lexicon, codePages, signal)))).reverse();
  function* entriesFor(code: string): Generator<LexiconEntry> {
    for (const file of files) {
      for (const entry of file) {
        const { language = main } = entry;
        if (language === code) yield entry;
        else if (!preparedVoices.some((prepared) => prepared.language.code === language))
          throw entry.fault(`the lexicon is for the language "${language}", and the voice speaks "${main}"`);
      }
    }
  }
  return preparedVoices.map((prepared) => ({
    ...prepared,
    language: withLexicon(prepared.language, entriesFor(prepared.language.code)),
  }));
}

async function entriesOf(
  lexicon: Lexicon,
  codePages: readonly string[] | undefined,
  signal: AbortSignal | undefined,
): Promise<Iterable<LexiconEntry>> {
  let name = "the lexicon";
  let bytes: Uint8Array;
  if (typeof lexicon === "string" && /[\n\t]|^\s*</.test(lexicon)) return entriesOfFile(lexicon, name);
  if (typeof lexicon === "string" || lexicon instanceof URL) {
    name = String(lexicon);
    // A bare name would be taken for a voice's.
    bytes = await readBytes(/^[\w-]+$/.test(name) ? `./${name}` : lexicon, signal);
  } else if (lexicon instanceof Blob) bytes = new Uint8Array(await lexicon.arrayBuffer());
  else if (ArrayBuffer.isView(lexicon) || lexicon instanceof ArrayBuffer) bytes = new Uint8Array(lexicon);
  else return entriesOfObject(lexicon, name);
  // No character takes more than three bytes, so a file that is far too long need not be decoded.
  checkDocumentLength(bytes.length / 3, name);
  return entriesOfFile(await decodeText(bytes, { name, codePages }), name);
}
