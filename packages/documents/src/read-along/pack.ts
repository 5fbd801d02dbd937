// Writes the ZIP archive of a book, as a stream.
import {
  BlobReader,
  TextReader,
  Uint8ArrayReader,
  Uint8ArrayWriter,
  ZipWriter,
} from "@zip.js/zip.js/lib/zip-core-native.js";
import type { Archive } from "../epub/archive.ts";

/** Reading systems know a book by these bytes at a fixed place, so the first entry is stored bare. */
const MIMETYPE = { level: 0, extendedTimestamp: false, dataDescriptor: false };

/** Copies an archive with changes: a file's new text, a recording, or undefined for a file that goes. */
export async function pack(
  archive: Archive,
  changes: ReadonlyMap<string, string | Blob | undefined>,
  output: WritableStream<Uint8Array>,
): Promise<void> {
  const zip = new ZipWriter(output, { useWebWorkers: false });
  await zip.add("mimetype", new TextReader("application/epub+zip"), MIMETYPE);
  const changed = new Set([archive.entry("mimetype"), ...Array.from(changes.keys(), (path) => archive.entry(path))]);
  for (const path of archive.paths) {
    const entry = archive.entry(path)!;
    if (changed.has(entry)) continue;
    // Pictures and fonts are copied as they are packed.
    const { compressionMethod, uncompressedSize, signature, lastModDate } = entry;
    const packed = await entry.getData(new Uint8ArrayWriter(), { passThrough: true });
    const options = { passThrough: true, compressionMethod, uncompressedSize, lastModDate };
    await zip.add(path, new Uint8ArrayReader(packed), { ...options, ...(signature !== undefined && { signature }) });
  }
  for (const [path, content] of changes) {
    // Each text is written in UTF-8, whatever it was in.
    if (typeof content === "string")
      await zip.add(path, new TextReader(content.replace(/^(<\?xml[^>]*encoding=["'])(?!utf-8)[\w-]+/i, "$1UTF-8")));
    else if (content) await zip.add(path, new BlobReader(content), { level: 0 });
  }
  await zip.close();
}
