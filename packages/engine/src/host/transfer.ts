import type { Language } from "@syntagm/linguistic";
import type { OpenVoice } from "@syntagm/voice";

/** How much of a voice has arrived, in bytes. */
export interface LoadProgress {
  readonly loaded: number;
  readonly total: number;
}

/** How files are fetched. */
export interface TransferOptions {
  /** Hears how much of the voice has arrived. The last call has `loaded` equal to `total`. */
  readonly onProgress?: ((progress: LoadProgress) => void) | undefined;
  /** Whether a browser keeps voices and language data for the next visit. The default is `true`. */
  readonly cache?: boolean | undefined;
  /**
   * In a browser, whether to be ready as soon as the voice's index has arrived. Each sentence then fetches the audio that
   * it needs, and the rest arrives behind. `onProgress` counts only what loading waits for. The default is `false`.
   */
  readonly progressive?: boolean | undefined;
}

/** How one file is fetched. */
export interface Transfer extends TransferOptions {
  readonly signal?: AbortSignal | undefined;
}

/** The blocks of a file, while some are not in memory yet. */
export interface PendingBlocks {
  readonly complete: boolean;
  /** Whether it comes from a kept copy, and so costs no download. */
  readonly kept: boolean;
  /** Lets the rest arrive behind, once all that loading waits for has come. */
  fillLater(): void;
  /** Lets no more arrive behind, for a voice that is no longer used. */
  stopFilling(): void;
  /** Resolves when these blocks are there. */
  fetch(blocks: Iterable<number>): Promise<void>;
}

/** A voice as a host has opened it. */
export interface FetchedVoice {
  readonly voice: OpenVoice;
  readonly pending?: PendingBlocks | undefined;
}

/** The data of a language, while some of it is not in memory yet. */
export interface PendingData {
  readonly complete: boolean;
  /** Whether some of it could not be fetched. The server may have another version by now. */
  readonly hasFailed: boolean;
  fillLater(): void;
  fetchAll(): Promise<void>;
}

/** A language as a host has opened it. While data is `pending`, whatever reads words may throw `StillArriving`. */
export interface FetchedLanguage extends Language {
  readonly pending?: PendingData;
}

/** Thrown by a language that needs data which has not arrived. The work can be done again after the `arrival`. */
export class StillArriving {
  constructor(readonly arrival: Promise<void>) {}
}

/** Does some work with a language, again and again until the data that it needs has arrived. */
export async function withData<T>(work: () => T | Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  for (;;) {
    try {
      return await work();
    } catch (thrown) {
      if (!(thrown instanceof StillArriving)) throw thrown;
      await unlessAborted(thrown.arrival, signal);
    }
  }
}

/** Waits for work that others may share, and so goes on after an abort. */
export function unlessAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener("abort", abort);
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}
