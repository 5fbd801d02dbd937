import { malformed } from "./container.ts";

/** Writes whole numbers below 2³¹ as LEB128: seven bits a byte, low bits first. */
export function writeVarints(values: ArrayLike<number>): Uint8Array {
  const bytes = new Uint8Array(values.length * 5);
  let at = 0;
  for (let i = 0; i < values.length; i++) {
    let value = values[i]!;
    for (; value >= 0x80; value >>>= 7) bytes[at++] = value | 0x80;
    bytes[at++] = value;
  }
  return bytes.slice(0, at);
}

/** Reads what `writeVarints` wrote. */
export function readVarints(bytes: Uint8Array): Int32Array {
  const values = new Int32Array(bytes.length);
  let count = 0;
  let value = 0;
  let shift = 0;
  for (let i = 0; i < bytes.length; i++) {
    const byte = bytes[i]!;
    value |= (byte & 0x7f) << shift;
    if (byte >= 0x80) shift += 7;
    else {
      if (value < 0 || shift > 28) throw malformed("a number is too large");
      values[count++] = value;
      value = shift = 0;
    }
  }
  if (shift > 0) throw malformed("a number is cut off");
  return values.subarray(0, count);
}

/** Reads a rising series from its steps. */
export function readSteps(bytes: Uint8Array): Int32Array {
  const series = readVarints(bytes);
  for (let i = 1; i < series.length; i++) {
    series[i]! += series[i - 1]!;
    if (series[i]! <= series[i - 1]!) throw malformed("a series does not rise");
  }
  return series;
}
