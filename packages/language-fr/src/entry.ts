// The public entry `syntagm/fr`.
export { french } from "./french.ts";
