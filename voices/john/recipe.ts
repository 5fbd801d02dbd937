import { SyntagmError } from "@syntagm/utterance";
import type { Recipe } from "../runner/recipe.ts";

/** The voice of a man. Its corpus takes long to make, so that is a command of its own. */
export const john: Recipe = {
  name: "john",
  // With English's data it comes to just under 15 MB.
  options: { language: "en", sampleRate: 24000, maxSize: 13_100_000, reflections: true },
  transcriptsFile: "metadata.csv",
  pruningFile: "pruning.txt",
  async fetch() {
    throw new SyntagmError("john has no corpus yet: run `npm run corpus john`, or give a folder with --from");
  },
  licenceFiles: [],
};
