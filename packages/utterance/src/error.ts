/** A fault in what the user handed over: text, an option, a file. Its message is one line that names the cause. */
export class SyntagmError extends Error {
  override readonly name = "SyntagmError";
  /** Where the fault is in the text, if it has a place, as one in SSML does. `end` is exclusive. */
  declare start?: number;
  declare end?: number;

  /** The web entry and its worker are built apart, each with a copy of this class, and they must count as one. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass keeps the ordinary test.
    if (this !== SyntagmError) return super[Symbol.hasInstance](value);
    return value instanceof Error && value.name === "SyntagmError";
  }
}

/** Something that was read through but deserves the user's attention. Offsets point into the source text. */
export interface Warning {
  readonly message: string;
  readonly start: number;
  readonly end: number;
}
