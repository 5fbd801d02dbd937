export { type DateFields, dateOrder, readDate } from "./dates.ts";
