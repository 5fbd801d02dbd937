import { SyntagmError } from "@syntagm/utterance";
import { CORE_MODULE } from "./core-module.ts";

/** A place in a core's memory, in bytes. */
export type Address = number;

type ArrayType<T> = new (buffer: ArrayBuffer, byteOffset: number, length: number) => T;

/** What ../assembly/memory.ts exports. */
interface Stack {
  allocate(bytes: number): Address;
  keep(): void;
  release(): void;
}

let compiled: WebAssembly.Module | undefined;
let shared: Core | undefined;

function compile(): WebAssembly.Module {
  const text = atob(CORE_MODULE);
  const binary = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) binary[i] = text.charCodeAt(i);
  try {
    return new WebAssembly.Module(binary);
  } catch (cause) {
    throw new SyntagmError(
      "Syntagm needs WebAssembly with SIMD: Node 20, Chrome 115, Firefox 115 or Safari 16.4, and under a Content-Security-Policy, script-src 'wasm-unsafe-eval'",
      { cause },
    );
  }
}

/**
 * An instance of the one WebAssembly module, which is compiled from the `assembly` folders of all packages. Each voice
 * has its own, so that its memory is freed with it.
 */
export class Core {
  /** Writes the samples of packets `first` up to `end`, in a codec that the core does not hold. */
  decodeOutside?: (first: number, end: number, samples: Address) => void;
  /** Hears of the time and length of each pitch period of a sentence that is traced. */
  onPulse?: (time: number, length: number) => void;
  readonly #exports: Stack & { readonly memory: WebAssembly.Memory };

  constructor() {
    compiled ??= compile();
    // An import is found under the name of the file that declares it.
    this.#exports = new WebAssembly.Instance(compiled, {
      recordings: { decodeOutside: (first: number, end: number, at: Address) => this.decodeOutside?.(first, end, at) },
      psola: { onPulse: (time: number, length: number) => this.onPulse?.(time, length) },
    }).exports as never;
  }

  /** The thread's instance for work that belongs to no voice, and leaves nothing behind. */
  static shared(): Core {
    shared ??= new Core();
    shared.release();
    return shared;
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
