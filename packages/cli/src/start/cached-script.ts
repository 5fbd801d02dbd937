// Runs a bundled script with V8's code cache. Node's own cache needs version 22, and leaves out the functions that are
// compiled only when they are first called, which are nearly all of them.
// Node's modules are required here, since importing one loads all that it could ever need.
import { tuneV8 } from "./v8-settings.ts";

/** Compiled code is kept for this many versions of Syntagm and of Node together. */
const MOST_CACHES = 8;
const CHECKSUM_BYTES = 4;

/** A script that has run. */
export interface LoadedScript<T> {
  readonly exports: T;
  /** Stores the code that has been compiled so far, unless the script came from the cache. */
  keep(): void;
}

/** Runs a CommonJS script. Whatever goes wrong with the cache costs only time. */
export async function loadScript<T>(url: URL, hash: string): Promise<LoadedScript<T>> {
  const { createRequire } = process.getBuiltinModule?.("node:module") ?? (await import("node:module"));
  const require = createRequire(url);
  const fs: typeof import("node:fs") = require("node:fs");
  const path: typeof import("node:path") = require("node:path");
  const { Script }: typeof import("node:vm") = require("node:vm");
  const { crc32 }: typeof import("node:zlib") = require("node:zlib");
  const v8: typeof import("node:v8") = require("node:v8");
  tuneV8(v8);

  // V8 trusts a cache to be whole, so without a checksum there is none.
  const folder = typeof crc32 === "function" ? cacheFolder(path) : undefined;
  const file = folder && path.join(folder, `${hash}-${process.version}-${process.arch}`);
  const read = (file: string): Buffer | undefined => {
    // Compiled code runs with the user's rights, so nobody else may have written it.
    const { uid, mode } = fs.statSync(file);
    if (process.getuid && (uid !== process.getuid() || (mode & 0o022) !== 0)) return undefined;
    const bytes = fs.readFileSync(file);
    const code = bytes.subarray(0, -CHECKSUM_BYTES);
    return bytes.readUInt32LE(code.length) === crc32(code) ? code : undefined;
  };
  const cachedData = file ? attempt(() => read(file)) : undefined;

  const script = new Script(fs.readFileSync(url, "latin1"), { filename: url.href, ...(cachedData && { cachedData }) });
  const module = { exports: {} as T };
  script.runInThisContext()(module, onDemand(require), url.href, (name: string) => import(name));

  const keep = (): void => {
    if ((cachedData && !script.cachedDataRejected) || !folder || !file) return;
    const temporary = `${file}.${process.pid}`;
    attempt(() => {
      fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
      const others = fs.readdirSync(folder).map((name) => path.join(folder, name));
      others.sort((a, b) => fs.statSync(b).mtimeMs - fs.statSync(a).mtimeMs);
      for (const old of others.slice(MOST_CACHES - 1)) fs.rmSync(old, { force: true });
      tuneV8(v8);
      const code = script.createCachedData();
      const bytes = Buffer.concat([code], code.length + CHECKSUM_BYTES);
      bytes.writeUInt32LE(crc32(code), code.length);
      fs.writeFileSync(temporary, bytes, { mode: 0o600, flag: "wx" });
      fs.renameSync(temporary, file);
    });
  };
  return { exports: module.exports, keep };
}

function cacheFolder({ isAbsolute, join }: typeof import("node:path")): string | undefined {
  const { NODE_DISABLE_COMPILE_CACHE, XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  if (NODE_DISABLE_COMPILE_CACHE || "bun" in process.versions || "deno" in process.versions) return undefined;
  const base = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && join(HOME, ".cache"));
  return base && isAbsolute(base) ? join(base, "syntagm", "compiled") : undefined;
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** These take milliseconds to load, and most runs never call them. */
const SLOW_MODULES = /^(?:node:)?(?:child_process|crypto|fs\/promises|https?|net|os|tty|v8|worker_threads)$/;

/** A `require` that loads Node's slow modules only when something is read from them. */
function onDemand(require: (name: string) => object): (name: string) => object {
  return (name) => {
    if (!SLOW_MODULES.test(name)) return require(name);
    return new Proxy(
      {},
      {
        get: (_, key) => Reflect.get(require(name), key),
        ownKeys: () => Object.keys(require(name)),
        getOwnPropertyDescriptor: () => ({ enumerable: true, configurable: true }),
      },
    );
  };
}
