// The models that are not the default. Few pages ask for one, so the web worker fetches this file on demand.
export { generateByEm, generateByViterbi } from "../cart-hmm/generators.ts";
export { predictCartHmm } from "../cart-hmm/model.ts";
export { predictIntensity } from "../intensity/model.ts";
export { fromSteps } from "../steps.ts";
export { predictSuperpositional } from "../superpositional/model.ts";
export { predictTilt } from "../tilt/model.ts";
