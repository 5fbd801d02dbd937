// Fetches only the start of a file that is an index and then blocks.
import { ask, bodyOf, download, isUnanswered, MissingFile, PATIENCE, TransferFault, withRetries } from "./download.ts";
import type { Transfer } from "./transfer.ts";
import { progressListener } from "./whole-voice.ts";

/** The first request tells how long the index is. It keeps the line busy for about the round trip that the second takes. */
const FIRST_BYTES = 64_000;

/** What the first bytes of a file say of it, in bytes. */
export interface Lengths {
  readonly file: number;
  readonly index: number;
}

/** Fetches and opens an index. Where ranges cannot give a sound one, it fetches the whole file, which then tells what is wrong. */
export function fetchIndex<T>(...args: Parameters<typeof tryIndex<T>>): Promise<T | { whole: Uint8Array }> {
  return withRetries(() => tryIndex(...args), args[1].signal);
}

async function tryIndex<T>(
  url: string,
  transfer: Transfer,
  lengthsOf: (start: Uint8Array) => Lengths | undefined,
  open: (index: Uint8Array, size: number) => Promise<T>,
): Promise<T | { whole: Uint8Array }> {
  const { signal, onProgress } = transfer;
  const how = { signal, patience: PATIENCE };
  const whole = async () => ({ whole: await download(url, how, progressListener(transfer)) });

  // Some servers refuse ranges. No answer, twice over, is more likely such a refusal than a dropped connection.
  const askFirst = () => ask(url, { ...how, range: [0, FIRST_BYTES] });
  const first = await askFirst()
    .catch((error: unknown) => (isUnanswered(error) ? askFirst() : Promise.reject(error)))
    .catch((error: unknown) => {
      const busy = error instanceof TransferFault && !isUnanswered(error);
      if (error instanceof MissingFile || busy || signal?.aborted) throw error;
    });
  if (!first) return whole();
  if (!first.partial) return { whole: await bodyOf(first, progressListener(transfer)) };

  // A range of a file that is stored gzipped does not decode, or decodes to another length.
  let arrived = 0;
  const start = await bodyOf(first, (part) => (arrived += part.length)).catch((error: unknown) => {
    if (signal?.aborted || arrived > 0) throw error;
    return new Uint8Array();
  });
  const lengths = start.length === FIRST_BYTES && unlessThrown(() => lengthsOf(start));
  if (!lengths || lengths.file <= FIRST_BYTES) return whole();

  const total = lengths.index;
  const index = new Uint8Array(total);
  let loaded = 0;
  const take = (part: Uint8Array): void => {
    index.set(part.subarray(0, total - loaded), loaded);
    loaded = Math.min(total, loaded + part.length);
    onProgress?.({ loaded, total });
  };
  take(start);
  let ranges = true;
  while (ranges && loaded < total) {
    const from = loaded;
    const answer = await ask(url, { ...how, range: [from, total] });
    if (!answer.partial) return { whole: await bodyOf(answer, progressListener(transfer)) };
    // After a drop, it goes on from where it was, for as long as each try brings something.
    await answer.read(take).catch((error: unknown) => {
      if (!(error instanceof TransferFault) || loaded === from) throw error;
    });
    ranges = loaded > from;
  }
  return open(index, lengths.file).catch(whole);
}

function unlessThrown<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
