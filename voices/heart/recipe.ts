import { SyntagmError } from "@syntagm/utterance";
import type { Recipe } from "../runner/recipe.ts";

/** The default voice. Its corpus takes long to make, so that is a command of its own. */
export const heart: Recipe = {
  name: "heart",
  // With English's data it comes to just under 15 MB. The teacher talks fast, and its longer units are the clearer ones.
  options: { language: "en", sampleRate: 24000, maxSize: 13_100_000, pace: 0.9, reflections: true },
  transcriptsFile: "metadata.csv",
  pruningFile: "pruning.txt",
  async fetch() {
    throw new SyntagmError("heart has no corpus yet: run `npm run corpus`, or give a folder with --from");
  },
  licenceFiles: [],
};
