import { download } from "./download.ts";
import { loadThroughCache } from "./file-cache.ts";
import type { CheckedFile } from "./transfer.ts";

/** A worker sets `syntagmBase` to its page's address, since that is what the user's relative addresses start from. */
function located(source: URL | string): URL | string {
  const { syntagmBase } = globalThis as { syntagmBase?: string };
  try {
    return syntagmBase ? new URL(source, syntagmBase) : source;
  } catch {
    // `fetch` will refuse it too, and that error names it.
    return source;
  }
}

/** Fetches an address. */
export function readBytes(source: URL | string, signal: AbortSignal | undefined): Promise<Uint8Array> {
  return download(located(source), signal);
}

/** Fetches and opens a voice or a language's data, and keeps it for the next visit. */
export function loadChecked<T>(file: CheckedFile<T>): Promise<T> {
  return loadThroughCache({ ...file, source: located(file.source) });
}

/** Browsers have no CRC-32 of their own. */
export const nativeCrc32: ((bytes: Uint8Array) => number) | undefined = undefined;

/** Lets waiting events run. A message arrives at once, where a timer would wait 4 ms, or a second in a hidden tab. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}
