import { SyntagmError } from "@syntagm/utterance";
import type { Recipe } from "../runner/recipe.ts";

/** The French voice that comes with Syntagm. Its corpus takes long to make, so that is a command of its own. */
export const siwis: Recipe = {
  name: "siwis",
  // The pace is heart's, since longer units are the clearer ones.
  options: { language: "fr", sampleRate: 24000, maxSize: 8_000_000, pace: 0.9, reflections: true },
  transcriptsFile: "metadata.csv",
  pruningFile: "pruning.txt",
  async fetch() {
    throw new SyntagmError("siwis has no corpus yet: run `npm run corpus siwis`, or give a folder with --from");
  },
  licenceFiles: [],
};
