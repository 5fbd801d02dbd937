import { SyntagmError } from "@syntagm/utterance";
import { absolute } from "./protocol.ts";
import { workerFiles } from "./worker-files.ts";

/** Up to version 7, Vite's development server moves a library's code here, and leaves its files behind. */
const VITE_CACHE = /(?<=\/node_modules\/)\.vite\/deps\/[^/]*$/;

/** The part of Trusted Types that is used here. What the policy returns is an object that passes for an address. */
interface ScriptPolicy {
  createScriptURL(address: string): string;
}
interface TrustedTypes {
  createPolicy(name: string, rules: ScriptPolicy): ScriptPolicy;
}

/** A name can be taken only once. The policy stays in this file, where it sees no address but the worker's own. */
let policy: ScriptPolicy | undefined;

/** A worker that is starting. */
export interface StartedWorker {
  readonly worker: Worker;
  readonly address: string;
  readonly files: Record<string, string>;
  /** Ends it and frees its memory. */
  end(): void;
}

/** Starts the worker from wherever the package is served. */
export function startWorker(): StartedWorker {
  const named = absolute(new URL("./worker/main.ts", import.meta.url));
  const moved = VITE_CACHE.test(named);
  const url = new URL(named.replace(VITE_CACHE, "syntagm/dist/browser/worker.js"));
  const files = Object.entries(workerFiles()).map(([path, file]) => [
    path,
    file && !moved ? absolute(file) : new URL(path, url).href,
  ]);

  // A worker must come from the page's own origin, but it may import from any.
  const stub =
    url.origin === globalThis.origin
      ? undefined
      : URL.createObjectURL(new Blob([`import ${JSON.stringify(url.href)};`], { type: "text/javascript" }));
  const worker = workerAt(stub ?? url.href);
  return {
    worker,
    address: url.href,
    files: Object.fromEntries(files),
    end() {
      worker.terminate();
      if (stub) URL.revokeObjectURL(stub);
    },
  };
}

function workerAt(address: string): Worker {
  const { trustedTypes } = globalThis as { trustedTypes?: TrustedTypes };
  let refused = false;
  try {
    policy ??= trustedTypes?.createPolicy("syntagm", { createScriptURL: (own) => own });
  } catch {
    // The page's default policy may still accept the address.
    refused = true;
  }
  try {
    return new Worker(policy?.createScriptURL(address) ?? address, { type: "module", name: "syntagm" });
  } catch (cause) {
    if (!refused) throw cause;
    const advice = "add syntagm to trusted-types in the page's Content-Security-Policy";
    throw new SyntagmError(`Trusted Types keep the worker from starting: ${advice}`, { cause });
  }
}
