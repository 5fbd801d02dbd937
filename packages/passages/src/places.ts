import type { Passages, Stretch } from "./passages.ts";

/** How many numbers `sourceMap` has for each run. */
export const RUN_FIELDS = 3;

/** The first index below `count` that passes a test, or `count`. Every later index must pass it too. */
export function firstIndex(count: number, passes: (index: number) => boolean): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The index in `sourceMap` of the run that holds a character. */
export function runAt(sourceMap: Uint32Array, offset: number): number {
  const after = firstIndex(sourceMap.length / RUN_FIELDS, (run) => sourceMap[RUN_FIELDS * run]! > offset);
  return RUN_FIELDS * Math.max(0, after - 1);
}

/** Where a stretch of the text stands in the source. A part of what `&amp;` or the like stands for has all its place. */
export function inSource({ text, sourceMap }: Pick<Passages, "text" | "sourceMap">, stretch: Stretch): Stretch {
  const place = (character: number, edge: 0 | 1): number => {
    const run = runAt(sourceMap, character);
    const at = sourceMap[run] ?? 0;
    const start = sourceMap[run + 1] ?? 0;
    const end = sourceMap[run + 2] ?? 0;
    const isLiteral = end - start === (sourceMap[run + RUN_FIELDS] ?? text.length) - at;
    return isLiteral ? start + character - at + edge : edge ? end : start;
  };
  return { start: place(stretch.start, 0), end: place(Math.max(stretch.start, stretch.end - 1), 1) };
}

/** A part of a text, such as a chapter, without the gaps at its edges. Its offsets still point into the whole source. */
export function partOf(passages: Passages, from: number, to: number): Passages {
  const opened = passages.text.slice(from, to).trimStart();
  const text = opened.trimEnd();
  if (text === "") return { text, sourceMap: new Uint32Array(), blocks: [], spans: [] };
  const start = Math.min(to, passages.text.length) - opened.length;
  const end = start + text.length;

  const sourceMap = passages.sourceMap.slice(
    runAt(passages.sourceMap, start),
    runAt(passages.sourceMap, end - 1) + RUN_FIELDS,
  );
  ({ start: sourceMap[1], end: sourceMap[sourceMap.length - 1] } = inSource(passages, { start, end }));
  for (let run = 0; run < sourceMap.length; run += RUN_FIELDS) sourceMap[run] = Math.max(0, sourceMap[run]! - start);

  const clipped = <T extends Stretch>(stretches: readonly T[]): T[] =>
    stretches
      .slice(
        firstIndex(stretches.length, (index) => stretches[index]!.end > start),
        firstIndex(stretches.length, (index) => stretches[index]!.start >= end),
      )
      .map((each) => ({ ...each, start: Math.max(each.start, start) - start, end: Math.min(each.end, end) - start }));
  return { text, sourceMap, blocks: clipped(passages.blocks), spans: clipped(passages.spans) };
}
