import { createHash } from "node:crypto";

/** Numbers from 0 up to 1 that depend on `seed` alone. */
export function seededRandom(seed: string): () => number {
  let draws = 0;
  return () => createHash("sha256").update(`${seed} ${draws++}`).digest().readUInt32LE() / 2 ** 32;
}

/** The lines of several lists, each spread evenly over the whole. */
export function interleave(lists: readonly (readonly string[])[]): string[] {
  return lists
    .flatMap((lines) => lines.map((line, index) => ({ line, at: (index + 0.5) / lines.length })))
    .sort((a, b) => a.at - b.at)
    .map(({ line }) => line);
}
