export { readExcerpt, setMarks, setPackets } from "./recordings";
export { dequantise, expandRows } from "./stored";
