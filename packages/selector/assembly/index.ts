export { indexUnits, setInventory } from "./candidates";
export { addLayer, predict } from "./network";
export { setPhones } from "./phones";
export { search } from "./viterbi";
