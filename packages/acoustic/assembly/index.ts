export { render } from "./sentence";
