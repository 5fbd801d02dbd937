// How a page gets a voice: from its cache, by ranges, or whole.
import { checkPreamble, declaredLength, formatVersionOf, openVoice, PREAMBLE_BYTES } from "@syntagm/voice";
import { BlockFetcher, type BlockOrigin } from "./block-fetcher.ts";
import { toolsFor } from "./browser-tools.ts";
import { download } from "./download.ts";
import { fetchIndex, type Lengths } from "./fetch-index.ts";
import { bytesOf, cacheEntry } from "./file-cache.ts";
import type { FetchedVoice, Transfer } from "./transfer.ts";
import { openWholeVoice, progressListener } from "./whole-voice.ts";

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
    ? await fetchIndex(url, transfer, lengthsOf, (index, size) => openIndex(index, size, url))
    : { whole: await download(url, { signal }, progressListener(transfer)) };
  if ("voice" in bytes) return withFetcher(bytes, origin);
  const voice = openWholeVoice(bytes.whole, url, await toolsFor(bytes.whole));
  await entry.keep(bytes.whole);
  return { voice };
}

function withFetcher({ voice }: FetchedVoice, origin: BlockOrigin): FetchedVoice {
  const { recordings } = voice;
  return {
    voice,
    pending: "blocks" in recordings ? new BlockFetcher(recordings.file as Uint8Array, recordings, origin) : undefined,
  };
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

/** The lengths of a voice that can be read by blocks. */
function lengthsOf(start: Uint8Array): Lengths | undefined {
  const file = declaredLength(start);
  return file && formatVersionOf(start) > 1 ? { file, index: checkPreamble(start, file) } : undefined;
}
