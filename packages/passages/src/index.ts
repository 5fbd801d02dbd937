export * from "./passages.ts";
export * from "./places.ts";
export * from "./writer.ts";
