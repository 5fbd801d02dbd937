import type { Compass } from "./values.ts";

/** What SSML needs to know of a loaded voice. */
export interface Role {
  /** The ISO 639-1 code. */
  readonly language: string;
  readonly compass: Compass;
}

/** The loaded voices by name. The main one is under `undefined`, and may have names too. */
export type Roles = ReadonlyMap<string | undefined, Role>;
