import type { UnitSource } from "@syntagm/acoustic";
import type { Language } from "@syntagm/linguistic";
import { Selector } from "@syntagm/selector";
import { SyntagmError } from "@syntagm/utterance";
import { declaredLength, RecordingReader, readVoice, type Voice } from "@syntagm/voice";
import { loadChecked, nativeCrc32 } from "#host";
import type { ByteListener, LoadProgress, TransferOptions } from "../host/transfer.ts";
import { loadLanguage } from "./languages.ts";

/**
 * A `.voice` file: its path (in Node), its address, or its content. Bytes are read in place, so leave them unchanged.
 * The name `default` stands for the English voice that comes with Syntagm.
 */
export type VoiceSource = string | URL | Uint8Array | ArrayBuffer | Blob;

/** A voice that is ready to speak. */
export interface PreparedVoice {
  readonly voice: Voice;
  readonly language: Language;
  readonly selector: Selector;
  readonly source: UnitSource;
}

/** The language of the voice that comes with Syntagm. */
const DEFAULT_LANGUAGE = "en";

/** Enough of a voice file to hold its length. */
const HEADER_BYTES = 32;

/** Where the default voice is. Bundlers recognise this form, and copy the file. */
export function defaultVoiceUrl(): URL {
  return new URL("../../../../voices/default/default.voice", import.meta.url);
}

/** Loads a voice and all that it needs to speak. */
export async function loadPreparedVoice(
  source: VoiceSource,
  signal?: AbortSignal,
  transfer: TransferOptions = {},
): Promise<PreparedVoice> {
  signal?.throwIfAborted();
  // Any other voice must arrive before it can say which language it needs.
  const [voice, language] = await Promise.all([
    loadVoice(source, signal, transfer),
    source === "default" ? loadLanguage(DEFAULT_LANGUAGE, signal, transfer.cache) : undefined,
  ]);
  return withLanguage(voice, language ?? loadLanguage(voice.description.language, signal, transfer.cache));
}

/** Reads and checks a voice file. */
export async function loadVoice(
  source: VoiceSource,
  signal?: AbortSignal,
  { onProgress, cache }: TransferOptions = {},
): Promise<Voice> {
  const onBytes = progressListener(onProgress);
  if (typeof source !== "string" && !(source instanceof URL)) {
    const bytes = await bytesOf(source);
    onBytes(bytes);
    return readVoice(bytes, nativeCrc32);
  }
  const address = source === "default" ? defaultVoiceUrl() : source;
  const open = (bytes: Uint8Array): Voice => {
    try {
      return readVoice(bytes, nativeCrc32);
    } catch (error) {
      throw error instanceof SyntagmError ? new SyntagmError(`${address}: ${error.message}`) : error;
    }
  };
  return loadChecked({ source: address, open, signal, cache, onBytes });
}

/** The total comes from the voice's own header: a server that compresses gives another length, or none. */
function progressListener(onProgress: ((progress: LoadProgress) => void) | undefined): ByteListener {
  const start: number[] = [];
  let loaded = 0;
  return (part) => {
    start.push(...part.subarray(0, HEADER_BYTES - start.length));
    loaded += part.length;
    const total = declaredLength(Uint8Array.from(start));
    if (total !== undefined) onProgress?.({ loaded: Math.min(loaded, total), total });
  };
}

async function bytesOf(source: Uint8Array | ArrayBuffer | Blob): Promise<Uint8Array> {
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  if (source instanceof Blob) return new Uint8Array(await source.arrayBuffer());
  if (typeof source?.byteLength === "number") return new Uint8Array(source);
  throw new SyntagmError("a voice must be a path, a URL, a Uint8Array, an ArrayBuffer or a Blob");
}

/** Loads a voice's language, and starts its selector and decoder. */
export function prepareVoice(voice: Voice, signal?: AbortSignal): Promise<PreparedVoice> {
  return withLanguage(voice, loadLanguage(voice.description.language, signal));
}

async function withLanguage(voice: Voice, loading: Language | Promise<Language>): Promise<PreparedVoice> {
  const { inventory, recordings } = voice;
  const [language, reader] = await Promise.all([loading, RecordingReader.open(recordings)]);
  return {
    voice,
    language,
    selector: new Selector(voice, language.phones),
    source: { inventory, reader, sampleRate: recordings.sampleRate },
  };
}
