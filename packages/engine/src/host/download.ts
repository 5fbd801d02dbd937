import { type Milliseconds, SyntagmError } from "@syntagm/utterance";
import { unlessAborted } from "./transfer.ts";

/** A connection that is silent for so long has been dropped. */
export const PATIENCE: Milliseconds = 10_000;

/** How long to wait before each further try. */
const RETRY_DELAYS: readonly Milliseconds[] = [200, 800, 2000];

/** A failure of the network or the server, which says nothing about the file, so that another try may succeed. */
export class TransferFault extends SyntagmError {}

/** The server says that there is no such file. */
export class MissingFile extends SyntagmError {}

/** Whether `fetch` itself failed. Chromium fails so on a range of a file that is stored gzipped, as it does offline. */
export function isUnanswered(error: unknown): boolean {
  return error instanceof TransferFault && error.cause instanceof TypeError;
}

/** Hears each part of a file as it arrives. */
export type ByteListener = (part: Uint8Array) => void;

/** What to ask a server for. */
export interface Ask {
  readonly signal?: AbortSignal | undefined;
  /** The server may ignore it, and send the whole file. */
  readonly range?: readonly [from: number, to: number] | undefined;
  /** A connection that is silent for so long counts as dropped. */
  readonly patience?: Milliseconds | undefined;
  /** Whether to leave the HTTP cache out, as for a range. */
  readonly direct?: boolean;
}

/** A server's answer, whose body is still to come. */
export interface Answer {
  /** Whether the body is the range that was asked for, and not the whole file. */
  readonly partial: boolean;
  /** The body. The connection is dropped if the listener throws, or once `most` bytes have arrived. */
  read(onBytes: ByteListener, most?: number): Promise<void>;
  drop(): void;
}

/** Asks for a file or a range of it. Each way of failing gets a message that names it. */
export async function ask(url: URL | string, { signal, range, patience, direct }: Ask): Promise<Answer> {
  signal?.throwIfAborted();
  const request = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const drop = (): void => {
    clearTimeout(timer);
    signal?.removeEventListener("abort", drop);
    request.abort();
  };
  const wait = (): void => {
    clearTimeout(timer);
    if (patience) timer = setTimeout(() => request.abort(new Error(`no answer in ${patience / 1000} s`)), patience);
  };
  const fault = (Kind: typeof SyntagmError, what: string, cause?: unknown): unknown => {
    drop();
    return signal?.aborted ? signal.reason : new Kind(`cannot load ${url}: ${what}`, { cause });
  };
  signal?.addEventListener("abort", drop);
  wait();

  // The HTTP cache must ask the server, or it could repeat an error page or an old version for as long as it likes.
  // Ranges pass it by, since it lets only one request for an address run at a time.
  const response = await fetch(url, {
    signal: request.signal,
    cache: range || direct ? "no-store" : "no-cache",
    ...(range && { headers: { Range: `bytes=${range[0]}-${range[1] - 1}` } }),
  }).catch((error: Error) => {
    throw fault(TransferFault, `the server cannot be reached, or does not allow the request (${error.message})`, error);
  });
  const { ok, status, statusText, body } = response;
  if (!ok) {
    const passing = status >= 500 || status === 408 || status === 429;
    const Kind = status === 404 || status === 410 ? MissingFile : passing ? TransferFault : SyntagmError;
    throw fault(Kind, `the server answered ${status} ${statusText}`.trim());
  }

  const read = async (onBytes: ByteListener, most = Number.POSITIVE_INFINITY): Promise<void> => {
    const reader = body?.getReader();
    try {
      for (let length = 0; reader && length < most; ) {
        wait();
        const { value } = await reader.read().catch((error: unknown) => {
          throw fault(TransferFault, `the download was cut off after ${length} bytes`, error);
        });
        if (!value) break;
        length += value.length;
        onBytes(value);
      }
    } finally {
      drop();
    }
  };
  return { partial: status === 206, read, drop };
}

/** The body of an answer, or at least its first `most` bytes. */
export async function bodyOf(answer: Answer, onBytes?: ByteListener, most?: number): Promise<Uint8Array<ArrayBuffer>> {
  const parts: Uint8Array[] = [];
  let length = 0;
  await answer.read((part) => {
    parts.push(part);
    length += part.length;
    onBytes?.(part);
  }, most);
  const bytes = new Uint8Array(length);
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  return bytes;
}

/** Fetches a whole file. */
export async function download(url: URL | string, how: Ask, onBytes?: ByteListener): Promise<Uint8Array<ArrayBuffer>> {
  return bodyOf(await ask(url, how), onBytes);
}

/** Tries a transfer again, a few times, when the network or the server lets it down. */
export async function withRetries<T>(transfer: () => Promise<T>, signal?: AbortSignal): Promise<T> {
  for (const delay of RETRY_DELAYS) {
    try {
      return await transfer();
    } catch (error) {
      if (!(error instanceof TransferFault)) throw error;
    }
    await unlessAborted(new Promise((resolve) => setTimeout(resolve, delay)), signal);
  }
  return transfer();
}
