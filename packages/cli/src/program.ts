import { Command } from "commander";
import { version } from "../../../package.json";
import { releaseStdin } from "./input.ts";
import { runCommand } from "./run-command.ts";

const EXAMPLES = `
Examples:
  syntagm say "Hello, how are you today?"
  syntagm say -f chapter.txt --rate 1.2 -o chapter.mp3
  syntagm serve --port 8880
  syntagm studio
  syntagm build-voice recordings --language en -o me.voice`;

/** Runs `syntagm` with these commands, on the arguments of the process. */
export async function runProgram(commands: readonly ((program: Command) => void)[]): Promise<void> {
  const program = new Command("syntagm")
    .description("Turn text into speech, and recordings into voices.")
    .version(version)
    .addHelpText("after", EXAMPLES);
  for (const add of commands) add(program);

  process.exitCode = await runCommand(program, process.argv.slice(2));
  releaseStdin();
}
