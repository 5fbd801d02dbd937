import { SyntagmError } from "@syntagm/utterance";

/** What is known of a file before it is read. */
export interface DecodeOptions {
  /** What messages call it. */
  readonly name?: string | undefined;
  /** A label of the Encoding Standard, such as `windows-1251`. Only a byte-order mark overrides it. */
  readonly encoding?: string | undefined;
  /** Those of the text's language, from its pack. They make the detector sure even of one line. */
  readonly codePages?: readonly string[] | undefined;
}

/** How much the detector is shown, on each side of the first byte that is not ASCII. */
const SAMPLE_BYTES = 4096;
/** HTML and XML declare their encoding within this much of their start. */
const HEAD_BYTES = 1024;
/** The detector knows these too, but it is not loaded for a file whose encoding is named, which a mark overrides. */
const MARKS = { "\xef\xbb\xbf": "utf-8", "\xff\xfe\0\0": "utf-32", "\xff\xfe": "utf-16le", "\xfe\xff": "utf-16be" };
/** Valid UTF-8, but the marks of another encoding: every second byte of Latin or Cyrillic UTF-16, and ISO-2022's shift. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is looked for
const NOT_UTF_8 = /[^\x05-\uffff]|\x1b\$[@B]/;
/** Documents that people take for text, and whose first bytes are. */
const DOCUMENT = /^(?:%PDF-\d|\{\\rtf\d)/;

/** The text of a file, without its byte-order mark. Line ends stay as they are. A binary or damaged file is refused. */
export async function decodeText(bytes: Uint8Array, options: DecodeOptions = {}): Promise<string> {
  let text = "";
  for await (const piece of decodeStream([bytes], options)) text += piece;
  return text;
}

/** Like `decodeText`, for bytes that arrive in pieces. Text that is still all ASCII is passed on at once. */
export async function* decodeStream(
  pieces: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  { name = "the file", encoding, codePages }: DecodeOptions = {},
): AsyncGenerator<string, void> {
  const binary = (): Error => new SyntagmError(`${name} is a binary file, not text: save it as plain text`);
  let held: Uint8Array = new Uint8Array();
  let head = held;
  let decoder: TextDecoder | undefined;
  let [line, atStart] = [1, true];

  async function decodeHeld(last: boolean): Promise<string> {
    if (atStart) head = held.subarray(0, HEAD_BYTES);
    const stated = atStart ? (markedEncoding(head, name) ?? encoding) : undefined;
    if (stated) decoder = decoderOf(stated);
    const reading = decoder ?? decoderOf("utf-8");
    let text = tryDecoding(reading, held, last);
    if (!decoder && text !== undefined && !(atStart && NOT_UTF_8.test(text))) {
      if (/\P{ASCII}/u.test(text)) decoder = reading;
      else if (text.length < held.length) return "";
    } else if (!decoder) {
      const first = held.findIndex((byte) => byte <= 4 || byte > 0x7f);
      if (!last && held.length < first + SAMPLE_BYTES) return "";
      const { detectEncoding } = await import("@syntagm/text-files/detector");
      const found = detectEncoding(head, held.subarray(Math.max(0, first - SAMPLE_BYTES) & ~1), codePages);
      // The detector takes any text with one stray NUL for UTF-16.
      if (!found || (/^utf-16/i.test(found) && held.filter((byte) => byte <= 4).length < held.length / 8))
        throw binary();
      decoder = decoderOf(found);
      text = tryDecoding(decoder, held, last);
    }
    if (text === undefined) {
      const lenient = new TextDecoder(decoder!.encoding).decode(held);
      if (lenient.includes("\0")) throw binary();
      // The first bytes may be the end of a character that the last piece began.
      const at = line + linesIn(lenient.slice(0, Math.max(0, lenient.indexOf("\ufffd", 3))));
      throw new SyntagmError(
        `${name}, line ${at}: this is not valid ${decoder!.encoding.toUpperCase()}: the file is damaged, or has another encoding`,
      );
    }
    if (text.includes("\0")) throw binary();
    [held, atStart, line] = [new Uint8Array(), false, line + linesIn(text)];
    return text;
  }

  for await (const piece of pieces) {
    held = held.length > 0 ? joined(held, piece) : piece;
    // A byte-order mark may come in two pieces.
    if (!atStart || held.length > 3 || held[0]! < 0x80) yield await decodeHeld(false);
  }
  yield await decodeHeld(true);
}

/** The encoding that a byte-order mark names. Refuses a file whose first bytes show that it cannot be read. */
function markedEncoding(bytes: Uint8Array, name: string): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  if (DOCUMENT.test(start)) throw new SyntagmError(`${name} is a PDF or RTF document: save it as plain text`);
  const marked = Object.entries(MARKS).find(([mark]) => start.startsWith(mark))?.[1];
  if (marked === "utf-32") throw new SyntagmError(`${name} is in UTF-32: save it as UTF-8`);
  return marked;
}

function decoderOf(label: string): TextDecoder {
  try {
    return new TextDecoder(label.replace(/^utf-?16-?(le|be)?$/i, "utf-16$1"), { fatal: true });
  } catch {
    throw new SyntagmError(`there is no encoding "${label}": try utf-8, utf-16, windows-1252 or windows-1251`);
  }
}

function tryDecoding(decoder: TextDecoder, bytes: Uint8Array, last: boolean): string | undefined {
  try {
    // Outside a stream, some releases of Node decode Windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: true }) + (last ? decoder.decode() : "");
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
