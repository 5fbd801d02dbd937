import { loadLanguage } from "@syntagm/engine/internal";
import type { Command } from "commander";
import { languageFlag, numberFlag } from "../flags.ts";
import { readInput, type TextFlags, takeText } from "../input.ts";
import { tell } from "../messages.ts";
import { writeLines } from "../output.ts";

/** From a sentence or two to a hundred hours. */
const MINUTES = [0.1, 6000] as const;

interface ScriptFlags extends TextFlags {
  readonly language: string;
  readonly minutes: number;
}

/** Adds `syntagm script`. */
export function addScript(program: Command): void {
  takeText(program.command("script").description("choose the sentences of a text that are most worth recording"))
    .addOption(languageFlag())
    .addOption(numberFlag("--minutes <minutes>", "how long the script should take to read", MINUTES).default(60))
    .action(script);
}

async function script(words: readonly string[], flags: ScriptFlags): Promise<void> {
  const text = await readInput(words, { ...flags, codePages: (await loadLanguage(flags.language)).codePages });
  const { recordingScript } = await import("@syntagm/builder");

  await writeLines(await recordingScript(text, { language: flags.language, minutes: flags.minutes, onSummary: tell }));
}
