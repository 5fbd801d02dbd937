export { count, describe, type Feature, kind, VALUES } from "./features.ts";
export { ForestIndex } from "./forest-index.ts";
export { addForest, type Forest, leafOf, type Tree } from "./tree.ts";
