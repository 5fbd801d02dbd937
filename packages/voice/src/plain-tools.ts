import { inflateSync } from "fflate/browser";
import type { FileTools } from "./container.ts";
import { plainCrc32 } from "./plain-crc32.ts";

/** The tools in JavaScript, for a platform that has none of its own. */
export const PLAIN_TOOLS: FileTools = {
  crc32: plainCrc32,
  inflate: (bytes, length) => inflateSync(bytes, { out: new Uint8Array(length) }),
};
