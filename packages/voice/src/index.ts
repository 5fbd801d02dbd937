export {
  type BlockTools,
  checkPreamble,
  declaredLength,
  type FileTools,
  formatVersionOf,
  malformed,
  naming,
  PREAMBLE_BYTES,
  VOICE_FORMAT_VERSION,
} from "./container.ts";
export * from "./inventory.ts";
export { checkBlocks, openVoice, type VoiceFile } from "./open-voice.ts";
export { plainCrc32 } from "./plain-crc32.ts";
export { PLAIN_TOOLS } from "./plain-tools.ts";
export { readVoice } from "./read-voice.ts";
export { type Excerpt, RecordingReader } from "./recording-reader.ts";
export * from "./unit-context.ts";
export { blockOfUnit, blockStart, isSound } from "./version-2/blocks.ts";
export { deflatedHeaderOf } from "./version-2/index-layout.ts";
export { writeVoice } from "./version-2/write.ts";
export * from "./voice.ts";
