import type { UnitSource } from "@syntagm/acoustic";
import type { Language } from "@syntagm/linguistic";
import { Selector } from "@syntagm/selector";
import { type Hertz, SyntagmError } from "@syntagm/utterance";
import { type OpenVoice, RecordingReader } from "@syntagm/voice";
import { fileTools, locateVoice, openVoiceAt, toolsFor } from "#host";
import type { FetchedLanguage, PendingBlocks, Transfer } from "../host/transfer.ts";
import { openWholeVoice } from "../host/whole-voice.ts";
import { BUILT_IN_VOICES, type BuiltInName, DEFAULT_VOICE, packagedVoiceUrl } from "./built-in-voices.ts";
import { loadLanguage } from "./languages.ts";

/**
 * A `.voice` file: its path (in Node), its address, or its content. Bytes are read in place, so leave them unchanged.
 * Or a voice that comes with Syntagm: `heart` or `john` (English), `sara` (Ukrainian), `siwis` (French), `duna`
 * (Hungarian), or `default`, which is `heart`. A file with such a name is `./john`.
 */
export type VoiceSource = string | URL | Uint8Array | ArrayBuffer | Blob;

/** A voice, with what follows from the name that it was loaded by. It is plain data, so it can be sent to a thread. */
export interface LoadedVoice extends OpenVoice {
  /** Whether its models of prosody are not its own. */
  readonly borrowsProsody?: boolean;
  /** The pitch that it takes a plan to be made for, when the plan does not say. The default is its own. */
  readonly assumedPitch?: Hertz | undefined;
}

/** A voice that is ready to speak. */
export interface PreparedVoice {
  readonly voice: LoadedVoice;
  readonly language: FetchedLanguage;
  /** For the main voice: languages that are loaded without a voice of their own. */
  readonly otherLanguages?: readonly Language[];
  readonly selector: Selector;
  readonly source: UnitSource;
  /** The rate of its speech unless another is asked for. */
  readonly sampleRate: Hertz;
  readonly pending?: PendingBlocks | undefined;
}

/** The median pitch of `john`, which was the default voice when plans did not yet record one. */
const OLD_DEFAULT_PITCH: Hertz = 110.1;

/** Loads a voice and all that it needs to speak. */
export async function loadPreparedVoice(source: VoiceSource, transfer: Transfer = {}): Promise<PreparedVoice> {
  transfer.signal?.throwIfAborted();
  const builtIn = builtInAt(typeof source === "string" ? locateVoice(source) : source);
  // Any other voice must arrive before it can say which language it needs.
  const [{ voice, pending }] = await Promise.all([
    fetchVoice(source, transfer),
    builtIn && loadLanguage(BUILT_IN_VOICES[builtIn].language, transfer),
  ]);
  const prepared = await prepareVoice(voice, transfer);
  prepared.language.pending?.fillLater();
  pending?.fillLater();
  return { ...prepared, pending };
}

/** Opens a voice for its models. Its audio may not be there. */
export async function loadVoice(source: VoiceSource, transfer: Transfer = {}): Promise<LoadedVoice> {
  return (await fetchVoice(source, transfer)).voice;
}

async function fetchVoice(source: VoiceSource, transfer: Transfer): Promise<Pick<PreparedVoice, "voice" | "pending">> {
  if (typeof source !== "string" && !(source instanceof URL)) {
    const bytes = await bytesOf(source);
    const voice = openWholeVoice(bytes, undefined, await toolsFor(bytes));
    transfer.onProgress?.({ loaded: bytes.length, total: bytes.length });
    return { voice };
  }
  const address = locateVoice(source);
  const { voice, pending } = await openVoiceAt(address, transfer);
  const builtIn = builtInAt(address);
  if (!builtIn) return { voice, pending };
  return {
    voice: {
      ...voice,
      description: { ...voice.description, name: builtIn },
      assumedPitch: builtIn === DEFAULT_VOICE ? OLD_DEFAULT_PITCH : undefined,
    },
    pending,
  };
}

/** The built-in voice whose file this is. */
function builtInAt(address: VoiceSource): BuiltInName | undefined {
  if (!(address instanceof URL)) return undefined;
  const names = Object.keys(BUILT_IN_VOICES) as BuiltInName[];
  return names.find(
    (name) =>
      (name === DEFAULT_VOICE || address.href.endsWith(`/${name}.voice`)) &&
      address.href === packagedVoiceUrl(name).href,
  );
}

async function bytesOf(source: Uint8Array | ArrayBuffer | Blob): Promise<Uint8Array> {
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  if (source instanceof Blob) return new Uint8Array(await source.arrayBuffer());
  if (typeof source?.byteLength === "number") return new Uint8Array(source);
  throw new SyntagmError("a voice must be a path, a URL, a Uint8Array, an ArrayBuffer or a Blob");
}

/** Loads a voice's language, and starts its selector and decoder. */
export async function prepareVoice(voice: LoadedVoice, transfer: Transfer = {}): Promise<PreparedVoice> {
  const { recordings, description } = voice;
  const [language, reader] = await Promise.all([
    loadLanguage(description.language, transfer),
    RecordingReader.of(voice, fileTools),
  ]);
  return {
    voice,
    language,
    selector: new Selector(voice, language.phones, reader.core),
    source: { reader, sampleRate: recordings.sampleRate, reflections: voice.reflections },
    sampleRate: recordings.sampleRate,
  };
}
