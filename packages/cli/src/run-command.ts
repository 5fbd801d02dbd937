import { SyntagmError } from "@syntagm/engine";
import { isClosedPipe, isSystemError } from "@syntagm/files";
import { type Command, CommanderError } from "commander";
import { tell } from "./messages.ts";

/** Runs a command and returns its exit status. A user's mistake gets one line; only a fault of our own is thrown. */
export async function runCommand(program: Command, args: readonly string[]): Promise<number> {
  for (const command of [program, ...program.commands])
    command.exitOverride().configureOutput({ outputError: (message) => tell(message) });
  try {
    await program.parseAsync(args, { from: "user" });
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode;
    // The reader has all that it wants, as with `| head`.
    if (isClosedPipe(error)) return 0;
    if (!(error instanceof SyntagmError || isSystemError(error))) throw error;
    tell(`error: ${error.message}`);
    return 1;
  }
}
