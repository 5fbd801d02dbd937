// The first bytes of a voice file, which all versions share. docs/internals/voice-format.md describes them.
import { SyntagmError } from "@syntagm/utterance";
import type { OpenFile } from "./voice.ts";

/** The version that this code writes, and the newest that it reads. */
export const VOICE_FORMAT_VERSION = 3;

export const MAGIC = "SYNTAGMV";
export const VERSION_AT = 8;
export const LENGTH_AT = 12;
export const CHECKSUM_AT = 16;
/** The checksum covers the bytes from here to the end of the index. */
export const CHECKED_AT = 20;
export const INDEX_LENGTH_AT = 20;

/** So many bytes tell a file's kind, version and lengths, and hold a checksum that depends on all of it. */
export const PREAMBLE_BYTES = 64;

/** What reading a voice's blocks needs of its platform. */
export interface BlockTools {
  /** The CRC-32 of some bytes, signed or not. */
  crc32(bytes: Uint8Array): number;
  /** Fills `bytes` from a place in a file, as far as the file goes. */
  readAt?(file: OpenFile, bytes: Uint8Array, position: number): void;
}

/** What opening a voice needs too. */
export interface FileTools extends BlockTools {
  /** Undoes DEFLATE (RFC 1951). It gives no more than `length` bytes. */
  inflate(bytes: Uint8Array, length: number): Uint8Array;
}

/** The error for a file whose checksum is right but whose content makes no sense. */
export function malformed(what: string): SyntagmError {
  return new SyntagmError(`the voice file is malformed (${what}): build or download it again`);
}

/** The error for bytes that do not match their checksum. */
export function damaged(): SyntagmError {
  return new SyntagmError("the voice file is damaged (it does not match its checksum): build or download it again");
}

/** Puts a file's name before the message of any mistake that reading it finds. */
export function naming<T>(name: URL | string | undefined, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw name !== undefined && error instanceof SyntagmError ? new SyntagmError(`${name}: ${error.message}`) : error;
  }
}

/** A view for reading and writing numbers. */
export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Bytes as Latin-1. */
export function textOf(bytes: Uint8Array, from: number, to: number): string {
  return String.fromCharCode(...bytes.subarray(from, to));
}

/** The length of the whole file, if these are the first bytes of a voice. */
export function declaredLength(start: Uint8Array): number | undefined {
  if (start.length < CHECKSUM_AT || textOf(start, 0, MAGIC.length) !== MAGIC) return undefined;
  return viewOf(start).getUint32(LENGTH_AT, true);
}

/** The format version of a file that `checkPreamble` has accepted. */
export function formatVersionOf(start: Uint8Array): number {
  return viewOf(start).getUint32(VERSION_AT, true);
}

/** Checks the first bytes of a file of `size` bytes. Returns how much of it must be read before it can be opened. */
export function checkPreamble(start: Uint8Array, size: number): number {
  if (size === 0) throw new SyntagmError("the voice file is empty");
  if (!MAGIC.startsWith(textOf(start, 0, MAGIC.length)))
    throw new SyntagmError(`this is not a voice file${lookalike(textOf(start, 0, PREAMBLE_BYTES))}`);
  if (size < CHECKED_AT) throw new SyntagmError(`the voice file is cut off after ${size} bytes`);

  const version = formatVersionOf(start);
  if (version > VOICE_FORMAT_VERSION) {
    throw new SyntagmError(
      `the voice file has format version ${version}, and this Syntagm reads up to version ${VOICE_FORMAT_VERSION}: update Syntagm`,
    );
  }
  const length = declaredLength(start)!;
  if (size < length) throw new SyntagmError(`the voice file is cut off: it has ${size} of ${length} bytes`);
  if (version === 0 || size > length || size < PREAMBLE_BYTES) throw damaged();
  const indexLength = version === 1 ? length : viewOf(start).getUint32(INDEX_LENGTH_AT, true);
  if (indexLength > length || indexLength < PREAMBLE_BYTES) throw damaged();
  return indexLength;
}

/** Checks the index, which in version 1 is the whole file, against its checksum. */
export function checkIndex(index: Uint8Array, { crc32 }: FileTools): void {
  if (viewOf(index).getInt32(CHECKSUM_AT, true) !== (crc32(index.subarray(CHECKED_AT)) | 0)) throw damaged();
}

/** Names what people most often get in place of a voice. */
function lookalike(start: string): string {
  if (/^(?:\xef\xbb\xbf)?\s*<(?:!doctype|html|head|body|!--)/i.test(start)) return ": it is an HTML page";
  if (start.startsWith("version https://git-lfs")) return ": it is a Git LFS pointer";
  if (/^(?:RIFF|fLaC|OggS|ID3)/.test(start))
    return ": it is a recording, and `syntagm build-voice` makes a voice from recordings";
  return "";
}
