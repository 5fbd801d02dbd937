import { createHash } from "node:crypto";
import { readdir, readFile, rm } from "node:fs/promises";
import { join } from "node:path";
import { deserialize, serialize } from "node:v8";
import { makeFolder, replaceFile } from "@syntagm/files";
import type { Layer } from "@syntagm/voice";
import { version } from "../../../../package.json";
import type { Examples } from "../network/examples.ts";

/**
 * Raise this when a change to the analysis or the network outdates what is stored. Records of another version, or of
 * another release, are never found.
 */
const CACHE_VERSION = 5;
const DIGEST_BYTES = 32;
const NETWORK = "quantised network";
/** A record, or one that a killed build left half written. Nothing else in the folder is ever removed. */
const RECORD_NAME = /^[\da-f]{40}\.analysis(?:\.[\d-]+\.part)?$/;

const digestOf = (bytes: ArrayBufferView): Buffer =>
  createHash("sha256")
    .update(bytes as Uint8Array)
    .digest();
const nameOf = (key: string): string => `${key}.analysis`;

/** The name for a result that depends on just these inputs: typed arrays, or what JSON can hold. */
export function cacheKey(...inputs: readonly unknown[]): string {
  const hash = createHash("sha256").update(`${CACHE_VERSION} ${version}`);
  for (const input of inputs) hash.update(ArrayBuffer.isView(input) ? digestOf(input) : JSON.stringify([input]));
  return hash.digest("hex").slice(0, 40);
}

/** A stored result. One that is missing or damaged is undefined, and is simply worked out again. */
export async function recall<T>(folder: string | undefined, key: string): Promise<T | undefined> {
  if (folder === undefined) return undefined;
  try {
    const record = await readFile(join(folder, nameOf(key)));
    const body = record.subarray(DIGEST_BYTES);
    return digestOf(body).equals(record.subarray(0, DIGEST_BYTES)) ? deserialize(body) : undefined;
  } catch {
    return undefined;
  }
}

/** Stores a result, if there is a folder for it. */
export async function remember(folder: string | undefined, key: string, value: unknown): Promise<void> {
  if (folder === undefined) return;
  const body = serialize(value);
  makeFolder(folder);
  await replaceFile(join(folder, nameOf(key)), Buffer.concat([digestOf(body), body]), { flush: false });
}

/** Removes every record but these and the network's. */
export async function keepOnly(folder: string | undefined, keys: readonly string[]): Promise<void> {
  if (folder === undefined) return;
  const wanted = new Set([...keys, cacheKey(NETWORK)].map(nameOf));
  for (const name of await readdir(folder).catch(() => [])) {
    if (RECORD_NAME.test(name) && !wanted.has(name)) await rm(join(folder, name), { force: true });
  }
}

/** Trains a network unless the last one was trained on the very same examples. */
export function cachedNetwork(folder: string | undefined) {
  return async (examples: Examples, train: () => Promise<Layer[]>): Promise<Layer[]> => {
    const learnt = cacheKey(...Object.values(examples));
    const stored = await recall<{ learnt: string; layers: Layer[] }>(folder, cacheKey(NETWORK));
    if (stored?.learnt === learnt) return stored.layers;
    const layers = await train();
    await remember(folder, cacheKey(NETWORK), { learnt, layers });
    return layers;
  };
}
