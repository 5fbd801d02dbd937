/** A letter stands for no phone, one, or two, as `x` does. */
const MAX_PHONES = 2;

/**
 * Shares a word's phones among its letters, by Viterbi's search: how many each letter takes, or undefined if no sharing
 * is possible. `scoreOf` rates a letter's taking `length` phones from `from` on, with -Infinity where it cannot.
 */
export function alignLetters(
  letters: number,
  phones: number,
  scoreOf: (letter: number, from: number, length: number) => number,
): number[] | undefined {
  const width = phones + 1;
  const best = new Array<number>((letters + 1) * width).fill(-Infinity);
  const taken = new Array<number>(best.length).fill(0);
  best[0] = 0;
  for (let at = 0; at < letters; at++) {
    for (let from = 0; from < width; from++) {
      const before = best[at * width + from]!;
      for (let length = 0; before > -Infinity && length <= MAX_PHONES && from + length < width; length++) {
        const score = before + scoreOf(at, from, length);
        const to = (at + 1) * width + from + length;
        // Rounding must not decide ties, or "ll" would be aligned both ways.
        if (score > best[to]! + 1e-9) [best[to], taken[to]] = [score, length];
      }
    }
  }
  if (best.at(-1) === -Infinity) return undefined;
  const path: number[] = [];
  for (let at = letters, end = phones; at > 0; end -= path[0]!) path.unshift(taken[at-- * width + end]!);
  return path;
}
