/** A copy of plain data whose typed arrays lie in shared memory, so that all threads read the one copy. */
export function inSharedMemory<T>(value: T, copies = new Map<unknown, unknown>()): T {
  if (typeof value !== "object" || value === null) return value;
  if (copies.has(value)) return copies.get(value) as T;
  const share = <U>(part: U): U => inSharedMemory(part, copies);
  let copy: unknown;
  if (ArrayBuffer.isView(value)) {
    const buffer = new SharedArrayBuffer(value.byteLength);
    new Uint8Array(buffer).set(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
    const View = value instanceof Uint8Array ? Uint8Array : value.constructor;
    copy = new (View as new (buffer: SharedArrayBuffer) => unknown)(buffer);
  } else if (value instanceof Map) copy = new Map([...value].map(([key, part]) => [key, share(part)]));
  else if (Array.isArray(value)) copy = value.map(share);
  else copy = Object.fromEntries(Object.entries(value).map(([key, part]) => [key, share(part)]));
  copies.set(value, copy);
  return copy as T;
}
