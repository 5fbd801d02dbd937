export { decodeRuns } from "./decode";
export { dct } from "./transform";
