// `npm run voice NAME`. See docs/reference/recipes.md.
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { tell } from "@syntagm/cli/messages";
import { runCommand } from "@syntagm/cli/run-command";
import { buildWithReport } from "@syntagm/cli/voice-building";
import { Argument, Command, Option } from "commander";
import { RECIPES } from "../recipes.ts";
import { prepareBuild, type RecipeFlags } from "./request.ts";

const voices = fileURLToPath(new URL("..", import.meta.url));
const data = resolve(voices, "..", process.env.SYNTAGM_DATA ?? "../shared/data");

/** npm starts scripts in the repository's root, but the user's paths count from where they typed. */
const typedPath = (path: string): string => resolve(process.env.INIT_CWD ?? ".", path);

// npm keeps the flags that come before `--` for itself, and passes them on in the environment.
const command = new Command("npm run voice --")
  .description("Build a voice from its recipe.")
  .addArgument(new Argument("<name>", "the voice").choices(RECIPES.map(({ name }) => name)))
  .addOption(new Option("--from <folder>", "the corpus, if you have it").argParser(typedPath).env("npm_config_from"))
  .addOption(new Option("--held-out", "leave out the recordings kept for scoring").env("npm_config_held_out"))
  .addOption(new Option("-o, --output <file>", "where the voice goes").argParser(typedPath).env("npm_config_output"))
  .action(async (name: string, flags: RecipeFlags) => {
    const recipe = RECIPES.find((each) => each.name === name)!;
    const { corpus, request } = await prepareBuild(recipe, flags, { voices, data });
    tell(`building ${name} from ${corpus}${flags.heldOut ? ", without its held-out recordings" : ""}`);
    await buildWithReport(corpus, request);
  });

process.exitCode = await runCommand(command, process.argv.slice(2));
