export { holdsVoice, readStart } from "./content.ts";
export { isSameDestination, ProtectedInputs } from "./identity.ts";
