// The commands that speak, which the build makes into one script so that V8 can keep its compiled code.
import { addPlan } from "../commands/plan.ts";
import { addSay } from "../commands/say.ts";
import { runProgram } from "../program.ts";

/** Runs `say` or `plan`. */
export function run(): Promise<void> {
  return runProgram([addSay, addPlan]);
}
