export { readBlock, readMarks } from "./blocks";
export { readExcerpts, setMarks, setPackets } from "./recordings";
export { expandRows, findHalves, rises, turnColumns } from "./stored";
