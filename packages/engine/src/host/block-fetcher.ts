// Brings the blocks of a voice or a language into memory: those that a sentence waits for first, and the rest behind.
import { type Milliseconds, SyntagmError } from "@syntagm/utterance";
import { type BlockFile, blockStart, isSound } from "@syntagm/voice";
import { fileTools } from "./browser-tools.ts";
import { type Answer, ask, PATIENCE, TransferFault, withRetries } from "./download.ts";
import { bytesOf, FINGERPRINT_BYTES, hasChanged } from "./file-cache.ts";
import type { PendingBlocks } from "./transfer.ts";

/** A browser has six connections to a server of HTTP/1.1, so more requests than this take further round trips. */
const REQUESTS_AT_ONCE = 6;
/** Neighbouring runs are fetched as one, gap and all, if the gap costs less than a request does. */
const WIDEST_GAP = 24_000;
/** A gap this narrow costs less even than a request that need not wait. */
const NARROW_GAP = 4000;
/** How many bytes of gaps one sentence may fetch. */
const GAP_BUDGET = 96_000;

/** A request behind is this long. It cannot be put aside for a sentence, which so waits at most 0.2 s at 10 Mbit/s. */
const FILL_BYTES = 256_000;
/** Filling in waits so long for a first sentence, and so long after each, since another often follows. */
const FILL_DELAY = { first: 2000, later: 500 } as const;

/** Blocks `first` up to `end`. */
type Run = [first: number, end: number];

/** Where the blocks come from, and where the whole file goes. */
export interface BlockOrigin {
  readonly url: string;
  /** A copy from the last visit. What is wrong in it comes from the server. */
  readonly kept?: Blob;
  readonly keep: (file: Uint8Array) => Promise<void>;
}

/** Fills in a file that has only its index. A block goes in only if it matches the index, so two files are never mixed. */
export class BlockFetcher implements PendingBlocks {
  /** How many sentences are waiting, for any file: they all share the line. */
  static #waiting = 0;
  readonly #file: Uint8Array;
  readonly #present: Uint8Array;
  /** For each block that is on its way, the request that brings it. */
  readonly #coming = new Map<number, Promise<void>>();
  #missing: number;
  #filling = false;
  #stopped = false;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #usedServer = false;
  /** The one download of everything, from a server that has begun to ignore ranges. */
  #whole: Promise<void> | undefined;

  constructor(
    file: Uint8Array,
    private readonly layout: BlockFile,
    private readonly origin: BlockOrigin,
  ) {
    this.#file = file;
    this.#missing = layout.blocks.checksums.length;
    this.#present = new Uint8Array(this.#missing);
  }

  get complete(): boolean {
    return this.#missing === 0;
  }

  get kept(): boolean {
    return this.origin.kept !== undefined;
  }

  fillLater(): void {
    this.#fillAfter(FILL_DELAY.first);
  }

