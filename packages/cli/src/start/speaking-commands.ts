// The commands that speak, which the build makes into one script so that V8 can keep its compiled code.
import { addPlan } from "../commands/plan.ts";
import { addSay } from "../commands/say.ts";
import { runProgram } from "../program.ts";
import { tuneV8Later } from "./v8-settings.ts";

/** Runs `say` or `plan`. It calls `onCompiled` when most of the code has run. */
export async function run(onCompiled?: () => void): Promise<void> {
  tuneV8Later(onCompiled);
  await runProgram([addSay, addPlan]);
  if (!process.exitCode) onCompiled?.();
}
