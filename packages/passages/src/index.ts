export { DialogueMarker } from "./dialogue.ts";
export * from "./passages.ts";
export * from "./pieces.ts";
export * from "./places.ts";
export { PlainReader } from "./plain/reader.ts";
export { THOUGHT } from "./plain/thinking.ts";
export * from "./writer.ts";
