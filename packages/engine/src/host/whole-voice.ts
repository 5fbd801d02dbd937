import { checkBlocks, declaredLength, type FileTools, type OpenVoice, openVoice, PREAMBLE_BYTES } from "@syntagm/voice";
import type { ByteListener } from "./download.ts";
import type { TransferOptions } from "./transfer.ts";

/** Opens a voice that is all in memory, and checks all of it. */
export function openWholeVoice(bytes: Uint8Array, name: string | undefined, tools: FileTools): OpenVoice {
  const voice = openVoice({ bytes, name }, tools);
  checkBlocks(voice, tools);
  return voice;
}

/** The total comes from the voice's own header: a server that compresses gives another length, or none. */
export function progressListener({ onProgress }: TransferOptions): ByteListener {
  const start: number[] = [];
  let loaded = 0;
  return (part) => {
    start.push(...part.subarray(0, PREAMBLE_BYTES - start.length));
    loaded += part.length;
    const total = declaredLength(Uint8Array.from(start));
    if (total !== undefined) onProgress?.({ loaded: Math.min(loaded, total), total });
  };
}
