// How a page gets a voice: from its cache, by ranges, or whole.
import { checkPreamble, declaredLength, formatVersionOf, openVoice, PREAMBLE_BYTES } from "@syntagm/voice";
import { AudioFetcher, type AudioOrigin, PATIENCE } from "./audio-fetcher.ts";
import { toolsFor } from "./browser-tools.ts";
import { ask, bodyOf, download, isUnanswered, MissingFile, TransferFault, withRetries } from "./download.ts";
import { bytesOf, cacheEntry } from "./file-cache.ts";
import type { FetchedVoice, Transfer } from "./transfer.ts";
import { openWholeVoice, progressListener } from "./whole-voice.ts";

/** The first request tells how long the index is. It keeps the line busy for about the round trip that the second takes. */
const FIRST_BYTES = 64_000;

/** Opens the voice at an address. */
export async function openServedVoice(url: string, transfer: Transfer): Promise<FetchedVoice> {
  const { signal, progressive, onProgress } = transfer;
  const entry = cacheEntry(url, transfer);
  const origin = { url, keep: entry.keep };
  const kept = await entry.open(async (kept) => ({ kept, ...(await openKept(kept, url)) }));
  if (kept) {
    onProgress?.({ loaded: kept.kept.size, total: kept.kept.size });
    return withFetcher(kept, { ...origin, kept: kept.kept });
  }

  const bytes = progressive
    ? await withRetries(() => fetchIndex(url, transfer), signal)
    : { whole: await download(url, { signal }, progressListener(transfer)) };
  if ("voice" in bytes) return withFetcher(bytes, origin);
  const voice = openWholeVoice(bytes.whole, url, await toolsFor(bytes.whole));
  await entry.keep(bytes.whole);
  return { voice };
}

function withFetcher({ voice }: FetchedVoice, origin: AudioOrigin): FetchedVoice {
  const { recordings } = voice;
  return { voice, pending: "blocks" in recordings ? new AudioFetcher(recordings, origin) : undefined };
}

/** Reading only the index of a kept copy is what makes a second visit quick. */
async function openKept(kept: Blob, name: string): Promise<FetchedVoice> {
  const index = await bytesOf(kept, 0, checkPreamble(await bytesOf(kept, 0, PREAMBLE_BYTES), kept.size));
  return openIndex(index, kept.size, name);
}

/** Opens a voice with room for its blocks. */
async function openIndex(start: Uint8Array, size: number, name: string): Promise<FetchedVoice> {
  const bytes = start.length === size ? start : new Uint8Array(size);
  if (bytes !== start) bytes.set(start);
  return { voice: openVoice({ bytes, name }, await toolsFor(start)) };
}

/** Fetches a voice's index. Where ranges cannot give a sound one, it fetches the whole file, which then tells what is wrong. */
async function fetchIndex(url: string, transfer: Transfer): Promise<FetchedVoice | { whole: Uint8Array }> {
  const { signal, onProgress } = transfer;
  const how = { signal, patience: PATIENCE };
  const whole = async () => ({ whole: await download(url, how, progressListener(transfer)) });

  // Some servers refuse ranges. No answer, twice over, is more likely such a refusal than a dropped connection.
  const askFirst = () => ask(url, { ...how, range: [0, FIRST_BYTES] });
  const first = await askFirst()
    .catch((error: unknown) => (isUnanswered(error) ? askFirst() : Promise.reject(error)))
    .catch((error: unknown) => {
      const busy = error instanceof TransferFault && !isUnanswered(error);
      if (error instanceof MissingFile || busy || signal?.aborted) throw error;
    });
  if (!first) return whole();
  if (!first.partial) return { whole: await bodyOf(first, progressListener(transfer)) };

  // A range of a file that is stored gzipped does not decode, or decodes to another length.
  let arrived = 0;
  const start = await bodyOf(first, (part) => (arrived += part.length)).catch((error: unknown) => {
    if (signal?.aborted || arrived > 0) throw error;
    return new Uint8Array();
  });
  const size = declaredLength(start) ?? 0;
  const total =
    start.length === FIRST_BYTES && formatVersionOf(start) > 1 && unlessThrown(() => checkPreamble(start, size));
  if (!total || size <= FIRST_BYTES) return whole();

  const index = new Uint8Array(total);
  let loaded = 0;
  const take = (part: Uint8Array): void => {
    index.set(part.subarray(0, total - loaded), loaded);
    loaded = Math.min(total, loaded + part.length);
    onProgress?.({ loaded, total });
  };
  take(start);
  let ranges = true;
  while (ranges && loaded < total) {
    const from = loaded;
    const answer = await ask(url, { ...how, range: [from, total] });
    if (!answer.partial) return { whole: await bodyOf(answer, progressListener(transfer)) };
    // After a drop, it goes on from where it was, for as long as each try brings something.
    await answer.read(take).catch((error: unknown) => {
      if (!(error instanceof TransferFault) || loaded === from) throw error;
    });
    ranges = loaded > from;
  }
  return openIndex(index, size, url).catch(whole);
}

function unlessThrown<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
