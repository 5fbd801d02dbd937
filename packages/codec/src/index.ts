export { canDecode, Decoder } from "./decoder.ts";
