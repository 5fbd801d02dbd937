export { hungarian } from "./hungarian.ts";
