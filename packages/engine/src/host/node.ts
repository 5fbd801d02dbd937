// The engine's access to Node's files. Browsers get ./browser.ts in its place.
import { closeSync, existsSync, fstatSync, openSync, readFileSync, readSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import zlib from "node:zlib";
import type { LanguagePack } from "@syntagm/linguistic";
import { SyntagmError } from "@syntagm/utterance";
import {
  type BlockTools,
  checkPreamble,
  type FileTools,
  inflatingFirst,
  naming,
  type OpenFile,
  type OpenVoice,
  openVoice,
  PREAMBLE_BYTES,
  plainCrc32,
} from "@syntagm/voice";
import { BUILT_IN_VOICES, builtInNamed, packagedVoiceUrl } from "../load/built-in-voices.ts";
import { download } from "./download.ts";
import type { FetchedLanguage, FetchedVoice, Transfer } from "./transfer.ts";
import { openWholeVoice, progressListener } from "./whole-voice.ts";

const FILE_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

/** A voice up to this size is read whole, which costs less than a millisecond and needs no open file. */
const SMALL_VOICE_BYTES = 2_000_000;

/** An index up to this size is inflated in one step. */
const INFLATED_AT_ONCE = 16_000_000;

/** Node's own CRC-32, which it has from version 20.15, is seven times as fast as one in JavaScript. */
export const fileTools: BlockTools = {
  crc32: (bytes) => (zlib.crc32 ?? plainCrc32)(bytes),
  readAt({ descriptor }, bytes, position) {
    for (let at = 0, count = 1; at < bytes.length && count > 0; at += count)
      count = readSync(descriptor, bytes, at, bytes.length - at, position + at);
  },
};

/** The tools that open the voice which these bytes start. Another thread inflates its index, while this one loads the language. */
export function toolsFor(start: Uint8Array): Promise<FileTools> {
  return inflatingFirst(start, fileTools, (bytes, length) => {
    const options = { maxOutputLength: length + 1, chunkSize: Math.min(length, INFLATED_AT_ONCE) + 64 };
    return new Promise((resolve) => zlib.inflateRaw(bytes, options, (_, inflated) => resolve(inflated)));
  });
}

const isRemote = (source: URL | string): boolean => /^(?:https?|data|blob):/i.test(String(source));
const pathOf = (source: URL | string): string =>
  String(source).startsWith("file:") ? fileURLToPath(source) : String(source);

function fileFault(path: string, error: unknown): unknown {
  const { code, message } = error as NodeJS.ErrnoException;
  return code ? new SyntagmError(`cannot read ${path}: ${FILE_FAULTS[code] ?? message}`, { cause: error }) : error;
}

/** Reads a path, a `file:` or `http(s):` address, or a voice by its name. */
export async function readBytes(source: URL | string, signal: AbortSignal | undefined): Promise<Uint8Array> {
  if (isRemote(source)) return download(source, { signal });
  const path = pathOf(locateVoice(source));
  try {
    signal?.throwIfAborted();
    // Reading a file takes less time than starting Node's thread pool does. A pipe may keep us waiting, though.
    if (statSync(path).isFile()) return readFileSync(path);
    return await (await import("node:fs/promises")).readFile(path, { signal });
  } catch (error) {
    signal?.throwIfAborted();
    throw fileFault(path, error);
  }
}

/** Where a voice is. A bare name is a built-in voice, else one that a recipe has built, else a file. */
export function locateVoice(source: URL | string): URL | string {
  if (typeof source !== "string" || !/^[\w-]+$/.test(source)) return source;
  const builtIn = builtInNamed(source);
  const packaged = packagedVoiceUrl(builtIn ?? source);
  if (builtIn || existsSync(packaged)) return packaged;
  if (existsSync(source)) return source;
  if (existsSync(dirname(fileURLToPath(packaged))))
    throw new SyntagmError(
      `the voice "${source}" is not built yet: run \`npm run voice ${source}\` in Syntagm's repository`,
    );
  const names = ["default", ...Object.keys(BUILT_IN_VOICES)].join(", ");
  throw new SyntagmError(`there is no voice named "${source}": give one of ${names}, or the path of a .voice file`);
}

/** Opens a voice. Of a large file, only the index is read. */
export async function openVoiceAt(address: URL | string, transfer: Transfer): Promise<FetchedVoice> {
  const { signal, onProgress } = transfer;
  if (isRemote(address)) {
    const bytes = await download(address, { signal }, progressListener(transfer));
    return { voice: openWholeVoice(bytes, String(address), await toolsFor(bytes)) };
  }
  const path = pathOf(address);
  try {
    const { size } = statSync(path);
    const bytes = size > SMALL_VOICE_BYTES ? undefined : await readBytes(address, signal);
    const voice = bytes ? openWholeVoice(bytes, path, await toolsFor(bytes)) : await openLargeVoice(path);
    onProgress?.({ loaded: size, total: size });
    return { voice };
  } catch (error) {
    signal?.throwIfAborted();
    throw fileFault(path, error);
  }
}

/** The files that voices are reading from, by their identity on disk. Each is closed when its last voice is collected. */
const openFiles = new Map<string, WeakRef<OpenFile>>();
let closer: FinalizationRegistry<{ readonly descriptor: number; readonly identity: string }> | undefined;

/** The file stays open, so that the voice outlives its being renamed, replaced or deleted. */
async function openLargeVoice(name: string): Promise<OpenVoice> {
  const descriptor = openSync(name, "r");
  let inUse = false;
  try {
    const { size, dev, ino, mtimeMs } = fstatSync(descriptor);
    const identity = [name, size, dev, ino, mtimeMs].join(" ");
    const read = (length: number): Uint8Array => {
      const bytes = new Uint8Array(length);
      fileTools.readAt!({ descriptor }, bytes, 0);
      return bytes;
    };
    const bytes = read(naming(name, () => checkPreamble(read(PREAMBLE_BYTES), size)));
    const tools = await toolsFor(bytes);
    const file = openFiles.get(identity)?.deref() ?? { descriptor };
    const voice = openVoice({ bytes, rest: { file, size }, name }, tools);
    inUse = "blocks" in voice.recordings && file.descriptor === descriptor;
    if (inUse) {
      closer ??= new FinalizationRegistry((held) => {
        if (!openFiles.get(held.identity)?.deref()) openFiles.delete(held.identity);
        closeSync(held.descriptor);
      });
      closer.register(file, { descriptor, identity });
      openFiles.set(identity, new WeakRef(file));
    }
    return voice;
  } finally {
    if (!inUse) closeSync(descriptor);
  }
}

/** Reads and opens a language's data. */
export async function loadLanguageData(pack: LanguagePack, { signal }: Transfer): Promise<FetchedLanguage> {
  return pack.create(await readBytes(pack.dataUrl, signal));
}

/** Lets waiting events run. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

/** Whether a built-in voice's file is there. A server that was bundled may have only some. */
export function isPackaged(name: string): boolean {
  return existsSync(packagedVoiceUrl(name));
}
