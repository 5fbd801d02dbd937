// The public entry `syntagm/hu`.
export { hungarian } from "./hungarian.ts";
