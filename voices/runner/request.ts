import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { VoiceRequest } from "@syntagm/cli/voice-building";
import { SyntagmError } from "@syntagm/utterance";
import type { Recipe } from "./recipe.ts";

/** The corpus's terms ask that changes be marked. */
const CHANGES = "Syntagm has cut these recordings into units, changed their levels and compressed them.";

/** What the user asks of a recipe. */
export interface RecipeFlags {
  readonly from?: string | undefined;
  readonly output?: string | undefined;
  readonly heldOut?: boolean | undefined;
}

/** Where a recipe looks for things. */
export interface Folders {
  /** The one that holds a folder for each recipe. */
  readonly voices: string;
  /** The one that holds public data, which need not exist. */
  readonly data: string;
}

/** Finds or fetches a recipe's corpus, and says what to ask of the builder. */
export async function prepareBuild(
  recipe: Recipe,
  flags: RecipeFlags,
  folders: Folders,
): Promise<{ corpus: string; request: VoiceRequest }> {
  const { name, isHeldOut } = recipe;
  if (flags.heldOut && !isHeldOut) throw new SyntagmError(`the ${name} voice has no held-out recordings`);
  const home = join(folders.voices, name);
  const corpus = flags.from ?? (await findCorpus(recipe, join(home, "corpus"), folders.data));
  const terms = recipe.licenceFiles.map((file) => join(corpus, file)).filter((path) => existsSync(path));
  const texts = terms.length > 0 ? [CHANGES, ...terms.map(readText)] : [readText(join(home, "LICENSE"))];
  return {
    corpus,
    request: {
      ...recipe.options,
      ...(recipe.pruningFile && { pruningText: readText(join(corpus, recipe.pruningFile)) }),
      ...(recipe.transcriptsFile && { transcripts: join(corpus, recipe.transcriptsFile) }),
      name,
      licence: texts.join("\n\n"),
      output: flags.output ?? join(home, `${name}.voice`),
      cache: join(home, ".cache", "build"),
      include: (id) => !(flags.heldOut && isHeldOut?.(id)),
    },
  };
}

function readText(path: string): string {
  return readFileSync(path, "utf8").trim();
}

async function findCorpus(recipe: Recipe, own: string, data: string): Promise<string> {
  const shared = recipe.dataFolder && resolve(data, recipe.dataFolder);
  if (shared && existsSync(shared)) return shared;
  if (!existsSync(own)) await recipe.fetch(own);
  return own;
}
