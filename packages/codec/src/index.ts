export { canDecode, startDecoder } from "./decoder.ts";
