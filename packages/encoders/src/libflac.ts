// libFLAC, as the package libflacjs compiles it. That package's own loader reads files by `__dirname` and replaces the
// global `fetch`, so only its WebAssembly is used, and this file does what the loader would.
import wasm from "../data/libflac.json";

const PAGE_BYTES = 65_536;
/** What this build of the library expects of its host. */
const LAYOUT = { pages: 256, mostPages: 32_768, heapStart: 5_257_216, heapTopAt: 14_176, tableSize: 22 };

/** A table takes only WebAssembly functions, so a callback passes through a module that imports and exports it. */
function asWasmFunction(callback: (...values: number[]) => number, parameters: number): unknown {
  const integers = (count: number): number[] => [count, ...Array<number>(count).fill(0x7f)];
  const section = (id: number, ...item: number[]): number[] => [id, item.length + 1, 1, ...item];
  const [name, firstFunction] = [
    [1, "f".charCodeAt(0)],
    [0, 0],
  ];
  const code = [
    [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
    section(1, 0x60, ...integers(parameters), ...integers(1)),
    section(2, ...name, ...name, ...firstFunction),
    section(7, ...name, ...firstFunction),
  ];
  return new WebAssembly.Instance(new WebAssembly.Module(Uint8Array.from(code.flat())), { f: { f: callback } }).exports
    .f;
}

/** The library's functions. Pointers are offsets into its memory. */
type Exports = Readonly<Record<string, (...values: number[]) => number>>;

/** The running library, which all FLAC encoders share. */
export interface LibFlac {
  readonly memory: WebAssembly.Memory;
  /** Calls `FLAC__stream_encoder_NAME`. */
  call(name: string, ...values: number[]): number;
  malloc(bytes: number): number;
  free(pointer: number): void;
  /** The pointer to give as an encoder's write callback. */
  readonly writeCallback: number;
  /** Takes what has been written since the last call. */
  written(): Uint8Array[];
}

let started: Promise<LibFlac> | undefined;

/** Starts the library, the first time. */
export function loadLibFlac(): Promise<LibFlac> {
  started ??= start();
  return started;
}

async function start(): Promise<LibFlac> {
  const memory = new WebAssembly.Memory({ initial: LAYOUT.pages, maximum: LAYOUT.mostPages });
  const table = new WebAssembly.Table({
    element: "anyfunc",
    initial: LAYOUT.tableSize + 1,
    maximum: LAYOUT.tableSize + 1,
  });
  const noFiles = (): never => {
    throw new Error("libFLAC asked for a file");
  };
  const code = Uint8Array.from(atob(wasm), (character) => character.charCodeAt(0));
  const { instance } = await WebAssembly.instantiate(code, {
    wasi_snapshot_preview1: { fd_close: noFiles, fd_read: noFiles, fd_write: noFiles, fd_seek: noFiles },
    env: {
      memory,
      table,
      setTempRet0() {},
      round: (value: number) => Math.sign(value) * Math.round(Math.abs(value)),
      emscripten_memcpy_big: (to: number, from: number, count: number) =>
        void new Uint8Array(memory.buffer).copyWithin(to, from, from + count),
      emscripten_resize_heap: (bytes: number) =>
        memory.grow(Math.ceil((bytes - memory.buffer.byteLength) / PAGE_BYTES)),
    },
  });
  const exports = instance.exports as Exports;
  new DataView(memory.buffer).setUint32(LAYOUT.heapTopAt, LAYOUT.heapStart, true);
  exports.__wasm_call_ctors!();

  const written: Uint8Array[] = [];
  const write = (_encoder: number, pointer: number, count: number): number => {
    written.push(new Uint8Array(memory.buffer, pointer, count).slice());
    return 0;
  };
  table.set(LAYOUT.tableSize, asWasmFunction(write, 6));
  return {
    memory,
    call: (name, ...values) => exports[`FLAC__stream_encoder_${name}`]!(...values),
    malloc: exports.malloc!,
    free: exports.free!,
    writeCallback: LAYOUT.tableSize,
    written: () => written.splice(0),
  };
}
