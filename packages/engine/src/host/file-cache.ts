// Keeps checked files in the Cache API. The cache only ever saves time: whatever goes wrong with it, loading goes on.
import type { Milliseconds } from "@syntagm/utterance";
import { type Ask, ask, bodyOf, isUnanswered, MissingFile } from "./download.ts";
import type { Transfer } from "./transfer.ts";

const CACHE_NAME = "syntagm-1";

/** Enough of a file to hold its checksum. Unlike an ETag, every server gives it, and to any origin. */
export const FINGERPRINT_BYTES = 32;
/** A voice and a language's data each start with this many bytes that say what they are. */
const MAGIC_BYTES = 4;

/** On a network slower than this, the kept copy is used unconfirmed, as it is offline. */
const CONFIRM_WITHIN: Milliseconds = 3000;

/** Bundlers give each version of a file a new address, so the oldest must go. */
const MOST_FILES = 12;

/** The place in the cache of one file that has its checksum among its first bytes, as voices and language data do. */
export interface CacheEntry {
  /** Opens the kept copy, unless there is none, it does not open, or the server has changed or removed the file. */
  open<T>(open: (kept: Blob) => Promise<T>): Promise<T | undefined>;
  /** Keeps a file that is known to be sound. */
  keep(bytes: Uint8Array | Blob): Promise<void>;
}

/** The entry for an address. */
export function cacheEntry(url: string, { cache, signal }: Transfer): CacheEntry {
  const opening = cache === false || /^(?:blob|data):/i.test(url) ? undefined : attempt(() => caches.open(CACHE_NAME));
  return {
    async open(open) {
      const store = await opening;
      const response = await attempt(() => store?.match(url));
      if (!store || !response) return undefined;
      const served = servedStart(url, signal);
      const kept = await attempt(() => response.blob());
      const start = kept && (await attempt(() => bytesOf(kept, 0, FINGERPRINT_BYTES)));
      const [opened, outdated] = await Promise.all([
        kept && attempt(() => open(kept)),
        start && isOutdated(start, served, url, signal),
      ]);
      signal?.throwIfAborted();
      if (opened && !outdated) return opened;
      await attempt(() => store.delete(url));
      return undefined;
    },
    async keep(bytes) {
      const store = await opening;
      if (!store) return;
      await attempt(async () => {
        for (const old of (await store.keys()).slice(0, 1 - MOST_FILES)) await store.delete(old);
        await store.put(url, new Response(bytes as Uint8Array<ArrayBuffer> | Blob));
      });
    },
  };
}

/** A part of a kept copy, or all of it. */
export async function bytesOf(kept: Blob, from = 0, to = kept.size): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await kept.slice(from, to).arrayBuffer());
}

/** Whether the server has another version of a file now, or none. A server in trouble has neither. */
export function hasChanged(url: string, start: Uint8Array): Promise<boolean> {
  return isOutdated(start, servedStart(url, undefined), url, undefined);
}

async function attempt<T>(action: () => T | Promise<T>): Promise<T | undefined> {
  try {
    return await action();
  } catch {
    return undefined;
  }
}

/** The first bytes of the server's file; or that it is gone, or that the server does not say. */
type Served = Uint8Array | "missing" | "unknown";

async function isOutdated(
  start: Uint8Array,
  first: Promise<Served>,
  url: string,
  signal: AbortSignal | undefined,
): Promise<boolean> {
  const agrees = (served: Served, length: number): boolean =>
    typeof served !== "string" && start.subarray(0, length).every((byte, i) => byte === served[i]);
  let served = await first;
  // A range of a file that is stored gzipped is a range of the gzip stream. Only a plain request gives the file's own bytes.
  if (typeof served !== "string" && !agrees(served, FINGERPRINT_BYTES)) served = await servedStart(url, signal, false);
  // What is not a file of this kind at all, such as a network's login page, says nothing about the file.
  return served === "missing" || (agrees(served, MAGIC_BYTES) && !agrees(served, FINGERPRINT_BYTES));
}

async function servedStart(url: string, signal: AbortSignal | undefined, ranged = true): Promise<Served> {
  const how: Ask = {
    signal,
    range: ranged ? [0, FINGERPRINT_BYTES] : undefined,
    patience: CONFIRM_WITHIN,
    direct: true,
  };
  try {
    const answer = await ask(url, how);
    // A server that ignores ranges is still sending the rest, which is dropped.
    const start = await attempt(() => bodyOf(answer, undefined, answer.partial ? undefined : FINGERPRINT_BYTES));
    if (answer.partial) return start ?? new Uint8Array();
    return start && start.length >= FINGERPRINT_BYTES ? start : "unknown";
  } catch (error) {
    if (ranged && isUnanswered(error)) return servedStart(url, signal, false);
    return error instanceof MissingFile ? "missing" : "unknown";
  }
}
