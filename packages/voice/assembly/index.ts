export { readExcerpts, setMarks, setPackets } from "./recordings";
export { dequantise, expandRows } from "./stored";
