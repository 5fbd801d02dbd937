export * from "./constants.ts";
export { type NetworkInputs, networkInputs } from "./network/inputs.ts";
export { PhoneTable } from "./phone-table.ts";
export { type Searchable, Selector, type Targets, type UnitRange } from "./selector.ts";
export { GENERAL_WEIGHTS } from "./weights.ts";
