export { setPoints } from "./phrase";
