/** How far units may be changed to fit the plan, in the order of `MODIFY_MODES`. */
export enum Modify {
  never,
  needed,
  always,
  /** What `needed` means for a sentence that was recorded whole. */
  whereEdited,
}

/** Whether units are changed only where they must be. */
export function isSparing(modify: Modify): bool {
  return modify === Modify.needed || modify === Modify.whereEdited;
}
