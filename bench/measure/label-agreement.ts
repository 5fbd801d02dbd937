import { readFileSync } from "node:fs";
import { phonesOf } from "@syntagm/utterance";
import type { AnnotatedTake } from "../../packages/builder/src/annotated-take.ts";

/** One boundary that both we and the reference have. */
export interface BoundaryError {
  /** The phones on each side, in the reference's names. */
  readonly left: string;
  readonly right: string;
  /** Ours less the reference's. */
  readonly ms: number;
}

interface Segment {
  readonly name: string;
  readonly endMs: number;
}

const PAUSE = "pau";

function readLabels(path: string): Segment[] {
  const rows = [...readFileSync(path, "utf8").matchAll(/^\s*([\d.]+)\s+\d+\s+(\S+)/gm)];
  return rows
    .map((row) => ({ name: row[2] === "ax" ? "ah" : row[2]!, endMs: 1000 * Number(row[1]) }))
    .filter(({ name }, i, all) => name !== PAUSE || all[i + 1]?.name !== PAUSE);
}

function segmentsOf({ sentences, phones }: AnnotatedTake, sampleRate: number): Segment[] {
  const segments = sentences.flatMap(phonesOf).flatMap(({ phone }, i) => {
    const { start, end } = phones[i]!;
    const own = { name: phone.symbol.replace(/\d/, "").toLowerCase(), endMs: (1000 * end) / sampleRate };
    return phones[i - 1]?.end === start ? [own] : [{ name: PAUSE, endMs: (1000 * start) / sampleRate }, own];
  });
  return [...segments, { name: PAUSE, endMs: Infinity }];
}

/** For each of `ours`, its partner in `theirs` by least edit distance, or −1. Times play no part. */
function pair(ours: readonly Segment[], theirs: readonly Segment[]): number[] {
  const change = (i: number, j: number): number => {
    const [a, b] = [ours[i - 1]!.name, theirs[j - 1]!.name];
    return a === b ? 0 : a === PAUSE || b === PAUSE ? 3 : 1;
  };
  const cost = Array.from({ length: ours.length + 1 }, (_, i) =>
    Array.from({ length: theirs.length + 1 }, (_, j) => i + j),
  );
  for (let i = 1; i <= ours.length; i++) {
    for (let j = 1; j <= theirs.length; j++) {
      cost[i]![j] = Math.min(cost[i - 1]![j - 1]! + change(i, j), cost[i - 1]![j]! + 1, cost[i]![j - 1]! + 1);
    }
  }
  const partners = ours.map(() => -1);
  for (let i = ours.length, j = theirs.length; i > 0 && j > 0; ) {
    if (cost[i]![j] === cost[i - 1]![j - 1]! + change(i, j)) partners[--i] = --j;
    else if (cost[i]![j] === cost[i - 1]![j]! + 1) i--;
    else j--;
  }
  return partners;
}

/** Compares a take with a Festival label file. A boundary counts where the phones on both sides have partners. */
export function compareWithLabels(
  take: AnnotatedTake,
  sampleRate: number,
  path: string,
): { errors: BoundaryError[]; boundaries: number } {
  const ours = segmentsOf(take, sampleRate);
  const theirs = readLabels(path);
  const partners = pair(ours, theirs);
  const errors = partners.flatMap((j, i) =>
    j >= 0 && partners[i + 1] === j + 1
      ? [{ left: theirs[j]!.name, right: theirs[j + 1]!.name, ms: ours[i]!.endMs - theirs[j]!.endMs }]
      : [],
  );
  return { errors, boundaries: theirs.length - 1 };
}
