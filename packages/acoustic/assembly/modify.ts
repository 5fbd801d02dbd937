/** How far units may be changed to fit the plan, in the order of `MODIFY_MODES`. */
export enum Modify {
  never,
  needed,
  always,
}
