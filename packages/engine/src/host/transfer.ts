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

/** The audio of a voice, while some of it is not in memory yet. */
export interface PendingAudio {
  readonly complete: boolean;
  /** Whether it comes from a kept copy, and so costs no download. */
  readonly kept: boolean;
  /** Lets the rest arrive behind, once all that loading waits for has come. */
  fillLater(): void;
  /** Lets no more arrive behind, for a voice that is no longer used. */
  stopFilling(): void;
  /** Resolves when the audio of these units is there. */
  fetch(units: Int32Array): Promise<void>;
}

/** A voice as a host has opened it. */
export interface FetchedVoice {
  readonly voice: OpenVoice;
  readonly pending?: PendingAudio | undefined;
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
