const VALUES: Readonly<Record<string, number>> = { I: 1, V: 5, X: 10, L: 50, C: 100, D: 500, M: 1000 };
const WELL_FORMED = /^(?=.)M{0,3}(?:C[MD]|D?C{0,3})(?:X[CL]|L?X{0,3})(?:I[XV]|V?I{0,3})$/;

/** The value of Roman figures in capitals, even in a form that only clocks and old books have, such as `IIII`. */
export function sumOfRoman(figures: string): number {
  const values = Array.from(figures, (letter) => VALUES[letter]!);
  return values.reduce((sum, value, index) => sum + (value < (values[index + 1] ?? 0) ? -value : value), 0);
}

/** The value of a Roman numeral, or undefined if it is not well formed. */
export function romanValue(numeral: string): number | undefined {
  return WELL_FORMED.test(numeral) ? sumOfRoman(numeral) : undefined;
}
