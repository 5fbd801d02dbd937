/** The items in an order whose every beginning is spread over all of them, by steps of the golden ratio. */
export function inSpreadOrder<T>(items: readonly T[]): T[] {
  const place = (index: number): number => (index * (Math.sqrt(5) - 1) * 0.5) % 1;
  return [...items.keys()].sort((a, b) => place(a) - place(b)).map((index) => items[index]!);
}
