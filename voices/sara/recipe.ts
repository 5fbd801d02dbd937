import { SyntagmError } from "@syntagm/utterance";
import type { Recipe } from "../runner/recipe.ts";

/** The Ukrainian voice that comes with Syntagm. Its corpus takes long to make, so that is a command of its own. */
export const sara: Recipe = {
  name: "sara",
  // The pace is heart's, since longer units are the clearer ones.
  options: { language: "uk", sampleRate: 24000, maxSize: 8_000_000, pace: 0.9, reflections: true },
  transcriptsFile: "metadata.csv",
  pruningFile: "pruning.txt",
  async fetch() {
    throw new SyntagmError("sara has no corpus yet: run `npm run corpus sara`, or give a folder with --from");
  },
  licenceFiles: [],
};
