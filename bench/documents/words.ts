const RUN = 3;

/** The words of a text, in lower case. Numbers are left out, since those of notes and pages are meant to go. */
export const wordsOf = (text: string): string[] =>
  text.toLowerCase().match(/[\p{Script=Han}\u3040-\u30ff]|\p{L}+/gu) ?? [];

const runAt = (words: readonly string[], at: number): string => words.slice(at, at + RUN).join(" ");

/** For each wanted word, whether it is in a run of three that the given words have too. */
export function foundIn(wanted: readonly string[], given: readonly string[]): boolean[] {
  const runs = new Set(given.map((_, at) => runAt(given, at)));
  const found = wanted.map(() => false);
  for (let at = 0; at < wanted.length; at++) if (runs.has(runAt(wanted, at))) found.fill(true, at, at + RUN);
  return found;
}

export const shareOf = (found: readonly boolean[]): number =>
  found.length === 0 ? 1 : found.filter(Boolean).length / found.length;

export const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1]!;
