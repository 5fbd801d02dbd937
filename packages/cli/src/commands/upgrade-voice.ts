import { fileURLToPath } from "node:url";
import type { Command } from "commander";
import { checkOutput, writeOutput } from "../output.ts";

/** Adds `syntagm upgrade-voice`. */
export function addUpgradeVoice(program: Command): void {
  program
    .command("upgrade-voice")
    .description("rewrite a voice in the newest format, which loads faster and sounds the same")
    .argument("<voice>", "a .voice file")
    .requiredOption("-o, --output <file>", "the new .voice file")
    .action(upgradeVoice);
}

async function upgradeVoice(source: string, { output }: { readonly output: string }): Promise<void> {
  const { locateVoice, readBytes } = await import("@syntagm/engine/internal");
  const { naming, readVoice, writeVoice } = await import("@syntagm/voice");
  const found = locateVoice(source);
  checkOutput(output, [found instanceof URL ? fileURLToPath(found) : found], "voice");
  const old = await readBytes(source, undefined);
  const bytes = writeVoice(naming(source, () => readVoice(old)));
  await writeOutput(output, (sink) => sink.write(bytes));
}
