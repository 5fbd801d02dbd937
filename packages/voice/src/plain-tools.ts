import CRC32 from "crc-32";
import { inflateSync } from "fflate/browser";
import type { FileTools } from "./container.ts";

/** The tools in JavaScript, for a platform that has none of its own. */
export const PLAIN_TOOLS: FileTools = {
  crc32: (bytes) => CRC32.buf(bytes),
  inflate: (bytes, length) => inflateSync(bytes, { out: new Uint8Array(length) }),
};
