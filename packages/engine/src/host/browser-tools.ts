// A browser has no CRC-32, and inflates only asynchronously.
import { type BlockTools, type FileTools, inflatingFirst, plainCrc32 } from "@syntagm/voice";

export const fileTools: BlockTools = { crc32: plainCrc32 };

/** Undoes DEFLATE, or gives nothing if the bytes are damaged. */
export async function inflate(bytes: Uint8Array): Promise<Uint8Array<ArrayBuffer> | undefined> {
  const stream = new Response(bytes.slice()).body!.pipeThrough(new DecompressionStream("deflate-raw"));
  return new Response(stream).arrayBuffer().then(
    (inflated) => new Uint8Array(inflated),
    () => undefined,
  );
}

/** The tools that open the voice which these bytes start. */
export const toolsFor = (start: Uint8Array): Promise<FileTools> => inflatingFirst(start, fileTools, inflate);
