export { holdsVoice, readStart } from "./content.ts";
export { fileFault, isClosedPipe, isSystemError } from "./faults.ts";
export { isSameDestination, ProtectedInputs } from "./identity.ts";
export { checkWritable, isAbandonedPart, makeFolder, moveIntoPlace, partPathFor, replaceFile } from "./replace.ts";
