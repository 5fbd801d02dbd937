import { SyntagmError } from "@syntagm/utterance";
import type { DropKind, DroppedTake } from "./annotated-take.ts";

/** A fault that costs one take, and not the build. */
export class TakeFault extends SyntagmError {
  constructor(
    readonly kind: DropKind,
    message: string,
  ) {
    super(message);
  }
}

/** A take that an error stopped. An error that does not know its kind came from reading the file. */
export function droppedFor(id: string, error: SyntagmError): DroppedTake {
  return { id, kind: error instanceof TakeFault ? error.kind : "unreadable", reason: error.message };
}

/** The result of some work, or the fault in its input that stopped it. */
export function attempt<T>(work: () => T): T | SyntagmError {
  try {
    return work();
  } catch (error) {
    if (error instanceof SyntagmError) return error;
    throw error;
  }
}

/** The error for a corpus of which nothing is left, with the first reason. */
export function nothingUsable(folder: string, [first]: readonly DroppedTake[]): SyntagmError {
  return new SyntagmError(`${folder} has no usable recordings${first ? ` (${first.id}: ${first.reason})` : ""}`);
}
