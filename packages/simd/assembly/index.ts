export { allocate, keep, release } from "./memory";
