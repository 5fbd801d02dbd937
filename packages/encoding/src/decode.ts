import { SyntagmError } from "@syntagm/utterance";
import {
  declaredEncoding,
  guessCodePage,
  isDamagedUtf8,
  isEastAsian,
  markedEncoding,
  SAMPLE_BYTES,
  unmarkedUtf16,
} from "./detect.ts";

/** What is known of a file before it is read. */
export interface DecodeOptions {
  /** What messages call it. */
  readonly name?: string | undefined;
  /** A label of the Encoding Standard, such as `windows-1251`. Only a byte-order mark overrides it. */
  readonly encoding?: string | undefined;
  /** The ISO 639-1 code, which settles the code page where the bytes do not. */
  readonly language?: string | undefined;
}

/** Enough for a byte-order mark. */
const MARK_BYTES = 4;
/** Windows-1252 from 0x80 to 0x9F. Some releases of Node decode these bytes as the controls of Latin-1. */
const WINDOWS_SIGNS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
/** Text has some controls (tabs, page breaks, colours), but not this share of those that mean nothing in it. */
const MAX_CONTROL_SHARE = 0.05;
/** Documents that people take for text, and whose first bytes are. */
const DOCUMENT = /^(?:%PDF-\d|\{\\rtf\d)/;

/** Decodes a file a piece at a time. It is taken for UTF-8 until it proves to be something else. */
class Decoder {
  readonly #options: DecodeOptions;
  readonly #name: string;
  #held: Uint8Array = new Uint8Array();
  #decoder: TextDecoder | undefined;
  #state: "start" | "ascii" | "legacy" | "settled" = "start";
  #line = 1;

  constructor(options: DecodeOptions) {
    this.#options = options;
    this.#name = options.name ?? "the file";
  }

  push(piece: Uint8Array, last: boolean): string {
    const bytes = this.#held.length > 0 ? joined(this.#held, piece) : piece;
    const hold = (): string => {
      this.#held = Uint8Array.from(bytes);
      return "";
    };
    this.#held = new Uint8Array();
    if (this.#state === "start") {
      if (!last && bytes.length < MARK_BYTES) return hold();
      this.#begin(bytes);
    }
    if (this.#state === "ascii") {
      const trial = tryDecoding(new TextDecoder("utf-8", { fatal: true }), bytes, last);
      if (trial === undefined) this.#state = "legacy";
      else if (/\P{ASCII}/u.test(trial)) this.#state = "settled";
      else if (trial.length < bytes.length) return hold();
    }
    if (this.#state === "legacy") {
      const sample = bytes.subarray(Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - 1));
      if (!last && sample.length < SAMPLE_BYTES) return hold();
      this.#refuseBinary(new TextDecoder().decode(bytes.subarray(0, SAMPLE_BYTES)));
      const isUtf8 = isDamagedUtf8(sample);
      if (!isUtf8 && isEastAsian(sample))
        throw new SyntagmError(
          `${this.#name} seems to be in a Chinese, Japanese or Korean encoding: save it as UTF-8, or name it, as in --encoding shift_jis`,
        );
      this.#settleOn(isUtf8 ? "utf-8" : guessCodePage(sample, this.#options.language));
    }
    return this.#decode(bytes, last);
  }

  #begin(bytes: Uint8Array): void {
    if (DOCUMENT.test(String.fromCharCode(...bytes.subarray(0, 8))))
      throw new SyntagmError(`${this.#name} is a PDF or RTF document: save it as plain text`);
    const known = markedEncoding(bytes) ?? this.#options.encoding ?? unmarkedUtf16(bytes);
    if (known === "utf-32") throw new SyntagmError(`${this.#name} is in UTF-32: save it as UTF-8`);
    const declared = declaredEncoding(bytes);
    this.#settleOn(known ?? declared ?? "utf-8");
    if (!known && !declared) this.#state = "ascii";
  }

  #settleOn(label: string | undefined): void {
    if (!label)
      throw new SyntagmError(
        `${this.#name} is not UTF-8, and its encoding is unclear: save it as UTF-8, or name it, as in --encoding windows-1252`,
      );
    try {
      this.#decoder = new TextDecoder(label.replace(/^utf-?16-?(le|be)?$/i, "utf-16$1"), { fatal: true });
    } catch {
      throw new SyntagmError(`there is no encoding "${label}": try utf-8, utf-16, windows-1252 or windows-1251`);
    }
    this.#state = "settled";
  }

  #decode(bytes: Uint8Array, last: boolean): string {
    const { encoding } = this.#decoder!;
    const text = tryDecoding(this.#decoder!, bytes, last);
    if (text === undefined) {
      const lenient = new TextDecoder(encoding).decode(bytes);
      this.#refuseBinary(lenient);
      const line = this.#line + linesIn(lenient.slice(0, Math.max(0, lenient.indexOf("\ufffd", MARK_BYTES))));
      throw new SyntagmError(
        `${this.#name}, line ${line}: this is not valid ${encoding.toUpperCase()}: the file is damaged, or has another encoding`,
      );
    }
    this.#refuseBinary(text);
    this.#line += linesIn(text);
    if (encoding !== "windows-1252") return text;
    return text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_SIGNS[control.charCodeAt(0) - 0x80]!);
  }

  #refuseBinary(text: string): void {
    const controls = text.slice(0, SAMPLE_BYTES).match(/[^\P{Cc}\s\x80-\x9f]/gu)?.length ?? 0;
    if (text.includes("\0") || controls > MARK_BYTES + MAX_CONTROL_SHARE * Math.min(text.length, SAMPLE_BYTES))
      throw new SyntagmError(`${this.#name} is a binary file, not text: save it as plain text`);
  }
}

function tryDecoding(decoder: TextDecoder, bytes: Uint8Array, last: boolean): string | undefined {
  try {
    return decoder.decode(bytes, { stream: !last });
  } catch {
    return undefined;
  }
}

function linesIn(text: string): number {
  return text.match(/\r\n?|\n/g)?.length ?? 0;
}

function joined(first: Uint8Array, second: Uint8Array): Uint8Array {
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

/**
 * The text of a file in UTF-8, UTF-16, Windows-1252 or Windows-1251, without its byte-order mark. Line ends stay as
 * they are. A binary file, or one whose encoding is in doubt, is refused.
 */
export function decodeText(bytes: Uint8Array, options: DecodeOptions = {}): string {
  return new Decoder(options).push(bytes, true);
}

/** Like `decodeText`, for bytes that arrive in pieces. */
export async function* decodeStream(
  pieces: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  options: DecodeOptions = {},
): AsyncGenerator<string, void> {
  const decoder = new Decoder(options);
  for await (const piece of pieces) yield decoder.push(piece, false);
  yield decoder.push(new Uint8Array(), true);
}
