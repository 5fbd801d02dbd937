import { SyntagmError } from "@syntagm/utterance";

/**
 * A language's data file is little-endian 32-bit words (magic, version, checksum of the rest, section count, each
 * section's length) and then the sections' bytes.
 */
const MAGIC = 0x474c5953; // "SYLG"
const WORD_BYTES = 4;
const CHECKED_FROM = 3 * WORD_BYTES;
const LENGTHS_FROM = 4 * WORD_BYTES;

/** A view for reading numbers from bytes at any alignment. */
export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** The sections of a language's data file, as views into it. */
export function readSections(data: Uint8Array, version: number): Uint8Array[] {
  const view = viewOf(data);
  if (data.length < LENGTHS_FROM || view.getUint32(0, true) !== MAGIC) {
    throw new SyntagmError("this is not a Syntagm language data file");
  }
  const found = view.getUint32(WORD_BYTES, true);
  if (found !== version) {
    throw new SyntagmError(`the language data has format ${found}, but this Syntagm reads format ${version}`);
  }
  if (view.getUint32(2 * WORD_BYTES, true) !== checksum(data)) {
    throw new SyntagmError("the language data is damaged or cut short: install Syntagm again");
  }
  const count = view.getUint32(CHECKED_FROM, true);
  let end = LENGTHS_FROM + count * WORD_BYTES;
  return Array.from({ length: count }, (_, index) => {
    const start = end;
    end += view.getUint32(LENGTHS_FROM + index * WORD_BYTES, true);
    return data.subarray(start, end);
  });
}

/** Packs sections into a language's data file. */
export function writeSections(sections: readonly Uint8Array[], version: number): Uint8Array {
  const header = [MAGIC, version, 0, sections.length, ...sections.map((section) => section.length)];
  let end = header.length * WORD_BYTES;
  const data = new Uint8Array(sections.reduce((sum, section) => sum + section.length, end));
  const view = viewOf(data);
  for (const [index, word] of header.entries()) view.setUint32(index * WORD_BYTES, word, true);
  for (const section of sections) {
    data.set(section, end);
    end += section.length;
  }
  view.setUint32(2 * WORD_BYTES, checksum(data), true);
  return data;
}

/** A multiplicative hash, four bytes a step so that loading stays within a millisecond or two. */
function checksum(data: Uint8Array): number {
  const end = data.length - (data.length % WORD_BYTES);
  let sum = hashWords(viewOf(data), CHECKED_FROM, end, data.length);
  for (const byte of data.subarray(end)) sum = (Math.imul(sum, 31) + byte) | 0;
  return sum >>> 0;
}

/** Alone in a function, the loop takes a third of the time on its only run. */
function hashWords(view: DataView, from: number, end: number, sum: number): number {
  for (let at = from; at < end; at += WORD_BYTES) sum = (Math.imul(sum, 31) + view.getInt32(at, true)) | 0;
  return sum;
}
