export { decodePackets } from "./decode";
export { dct } from "./transform";
