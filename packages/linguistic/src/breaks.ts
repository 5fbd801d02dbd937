import type { GroupSpan } from "./accent-groups.ts";
import type { ReadWord } from "./reading.ts";

/** What a cut at the very edge loses against one in the middle, on the scale of `Phrasing.breakBefore`. */
const IMBALANCE_COST = 0.6;
/** A lone accent group between two pauses sounds like a hesitation. */
const LONE_GROUP_COST = 0.35;
/** A number or an address with more accent groups than this cannot be said in one breath, and may be cut. */
const MAX_UNBROKEN_GROUPS = 16;
/** However long a number is, its syntagm has room for this many other groups, so that none is left alone. */
const ROOM_BESIDE_A_CHUNK = 2;

/** Accent groups that no break may part: the words of a number and its unit, or the letters of an acronym. */
type Chunk = readonly GroupSpan[];

/** Cuts a run of accent groups into parts of about `maxGroups` at most, at likely places near the middle. */
export function breakUp(
  groups: readonly GroupSpan[],
  words: readonly ReadWord[],
  maxGroups: number,
  fitBefore: (word: number) => number,
): (readonly GroupSpan[])[] {
  if (groups.length <= Math.max(1, maxGroups)) return [groups];
  const sizeOf = (chunk: Chunk) => Math.min(chunk.length, Math.max(1, maxGroups - ROOM_BESIDE_A_CHUNK));
  const cutUp = (chunks: readonly Chunk[]): GroupSpan[][] => {
    const size = chunks.reduce((sum, chunk) => sum + sizeOf(chunk), 0);
    if (size <= maxGroups || chunks.length === 1) return [chunks.flat()];
    let best = 1;
    let bestScore = -Infinity;
    for (let cut = 1, before = 0; cut < chunks.length; cut++) {
      before += sizeOf(chunks[cut - 1]!);
      const lone = before === 1 || before === size - 1 ? LONE_GROUP_COST : 0;
      const score = fitBefore(chunks[cut]![0]!.start) - IMBALANCE_COST * Math.abs((2 * before) / size - 1) - lone;
      if (score > bestScore) [best, bestScore] = [cut, score];
    }
    return [chunks.slice(0, best), chunks.slice(best)].flatMap(cutUp);
  };
  return cutUp(chunksOf(groups, words));
}

function chunksOf(groups: readonly GroupSpan[], words: readonly ReadWord[]): Chunk[] {
  const chunks: GroupSpan[][] = [];
  for (const group of groups) {
    const last = chunks.at(-1);
    if (last && isBound(words[group.start - 1]!, words[group.start]!)) last.push(group);
    else chunks.push([group]);
  }
  return chunks.flatMap((chunk) => (chunk.length > MAX_UNBROKEN_GROUPS ? chunk.map((group) => [group]) : [chunk]));
}

function isBound(word: ReadWord, next: ReadWord): boolean {
  return word.joinsNext === true || (word.pos === "NUM" && (next.pos === "NUM" || next.pos === "NOUN"));
}
