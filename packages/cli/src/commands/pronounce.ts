import { addLexicons, loadLanguage } from "@syntagm/engine/internal";
import { pronounceLine } from "@syntagm/linguistic";
import { type Command, Option } from "commander";
import { languageTagFlag, lexiconFlag } from "../flags.ts";
import { linesOf, readInput, type TextFlags, takeText } from "../input.ts";
import { warningsAbout } from "../messages.ts";
import { writeLines } from "../output.ts";

const FORMS = ["words", "phones", "stress"] as const;

interface PronounceFlags extends TextFlags {
  readonly language: string;
  readonly lexicon?: readonly string[];
  readonly as: (typeof FORMS)[number];
}

/** Adds `syntagm pronounce`. */
export function addPronounce(program: Command): void {
  takeText(program.command("pronounce").description("print how each line of a text is read"))
    .addOption(languageTagFlag("the language").default("en"))
    .addOption(new Option("--as <form>", "what to print").choices(FORMS).default("phones"))
    .addOption(lexiconFlag())
    .action(pronounce);
}

async function pronounce(words: readonly string[], flags: PronounceFlags): Promise<void> {
  const loaded = await loadLanguage(flags.language);
  const [speaker] = await addLexicons([{ language: loaded }], flags.lexicon ?? []);
  const { language } = speaker!;
  const text = await readInput(words, { ...flags, codePages: language.codePages });
  function* readings(): Generator<string> {
    for (const [index, line] of linesOf(text).entries())
      yield pronounceLine(line, language, flags.as, { onWarning: warningsAbout(line, index + 1) });
  }
  await writeLines(readings());
}
