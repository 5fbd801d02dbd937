// The engine's access to Node's files. Browsers get ./browser.ts in its place.
import { closeSync, existsSync, fstatSync, openSync, readFileSync, readSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import zlib from "node:zlib";
import { SyntagmError } from "@syntagm/utterance";
import {
  checkPreamble,
  type FileTools,
  naming,
  type OpenFile,
  type OpenVoice,
  openVoice,
  PREAMBLE_BYTES,
  plainCrc32,
} from "@syntagm/voice";
import { BUILT_IN_VOICES, builtInNamed, packagedVoiceUrl } from "../load/built-in-voices.ts";
import { download } from "./download.ts";
import type { FetchedVoice, Transfer } from "./transfer.ts";
import { openWholeVoice, progressListener } from "./whole-voice.ts";

const FILE_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

/** A voice up to this size is read whole, which costs less than a millisecond and needs no open file. */
const SMALL_VOICE_BYTES = 2_000_000;

/** Node's own CRC-32, which it has from version 20.15, is seven times as fast as one in JavaScript. */
export const fileTools: FileTools = {
  crc32: (bytes) => (zlib.crc32 ?? plainCrc32)(bytes),
  inflate: (bytes, length) =>
    zlib.inflateRawSync(bytes, { maxOutputLength: length, chunkSize: Math.max(64, length + 1) }),
  readAt({ descriptor }, bytes, position) {
    for (let at = 0, count = 1; at < bytes.length && count > 0; at += count)
      count = readSync(descriptor, bytes, at, bytes.length - at, position + at);
  },
};

/** The same tools open any voice. */
export const toolsFor = async (_start: Uint8Array): Promise<FileTools> => fileTools;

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
    return { voice: openWholeVoice(bytes, String(address), fileTools) };
  }
  const path = pathOf(address);
  try {
    const { size } = statSync(path);
    const voice =
      size > SMALL_VOICE_BYTES
        ? openLargeVoice(path)
        : openWholeVoice(await readBytes(address, signal), path, fileTools);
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
function openLargeVoice(name: string): OpenVoice {
  const descriptor = openSync(name, "r");
  let inUse = false;
  try {
    const { size, dev, ino, mtimeMs } = fstatSync(descriptor);
    const identity = [name, size, dev, ino, mtimeMs].join(" ");
    const file = openFiles.get(identity)?.deref() ?? { descriptor };
    const read = (length: number): Uint8Array => {
      const bytes = new Uint8Array(length);
      fileTools.readAt!(file, bytes, 0);
      return bytes;
    };
    const bytes = read(naming(name, () => checkPreamble(read(PREAMBLE_BYTES), size)));
    const voice = openVoice({ bytes, rest: { file, size }, name }, fileTools);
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
export async function loadLanguageData<T>(url: URL, open: (bytes: Uint8Array) => T, { signal }: Transfer): Promise<T> {
  return open(await readBytes(url, signal));
}

/** Lets waiting events run. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

/** Whether a built-in voice's file is there. A server that was bundled may have only some. */
export function isPackaged(name: string): boolean {
  return existsSync(packagedVoiceUrl(name));
}
