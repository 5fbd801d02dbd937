import type { Hertz } from "@syntagm/utterance";

/** Bytes that own their memory, as `Blob` and `Response` require. */
export type Bytes = Uint8Array<ArrayBuffer>;

/** Turns one mono signal into one file, a piece at a time. */
export interface Encoder {
  /** Takes more samples, and gives the bytes that they complete. The file's header comes with the first. */
  push(samples: Float32Array): Bytes;
  /** Gives the last bytes. A format that states its length also gives its header again, with the length in it. */
  finish(): { readonly rest: Bytes; readonly header?: Bytes | undefined };
  /** Gives the encoder's memory back, whether or not it has finished. */
  close?(): void;
}

/** Starts an encoder. Only a lossy format has a use for the bits a second. */
export type OpenEncoder = (sampleRate: Hertz, bitrate: number | undefined) => Encoder | Promise<Encoder>;

/** The parts end to end, in new memory. */
export function joinBytes(parts: readonly Uint8Array[]): Bytes {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** A whole number as so many bytes, the least significant first. */
export function littleEndian(value: number, count: number): number[] {
  return Array.from({ length: count }, (_, index) => Math.floor(value / 256 ** index) % 256);
}

/** A whole number as so many bytes, the most significant first. */
export function bigEndian(value: number, count: number): number[] {
  return littleEndian(value, count).reverse();
}

/** The bytes of a name in a header. */
export function ascii(name: string): number[] {
  return Array.from(name, (letter) => letter.charCodeAt(0));
}
