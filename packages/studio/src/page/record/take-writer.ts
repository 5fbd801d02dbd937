import type { Seconds } from "@syntagm/utterance";
import { joined, type Pcm } from "../../pcm.ts";
import type { HeldTake, Store } from "./store.ts";

/** How often the sound goes to the store, and so the most that a reload or a crash can cost. */
const PIECE: Seconds = 0.25;

/** A take with its sound. */
export interface Recorded extends HeldTake {
  readonly samples: Pcm;
}

/** A take in progress, which is stored as it goes. */
export class TakeWriter {
  readonly #store: Store;
  readonly #take: HeldTake;
  readonly #blocks: Pcm[] = [];
  readonly #id: Promise<number | undefined>;
  #storedBlocks = 0;
  #storedLength: Seconds = 0;
  /** Gives the take's id after all writes so far. None follows a failed one, so the stored sound has no hole. */
  #written: Promise<number | undefined>;
  /** How much has been heard. */
  length: Seconds = 0;

  constructor(store: Store, take: HeldTake) {
    this.#store = store;
    this.#take = take;
    this.#written = this.#id = store.put(take);
  }

  /** Adds what the microphone has heard. */
  push(samples: Pcm): void {
    this.#blocks.push(samples);
    this.length += samples.length / this.#take.sampleRate;
    if (this.length - this.#storedLength >= PIECE) this.#flush();
  }

  /** Stores the rest, and gives the whole take even if the store has only a part of it. */
  async close(finished: boolean): Promise<Recorded> {
    this.#flush();
    const take = { ...this.#take, id: await this.#id, finished };
    if ((await this.#written) !== undefined) await this.#store.put(take);
    return { ...take, samples: joined(this.#blocks) };
  }

  #flush(): void {
    const index = this.#storedBlocks;
    const piece = joined(this.#blocks.slice(index));
    this.#storedBlocks = this.#blocks.length;
    this.#storedLength = this.length;
    this.#written = this.#written.then((id) => id && this.#store.append(id, index, piece));
  }
}
