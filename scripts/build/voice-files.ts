import { existsSync } from "node:fs";
import { join } from "node:path";
import { BUILT_IN_VOICES } from "../../packages/engine/src/load/built-in-voices.ts";
import { ROOT } from "./entries.ts";

/** A built-in voice. */
export interface PackagedVoice {
  readonly name: string;
  readonly language: string;
  /** The path from the root. */
  readonly file: string;
}

/** The built-in voices whose files are there. */
export function packagedVoices(): PackagedVoice[] {
  return Object.entries(BUILT_IN_VOICES)
    .map(([name, { language }]) => ({ name, language, file: `voices/${name}/${name}.voice` }))
    .filter(({ file }) => existsSync(join(ROOT, file)));
}
