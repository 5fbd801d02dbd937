import { SyntagmError } from "@syntagm/utterance";
import type { Recipe } from "../runner/recipe.ts";

/** The recipe of a voice whose corpus the teacher reads. That takes long, so it is a command of its own. */
export function taughtRecipe(name: string, options: Recipe["options"]): Recipe {
  return {
    name,
    options: { sampleRate: 24000, reflections: true, ...options },
    transcriptsFile: "metadata.csv",
    pruningFile: "pruning.txt",
    async fetch() {
      throw new SyntagmError(`${name} has no corpus yet: run \`npm run corpus ${name}\`, or give a folder with --from`);
    },
    licenceFiles: [],
  };
}