  stopFilling(): void {
    this.#stopped = true;
    clearTimeout(this.#timer);
  }

  async fetch(blocks: Iterable<number>): Promise<void> {
    const absent = [...new Set(blocks)].filter((block) => !this.#present[block]);
    if (absent.length === 0) return;
    BlockFetcher.#waiting++;
    try {
      for (const run of this.#runsOf(absent.filter((block) => !this.#coming.has(block)))) this.#request(run);
      const requests = absent.map((block) => this.#coming.get(block));
      // A failure is reported only once every request has ended, or the next sentence could join one on its last try.
      await Promise.allSettled(requests);
      await Promise.all(requests);
    } finally {
      BlockFetcher.#waiting--;
      this.#fillAfter(FILL_DELAY.later);
    }
  }

  #start(block: number): number {
    return blockStart(this.layout, block);
  }

  /** Groups blocks into few requests, by closing the narrowest gaps. */
  #runsOf(blocks: number[]): Run[] {
    blocks.sort((a, b) => a - b);
    const gaps = blocks
      .slice(1)
      .map((block, i) => ({ block, bytes: this.#start(block) - this.#start(blocks[i]! + 1) }));
    const joined = new Set<number>();
    let spent = 0;
    for (const { block, bytes } of gaps.sort((a, b) => a.bytes - b.bytes)) {
      spent += bytes;
      if (spent > GAP_BUDGET || bytes > (blocks.length - joined.size > REQUESTS_AT_ONCE ? WIDEST_GAP : NARROW_GAP))
        break;
      joined.add(block);
    }
    const runs: Run[] = [];
    for (const block of blocks) {
      if (joined.has(block)) runs.at(-1)![1] = block + 1;
      else runs.push([block, block + 1]);
    }
    return runs;
  }

  #fillAfter(delay: Milliseconds): void {
    clearTimeout(this.#timer);
    if (!this.complete && !this.#stopped) this.#timer = setTimeout(() => void this.#fill(), delay);
  }

  /** The most used audio is first in the file. After a failure, filling waits for the next sentence that needs the server. */
  async #fill(): Promise<void> {
    if (this.#filling) return;
    this.#filling = true;
    try {
      while (!this.complete && !this.#stopped) {
        if (BlockFetcher.#waiting > 0) return this.#fillAfter(FILL_DELAY.later);
        const first = this.#present.indexOf(0);
        let end = first + 1;
        while (end < this.#present.length && this.#start(end) - this.#start(first) < FILL_BYTES) end++;
        await (this.#coming.get(first) ?? this.#request([first, end]));
      }
    } catch {
      // A sentence that needs these blocks will meet the same failure, and report it.
    } finally {
      this.#filling = false;
    }
  }

  #request(run: Run): Promise<void> {
    const own: number[] = [];
    for (let block = run[0]; block < run[1]; block++)
      if (!this.#present[block] && !this.#coming.has(block)) own.push(block);
    const request = this.#bring(run).finally(() => {
      for (const block of own) this.#coming.delete(block);
    });
    for (const block of own) this.#coming.set(block, request);
    return request;
  }

  async #bring(run: Run): Promise<void> {
    const { url, kept } = this.origin;
    if (kept) {
      const from = this.#start(run[0]);
      const bytes = await bytesOf(kept, from, this.#start(run[1])).catch(() => undefined);
      if (bytes) this.#accept(bytes, from, run);
    }
    await withRetries(async () => {
      const rest = this.#restOf(run);
      if (!rest) return;
      this.#usedServer = true;
      try {
        await (this.#whole ?? this.#download(rest));
        if (this.#restOf(run)) throw new TransferFault(`cannot load ${url}: it is damaged or cut off`);
      } catch (error) {
        if (await hasChanged(url, this.#file.subarray(0, FINGERPRINT_BYTES)))
          throw new SyntagmError(`${url} has been replaced or removed on the server: load the voice again`);
        throw error;
      }
    });
  }

  /** The part of a run that is still to come, if any. */
  #restOf([first, end]: Run): Run | undefined {
    const present = this.#present.subarray(first, end);
    return present.includes(0) ? [first + present.indexOf(0), first + present.lastIndexOf(0) + 1] : undefined;
  }

  async #download(run: Run): Promise<void> {
    const range = [this.#start(run[0]), this.#start(run[1])] as const;
    const answer = await ask(this.origin.url, { range, patience: PATIENCE });
    if (answer.partial) return this.#receive(answer, range[0], run);
    if (this.#whole || this.complete) answer.drop();
    else {
      this.#whole = this.#receive(answer, 0, [0, this.#present.length]).finally(() => {
        this.#whole = undefined;
      });
    }
    return this.#whole;
  }

  /** What arrived before a connection dropped is not asked for again. */
  async #receive(answer: Answer, from: number, run: Run): Promise<void> {
    const bytes = new Uint8Array(this.#start(run[1]) - from);
    let length = 0;
    const take = (part: Uint8Array): void => {
      if (length < bytes.length) bytes.set(part.subarray(0, bytes.length - length), length);
      length += part.length;
    };
    try {
      await answer.read(take, bytes.length + 1);
    } finally {
      this.#accept(bytes.subarray(0, length), from, run);
    }
  }

  #accept(bytes: Uint8Array, from: number, [first, end]: Run): void {
    for (let block = first; block < end; block++) {
      const start = this.#start(block);
      const content = bytes.subarray(start - from, this.#start(block + 1) - from);
      if (this.#present[block] || !isSound(this.layout, block, content, fileTools)) continue;
      this.#file.set(content, start);
      this.#present[block] = 1;
      if (--this.#missing === 0 && this.#usedServer) void this.origin.keep(this.#file);
    }
  }
}
