// The index of a file: a header of JSON, and the typed arrays that it refers to, aligned so that they are used in place.
import { type FileTools, malformed, PREAMBLE_BYTES, viewOf } from "../container.ts";
import { parseHeader } from "../header.ts";

export const STORED_HEADER_LENGTH_AT = 24;
export const HEADER_LENGTH_AT = 28;

/** The width of a SIMD register. */
const ALIGNMENT = 16;
/** DEFLATE cannot shrink anything by more. */
const GREATEST_RATIO = 1032;

/** The kinds of array, by the names that files give them. */
export const ARRAY_TYPES = {
  u8: Uint8Array,
  i8: Int8Array,
  u16: Uint16Array,
  i16: Int16Array,
  u32: Uint32Array,
  i32: Int32Array,
  f32: Float32Array,
} as const;

/** An array, in the order of the file. */
export interface ArrayEntry {
  /** The names that lead from the content to the array. */
  readonly path: readonly string[];
  readonly type: keyof typeof ARRAY_TYPES;
  readonly length: number;
}

/** The first aligned position from `at` on. */
export function aligned(at: number): number {
  return Math.ceil(at / ALIGNMENT) * ALIGNMENT;
}

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

/** The bytes that `readIndex` will inflate, for a platform that must do so beforehand. */
export function deflatedHeaderOf(start: Uint8Array): Uint8Array {
  return start.subarray(PREAMBLE_BYTES, PREAMBLE_BYTES + viewOf(start).getUint32(STORED_HEADER_LENGTH_AT, true));
}

/** The content of an index whose checksum is right, with its arrays in their places. */
export function readIndex(index: Uint8Array, { inflate }: FileTools): unknown {
  const view = viewOf(index);
  const end = PREAMBLE_BYTES + view.getUint32(STORED_HEADER_LENGTH_AT, true);
  const length = view.getUint32(HEADER_LENGTH_AT, true);
  if (end > index.length || length > GREATEST_RATIO * end) throw malformed("its header runs past the index");
  let json: Uint8Array;
  try {
    json = inflate(index.subarray(PREAMBLE_BYTES, end), length);
  } catch {
    throw malformed("its header does not inflate");
  }
  const header = parseHeader(json);
  if (!isObject(header) || !Array.isArray(header.arrays)) throw malformed("its header lists no arrays");

  let at = end;
  for (const entry of header.arrays) {
    const { path, type, length }: ArrayEntry = entry ?? {};
    if (!Array.isArray(path) || !Object.hasOwn(ARRAY_TYPES, type) || !Number.isInteger(length) || length < 0)
      throw malformed("an array is not described");
    const Type = ARRAY_TYPES[type];
    const start = aligned(at);
    at = start + length * Type.BYTES_PER_ELEMENT;
    if (at > index.length) throw malformed("an array runs past the index");
    let bytes = index.subarray(start, at);
    // A caller's bytes may start anywhere in their buffer.
    if (bytes.byteOffset % Type.BYTES_PER_ELEMENT !== 0) bytes = new Uint8Array(bytes);
    place(new Type(bytes.buffer as ArrayBuffer, bytes.byteOffset, length), header.content, path);
  }
  return header.content;
}

/** The JSON has `null` where an array belongs. */
function place(array: ArrayBufferView, holder: unknown, [name = "", ...rest]: readonly string[]): void {
  if (!isObject(holder) || !Object.hasOwn(holder, name) || (rest.length === 0 && holder[name] !== null))
    throw malformed("an array has no place");
  if (rest.length > 0) place(array, holder[name], rest);
  else holder[name] = array;
}
