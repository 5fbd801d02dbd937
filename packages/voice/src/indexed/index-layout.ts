// The index of a file: a header of JSON, and the typed arrays that it refers to.
import {
  type BlockTools,
  declaredLength,
  type FileTools,
  formatVersionOf,
  malformed,
  PREAMBLE_BYTES,
  viewOf,
} from "../container.ts";
import { parseHeader } from "../header.ts";
import { rowsOf } from "./columns.ts";

/** What is deflated is the header and the arrays, or in version 2 only the header. */
export const DEFLATED_LENGTH_AT = 24;
export const INFLATED_LENGTH_AT = 28;
export const HEADER_LENGTH_AT = 32;

/** In version 2, each array starts at a multiple of this. */
const ALIGNMENT = 16;
/** DEFLATE cannot shrink anything by more. */
const GREATEST_RATIO = 1032;
/** No table has more columns. */
const WIDEST = 256;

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
  /** How many columns its bytes are stored in. */
  readonly width?: number;
}

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

/**
 * Tools for the voice that these bytes start, on a platform that inflates asynchronously: it does so beforehand. Whatever
 * is wrong with the bytes is found when they are opened.
 */
export async function inflatingFirst(
  start: Uint8Array,
  tools: BlockTools,
  inflate: (bytes: Uint8Array, length: number) => Promise<Uint8Array | undefined>,
): Promise<FileTools> {
  const isDeflated =
    start.length >= PREAMBLE_BYTES && declaredLength(start) !== undefined && formatVersionOf(start) > 1;
  const inflated = isDeflated
    ? await inflate(deflatedPartOf(start), viewOf(start).getUint32(INFLATED_LENGTH_AT, true))
    : undefined;
  return { ...tools, inflate: (_, length) => (inflated ?? new Uint8Array()).subarray(0, length) };
}

function deflatedPartOf(start: Uint8Array): Uint8Array {
  return start.subarray(PREAMBLE_BYTES, PREAMBLE_BYTES + viewOf(start).getUint32(DEFLATED_LENGTH_AT, true));
}

/** The content of an index whose checksum is right, with its arrays in their places. */
export function readIndex(index: Uint8Array, { inflate }: FileTools): unknown {
  const view = viewOf(index);
  const end = PREAMBLE_BYTES + view.getUint32(DEFLATED_LENGTH_AT, true);
  const length = view.getUint32(INFLATED_LENGTH_AT, true);
  if (end > index.length || length > GREATEST_RATIO * end) throw malformed("its header runs past the index");
  let inflated: Uint8Array;
  try {
    inflated = inflate(deflatedPartOf(index), length);
  } catch {
    throw malformed("its index does not inflate");
  }
  const isPlain = formatVersionOf(index) === 2;
  const headerLength = isPlain ? length : view.getUint32(HEADER_LENGTH_AT, true);
  const header = parseHeader(inflated.subarray(0, headerLength));
  if (!isObject(header) || !Array.isArray(header.arrays)) throw malformed("its header lists no arrays");

  const stored = isPlain ? index : inflated;
  let at = isPlain ? end : headerLength;
  for (const entry of header.arrays) {
    const { path, type, length, width = 1 }: ArrayEntry = entry ?? {};
    if (!Array.isArray(path) || !Object.hasOwn(ARRAY_TYPES, type) || !Number.isInteger(length) || length < 0)
      throw malformed("an array is not described");
    const Type = ARRAY_TYPES[type];
    const start = isPlain ? Math.ceil(at / ALIGNMENT) * ALIGNMENT : at;
    at = start + length * Type.BYTES_PER_ELEMENT;
    if (at > stored.length) throw malformed("an array runs past the index");
    if (!Number.isInteger(width) || width < 1 || width > WIDEST || (at - start) % width !== 0)
      throw malformed("an array is not whole rows");
    place(new Type(rowsOf(stored.subarray(start, at), width).buffer as ArrayBuffer), header.content, path);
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
