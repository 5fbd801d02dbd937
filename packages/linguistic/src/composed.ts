import { firstIndex } from "@syntagm/passages";

/** A text with each letter and its accents as one character, and the ways between its offsets and the source's. */
export interface Composed {
  readonly text: string;
  fromSource(offset: number): number;
  toSource(offset: number): number;
}

const ACCENT = /[\u0300-\u036f]/;
const WITH_ACCENTS = /.[\u0300-\u036f]{1,3}/g;

/** Undefined if no accent is written apart from a letter that could hold it. macOS and some PDFs write them so. */
export function composed(source: string): Composed | undefined {
  if (!ACCENT.test(source)) return undefined;
  // Where the two texts go on alike: at the start, and after each letter that was composed.
  const [inSource, inText] = [[0], [0]];
  const text = source.replace(WITH_ACCENTS, (written, at: number) => {
    const whole = written.normalize();
    if (whole.length >= written.length) return written;
    inText.push(inText.at(-1)! + at - inSource.at(-1)! + whole.length);
    inSource.push(at + written.length);
    return whole;
  });
  const between = (from: readonly number[], to: readonly number[]) => (offset: number) => {
    const next = firstIndex(from.length, (index) => from[index]! > offset);
    return Math.min(to[next - 1]! + offset - from[next - 1]!, to[next] ?? Number.POSITIVE_INFINITY);
  };
  if (inText.length === 1) return undefined;
  return { text, fromSource: between(inSource, inText), toSource: between(inText, inSource) };
}

/** Something with offsets, at other ones. */
export function moved<Item extends { readonly start?: number; readonly end?: number }>(
  item: Item,
  move: (offset: number) => number,
): Item {
  const { start, end } = item;
  return { ...item, ...(start !== undefined && { start: move(start) }), ...(end !== undefined && { end: move(end) }) };
}
