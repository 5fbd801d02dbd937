const PAGE_BYTES = 65536;

/** The memory that a set of kernels works in. Places in it are byte offsets. */
export interface KernelMemory {
  /** The memory, grown to at least this size. What it held is kept, but earlier views of it are not valid. */
  reserve(bytes: number): ArrayBuffer;
}

/**
 * The exports of a WebAssembly module that is given in base 64, or undefined where it cannot run. Our modules are small
 * enough to compile on any thread.
 */
export function startSimd<Exports>(module: string, bytes = 0): (Exports & KernelMemory) | undefined {
  if (typeof WebAssembly === "undefined") return undefined;
  const text = atob(module);
  const binary = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) binary[i] = text.charCodeAt(i);
  const memory = new WebAssembly.Memory({ initial: Math.max(1, Math.ceil(bytes / PAGE_BYTES)) });
  let instance: WebAssembly.Instance;
  try {
    instance = new WebAssembly.Instance(new WebAssembly.Module(binary), { env: { memory } });
  } catch {
    // There is no SIMD, or the page's content security policy forbids WebAssembly.
    return undefined;
  }
  return {
    ...(instance.exports as Exports),
    reserve(wanted) {
      const missing = wanted - memory.buffer.byteLength;
      if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES));
      return memory.buffer;
    },
  };
}

/** The memory of the plain kernels that stand in for WebAssembly's. `floats` is all of it. */
export function plainMemory(): KernelMemory & { readonly floats: Float32Array } {
  const memory = {
    floats: new Float32Array(0),
    reserve(bytes: number): ArrayBuffer {
      const held = memory.floats;
      if (bytes > held.byteLength) {
        memory.floats = new Float32Array(Math.ceil(Math.max(bytes / 4, 1.5 * held.length)));
        memory.floats.set(held);
      }
      return memory.floats.buffer;
    },
  };
  return memory;
}
