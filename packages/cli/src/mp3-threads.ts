import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { Audio } from "@syntagm/encoders";
import { mp3InStretches, type Piece } from "@syntagm/encoders/mp3-stretches";
import { ThreadPool } from "@syntagm/threads";

/** More would wait for the speech, and each takes memory. */
const MOST_THREADS = 8;

/** An MP3 file, coded on so many cores. A thread starts only when the speech is long enough to need it. */
export async function* mp3OnCores(
  chunks: AsyncIterable<Audio>,
  bitrate: number | undefined,
  onHeader: (header: Uint8Array) => void,
  cores = availableParallelism(),
): AsyncGenerator<Uint8Array, void> {
  const start = (): Worker => new Worker(new URL("./mp3-worker.ts", import.meta.url), { execArgv: [] });
  // A thread may hold half a stretch, so each is a pool of its own, and is kept.
  const pools = Array.from(
    { length: cores > 1 ? Math.min(cores, MOST_THREADS) : 0 },
    () => new ThreadPool<Piece, Uint8Array<ArrayBuffer>>({ start, keepIdle: true }),
  );
  try {
    const coders = pools.map((pool) => (piece: Piece) => pool.run(piece, 1));
    yield* mp3InStretches(chunks, bitrate, coders, onHeader);
  } finally {
    await Promise.all(pools.map((pool) => pool.close()));
  }
}
