import { SyntagmError } from "@syntagm/utterance";

/** A place in a core's memory, in bytes. */
export type Address = number;

type ArrayType<T> = new (buffer: ArrayBuffer, byteOffset: number, length: number) => T;

/** What ../assembly/memory.ts exports. */
interface Stack {
  allocate(bytes: number): Address;
  keep(): void;
  release(): void;
}

/** A compiled module. The published types cannot name WebAssembly, which a program without the DOM's types lacks. */
export type Compiled = object;

function bytesOf(digits: string): Uint8Array<ArrayBuffer> {
  // Node's own saves milliseconds, since the loop runs before anything has been optimised.
  if (globalThis.Buffer) return globalThis.Buffer.from(digits, "hex");
  const binary = new Uint8Array(digits.length / 2);
  const view = new DataView(binary.buffer);
  for (let at = 0; at < binary.length; at += 4) {
    const start = Math.min(at, binary.length - 4);
    view.setUint32(start, Number.parseInt(digits.slice(2 * start, 2 * start + 8), 16));
  }
  return binary;
}

/** Compiles a module that is given in hexadecimal. */
export function compile(digits: string): Compiled {
  try {
    return new WebAssembly.Module(bytesOf(digits));
  } catch (cause) {
    throw new SyntagmError(
      "Syntagm needs WebAssembly with SIMD: Node 20, Chrome 115, Firefox 115 or Safari 16.4, and under a Content-Security-Policy, script-src 'wasm-unsafe-eval'",
      { cause },
    );
  }
}

/** A running module with its memory. */
export class Instance {
  readonly #exports: Stack & { readonly memory: WebAssembly.Memory };

  constructor(module: Compiled, imports: object = {}) {
    this.#exports = new WebAssembly.Instance(module, imports as WebAssembly.Imports).exports as never;
  }

  /** The functions of one package's `assembly/index.ts`. */
  stage<Exports>(): Exports {
    return this.#exports as Exports;
  }

  /** Room for so many bytes, until the next `release`. */
  allocate(bytes: number): Address {
    return this.#exports.allocate(bytes) >>> 0;
  }

  /** Keeps for good all that has been allocated. */
  keep(): void {
    this.#exports.keep();
  }

  /** Frees all that is not kept. */
  release(): void {
    this.#exports.release();
  }

  /** A view of the memory. It lasts until something is allocated. */
  view<T>(type: ArrayType<T>, at: Address, length: number): T {
    return new type(this.#exports.memory.buffer, at >>> 0, length);
  }

  /** Copies an array into the memory, by default into new room. */
  put({ buffer, byteOffset, byteLength }: ArrayBufferView, at = this.allocate(byteLength)): Address {
    this.view(Uint8Array, at, byteLength).set(new Uint8Array(buffer, byteOffset, byteLength));
    return at;
  }
}
