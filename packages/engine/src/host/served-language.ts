// How a page gets a language's data: from its cache, a block at a time as words need it, or whole.
import type { LanguagePack } from "@syntagm/linguistic";
import { BlockFetcher } from "./block-fetcher.ts";
import { download } from "./download.ts";
import { fetchIndex } from "./fetch-index.ts";
import { bytesOf, type CacheEntry, cacheEntry, FINGERPRINT_BYTES } from "./file-cache.ts";
import { PackedData, packedLengths } from "./packed-data.ts";
import { type FetchedLanguage, type PendingData, StillArriving, type Transfer } from "./transfer.ts";

type Fetched = { whole: Uint8Array } | { file: Uint8Array; packed: PackedData };

/** Fetches and opens a language's data, and keeps it for the next visit. Only the worker's files are packed. */
export async function loadLanguageData(pack: LanguagePack, transfer: Transfer): Promise<FetchedLanguage> {
  const { signal, progressive } = transfer;
  const url = pack.dataUrl.href;
  const entry = cacheEntry(url, transfer);
  const kept = await entry.open(async (kept) => {
    const bytes = await bytesOf(kept);
    return pack.create(packedLengths(bytes) ? bytes.subarray(FINGERPRINT_BYTES) : bytes);
  });
  if (kept) return kept;

  const fetched = progressive
    ? await fetchIndex(url, { signal }, packedLengths, async (index, size): Promise<Fetched> => {
        if (index.length === size) return { whole: index };
        const file = new Uint8Array(size);
        file.set(index);
        return { file, packed: await PackedData.open(file) };
      })
    : { whole: await download(url, { signal }) };
  if (!("whole" in fetched)) {
    const pending = new ArrivingData(fetched.packed, fetched.file, url, entry);
    return { ...pack.create(fetched.packed.data, pending.demand), pending };
  }
  const { whole } = fetched;
  const packed = packedLengths(whole) && (await PackedData.open(whole));
  await packed?.fill(whole);
  const language = pack.create(packed?.data ?? whole);
  await entry.keep(packed ? keptForm(whole, packed) : whole);
  return language;
}

/** Inflating would be the longest step of the next visit. Of a packed file, only its fingerprint is kept, before the data. */
function keptForm(file: Uint8Array, { data }: PackedData): Blob {
  return new Blob([file.slice(0, FINGERPRINT_BYTES), data]);
}

/** Fills the holes in a language's data. */
class ArrivingData implements PendingData {
  hasFailed = false;
  /** The packed file is let go once the data is whole. */
  #rest: { readonly file: Uint8Array; readonly fetcher: BlockFetcher } | undefined;
  #finishing: Promise<void> | undefined;

  constructor(
    private readonly packed: PackedData,
    file: Uint8Array,
    url: string,
    entry: CacheEntry,
  ) {
    const keep = async (file: Uint8Array): Promise<void> => {
      this.#finishing = packed.fill(file);
      await this.#finishing;
      this.#rest = undefined;
      await entry.keep(keptForm(file, packed));
    };
    this.#rest = { file, fetcher: new BlockFetcher(file, packed, { url, keep }) };
  }

  get complete(): boolean {
    return !this.#rest;
  }

  readonly demand = (part: Uint8Array): void => {
    const file = this.#rest?.file;
    const block = file && this.packed.lacks(part);
    if (block === undefined) return;
    throw new StillArriving(this.#fetch([block]).then(() => this.packed.fill(file!, block, block + 1)));
  };

  fillLater(): void {
    this.#rest?.fetcher.fillLater();
  }

  async fetchAll(): Promise<void> {
    await this.#fetch(this.packed.blocks.checksums.keys());
    await this.#finishing;
  }

  async #fetch(blocks: Iterable<number>): Promise<void> {
    await this.#rest?.fetcher.fetch(blocks).catch((error: unknown) => {
      this.hasFailed = true;
      throw error;
    });
  }
}
