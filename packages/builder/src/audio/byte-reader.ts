/** Reads a file or a pipe from start to end, holding only what has been asked for. */
export class ByteReader {
  readonly #chunks: AsyncIterator<Uint8Array> | Iterator<Uint8Array>;
  #held: Buffer = Buffer.alloc(0);

  constructor(source: AsyncIterable<Uint8Array> | Iterable<Uint8Array>) {
    this.#chunks = Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source[Symbol.iterator]();
  }

  /** The next bytes, which stay unread. There are fewer only at the end. */
  async peek(count: number): Promise<Buffer> {
    const parts: Uint8Array[] = [this.#held];
    for (let length = this.#held.length; length < count; ) {
      const { done, value } = await this.#chunks.next();
      if (done) break;
      parts.push(value);
      length += value.length;
    }
    if (parts.length > 1) this.#held = Buffer.concat(parts);
    return this.#held.subarray(0, count);
  }

  /** Reads the next bytes. There are fewer only at the end. */
  async take(count: number): Promise<Buffer> {
    const bytes = await this.peek(count);
    this.#held = this.#held.subarray(bytes.length);
    return bytes;
  }

  /** Lets go of the source, whether or not all of it was read. */
  async close(): Promise<void> {
    await this.#chunks.return?.();
  }
}
