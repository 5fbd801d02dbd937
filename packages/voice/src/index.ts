export {
  type BlockTools,
  checkPreamble,
  declaredLength,
  type FileTools,
  formatVersionOf,
  malformed,
  naming,
  PREAMBLE_BYTES,
} from "./container.ts";
export { type BlockFile, blockOfUnit, blockStart, isSound } from "./indexed/blocks.ts";
export { inflatingFirst } from "./indexed/index-layout.ts";
export { writeVoice } from "./indexed/write.ts";
export * from "./inventory.ts";
export { checkBlocks, openVoice } from "./open-voice.ts";
export { plainCrc32 } from "./plain-crc32.ts";
export { PLAIN_TOOLS } from "./plain-tools.ts";
export { readVoice } from "./read-voice.ts";
export { type Excerpt, RecordingReader } from "./recording-reader.ts";
export * from "./unit-context.ts";
export * from "./voice.ts";
