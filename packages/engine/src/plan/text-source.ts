import { SyntagmError } from "@syntagm/utterance";
import { nextTurn } from "#host";

/** A text, whole or in pieces that may be cut anywhere. Pieces that are bytes are read as UTF-8. */
export type TextSource =
  string | Iterable<string> | AsyncIterable<string | Uint8Array> | ReadableStream<string> | ReadableStream<Uint8Array>;

/** Among the pieces of a live text, this ends the sentence, since no more is coming for now. It is not public. */
export const END_OF_SENTENCE = Symbol();

/** What the engine reads of a source. */
export type Piece = string | typeof END_OF_SENTENCE;

/** Any source that the engine takes. */
export type PieceSource = TextSource | AsyncIterable<Piece>;

/** A source that is always ready and never ends a sentence would otherwise keep an abort from being heard. */
const PIECES_PER_TURN = 256;

interface Reader {
  next(): IteratorResult<unknown> | Promise<{ done?: boolean | undefined; value?: unknown }>;
  close(): unknown;
}

function open(source: PieceSource, signal: AbortSignal): Reader {
  if (typeof source === "object" && source !== null && !ArrayBuffer.isView(source)) {
    if ("getReader" in source) {
      const reader = source.getReader();
      return { next: () => reader.read(), close: () => reader.cancel(signal.reason) };
    }
    const iterator = Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source[Symbol.iterator]?.();
    if (iterator) {
      const close = (): unknown => {
        // The iterator of a Node stream hears `return` only once its next piece has come.
        if ("pipe" in source) (source as { destroy?(): void }).destroy?.();
        return iterator.return?.();
      };
      return { next: () => iterator.next(), close };
    }
  }
  throw new SyntagmError("the text must be a string, or an iterable or ReadableStream of strings");
}

/** Reads a source as it is asked to. An abort ends a wait at once, and a source that is left unfinished is closed. */
export function piecesOf(source: TextSource, signal: AbortSignal): AsyncGenerator<string, void>;
export function piecesOf(source: PieceSource, signal: AbortSignal): AsyncGenerator<Piece, void>;
export async function* piecesOf(source: PieceSource, signal: AbortSignal): AsyncGenerator<Piece, void> {
  if (typeof source === "string") return yield source;
  const reader = open(source, signal);
  const decoder = new TextDecoder();
  let finished = false;
  let interrupt: ((reason: unknown) => void) | undefined;
  const close = (): void => {
    if (finished) return;
    finished = true;
    interrupt?.(signal.reason);
    // A source that is stuck must not hold the abort up, and how its closing went no longer matters.
    new Promise((resolve) => resolve(reader.close())).catch(() => {});
  };
  signal.addEventListener("abort", close);
  try {
    for (let count = 1; ; count++) {
      if (count % PIECES_PER_TURN === 0) await nextTurn();
      signal.throwIfAborted();
      const { done, value } = await new Promise<Awaited<ReturnType<Reader["next"]>>>((resolve, reject) => {
        interrupt = reject;
        Promise.resolve(reader.next()).then(resolve, reject);
      });
      if (done) break;
      if (typeof value === "string" || value === END_OF_SENTENCE) yield value as Piece;
      else if (ArrayBuffer.isView(value)) yield decoder.decode(value as Uint8Array, { stream: true });
      else
        throw new SyntagmError(
          `each piece of the text must be a string, not ${value === null ? "null" : typeof value}`,
        );
    }
    finished = true;
    yield decoder.decode();
  } finally {
    signal.removeEventListener("abort", close);
    close();
  }
}
