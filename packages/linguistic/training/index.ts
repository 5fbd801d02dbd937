export { scan } from "../src/scan.ts";
export { writeSections } from "../src/sections.ts";
export { splitSentences } from "../src/sentences.ts";
export { Perceptron, packClassifier } from "./perceptron.ts";
