import { once } from "node:events";
import { SyntagmError } from "@syntagm/engine";
import { loadLanguage } from "@syntagm/engine/internal";
import type { Command } from "commander";
import { type DocumentFlags, documentFlags, readWhole } from "../document-input.ts";
import { languageFlag, numberFlag } from "../flags.ts";
import { stdin, takeText } from "../input.ts";
import { tell } from "../messages.ts";
import { writeLines } from "../output.ts";

/** From a sentence or two to a hundred hours. */
const MINUTES = [0.1, 6000] as const;

interface ScriptFlags extends DocumentFlags {
  readonly language: string;
  readonly minutes: number;
}

/** Adds `syntagm script`. */
export function addScript(program: Command): void {
  const description = "print sentences to record: the language's own script, or the best of a text";
  const command = takeText(program.command("script").description(description))
    .addOption(languageFlag())
    .addOption(numberFlag("--minutes <minutes>", "how long the script should take to read", MINUTES).default(60))
    .action(script);
  for (const flag of documentFlags()) command.addOption(flag);
}

/** Whether stdin is a terminal, or ends with nothing in it. */
async function isNothingPiped(): Promise<boolean> {
  if (stdin().isTTY) return true;
  await once(stdin(), "readable");
  return stdin().readableLength === 0;
}

async function printBuiltIn({ language, minutes }: ScriptFlags): Promise<void> {
  const { builtInScript } = await import("@syntagm/builder/script");
  const lines = await builtInScript(language, minutes);
  if (lines.length === 0) throw new SyntagmError(`language "${language}" has no built-in script: give a text with -f`);
  tell("no text was given, so this is the built-in script");
  await writeLines(lines);
}

async function script(words: readonly string[], flags: ScriptFlags): Promise<void> {
  if (words.length === 0 && flags.file === undefined && (await isNothingPiped())) return printBuiltIn(flags);
  const [text] = await readWhole(words, flags, async () => ({ language: await loadLanguage(flags.language) }));
  const { recordingScript } = await import("@syntagm/builder");

  await writeLines(await recordingScript(text, { language: flags.language, minutes: flags.minutes, onSummary: tell }));
}
