import { addLexicons, loadLanguage } from "@syntagm/engine/internal";
import { type Language, pronounceLine } from "@syntagm/linguistic";
import { partOf } from "@syntagm/passages";
import { type Command, Option } from "commander";
import { type DocumentFlags, documentFlags, readWhole, warningsAboutDocument } from "../document-input.ts";
import { languageTagFlag, lexiconFlag } from "../flags.ts";
import { linesOf, takeText } from "../input.ts";
import { warningsAbout } from "../messages.ts";
import { checkOutput, writeLines } from "../output.ts";
import { unknownWords } from "../unknown-words.ts";

const FORMS = ["words", "phones", "stress"] as const;

interface PronounceFlags extends DocumentFlags {
  readonly language?: string;
  readonly lexicon?: readonly string[];
  readonly as: (typeof FORMS)[number];
  readonly unknown?: boolean;
}

/** Adds `syntagm pronounce`. */
export function addPronounce(program: Command): void {
  const command = takeText(program.command("pronounce").description("print how each line of a text is read"))
    .addOption(languageTagFlag("the language, by default a book's own or else English"))
    .addOption(new Option("--as <form>", "what to print").choices(FORMS).default("phones"))
    .addOption(
      new Option("--unknown", "list the words whose sound is guessed, as a lexicon to correct").conflicts("as"),
    )
    .addOption(lexiconFlag())
    .action(pronounce);
  for (const flag of documentFlags()) command.addOption(flag);
}

async function pronounce(words: readonly string[], flags: PronounceFlags): Promise<void> {
  checkOutput("-", [flags.file, ...(flags.lexicon ?? [])]);
  const load = async (tag = "en"): Promise<{ readonly language: Language }> =>
    (await addLexicons([{ language: await loadLanguage(tag) }], flags.lexicon ?? []))[0]!;
  const [text, { language }] = await readWhole(words, flags, load);
  if (flags.unknown) return writeLines(unknownWords(text, language));
  function* readings(): Generator<string> {
    if (typeof text === "string") {
      for (const [index, line] of linesOf(text).entries())
        yield pronounceLine(line, language, flags.as, { onWarning: warningsAbout(line, index + 1) });
    } else {
      const onWarning = warningsAboutDocument(text);
      for (const { start, end } of text.blocks)
        yield pronounceLine(partOf(text, start, end), language, flags.as, { onWarning });
    }
  }
  await writeLines(readings());
}
