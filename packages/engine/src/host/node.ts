// The engine's access to Node's files. Browsers get ./browser.ts in its place.
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { setImmediate } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import zlib from "node:zlib";
import { SyntagmError } from "@syntagm/utterance";
import { download } from "./download.ts";
import type { ByteListener, CheckedFile } from "./transfer.ts";

const FILE_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

/** Reads a path, a `file:` or `http(s):` address, or the name of a voice under the package's `voices/`. */
export async function readBytes(
  source: URL | string,
  signal: AbortSignal | undefined,
  onBytes?: ByteListener,
): Promise<Uint8Array> {
  if (/^(?:https?|data|blob):/i.test(String(source))) return download(source, signal, onBytes);
  const path = pathOf(source);
  const bytes = await readFile(path, { signal }).catch((error: unknown) => {
    signal?.throwIfAborted();
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new SyntagmError(`cannot read ${path}: ${FILE_FAULTS[code] ?? message}`, { cause: error });
  });
  onBytes?.(bytes);
  return bytes;
}

/** Reads and opens a voice or a language's data. */
export async function loadChecked<T>({ source, open, signal, onBytes }: CheckedFile<T>): Promise<T> {
  return open(await readBytes(source, signal, onBytes));
}

/** Seven times as fast as a CRC-32 in JavaScript. Node has it from version 20.15. */
export const nativeCrc32: ((bytes: Uint8Array) => number) | undefined = zlib.crc32;

function pathOf(source: URL | string): string {
  if (String(source).startsWith("file:")) return fileURLToPath(source);
  const name = String(source);
  if (!/^[\w-]+$/.test(name)) return name;
  const folder = `${fileURLToPath(new URL("../../../../voices/", import.meta.url))}${name}`;
  if (existsSync(`${folder}/${name}.voice`)) return `${folder}/${name}.voice`;
  if (existsSync(name)) return name;
  if (existsSync(folder))
    throw new SyntagmError(
      `the voice "${name}" is not built yet: run \`npm run voice ${name}\` in Syntagm's repository`,
    );
  throw new SyntagmError(`there is no voice named "${name}": give "default" or the path of a .voice file`);
}

/** Lets waiting events run. */
export function nextTurn(): Promise<void> {
  return setImmediate();
}
