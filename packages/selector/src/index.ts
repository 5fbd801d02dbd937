export * from "./constants.ts";
export { ACTIVE_INPUTS, inputsOfPhone, networkInputs } from "./network/inputs.ts";
export { PhoneTable } from "./phone-table.ts";
export { Selector, type Targets, type UnitRange } from "./selector.ts";
export { GENERAL_WEIGHTS } from "./weights.ts";
