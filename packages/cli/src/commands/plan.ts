import { Synthesizer } from "@syntagm/engine";
import { speechOptionsIn, voiceSetOf } from "@syntagm/engine/internal";
import { type Command, Option } from "commander";
import {
  type DocumentFlags,
  documentFlags,
  readWhole,
  warningsAboutDocument,
  withSsmlByName,
} from "../document-input.ts";
import { filesOf, loadOptions, type SpeechFlags, speechFlags } from "../flags.ts";
import { linesOf, takeText } from "../input.ts";
import { warningsAbout } from "../messages.ts";
import { checkOutput, writeLines } from "../output.ts";

interface PlanFlags extends SpeechFlags, DocumentFlags {
  readonly output?: string;
  readonly format: "json" | "annotation";
}

/** Adds `syntagm plan`. */
export function addPlan(program: Command): void {
  const command = takeText(program.command("plan").description("print a text's phones, lengths and pitch as JSON"))
    .option("-o, --output <file>", "write to a file in place of stdout")
    .option("--each-line", "plan each line by itself, as one line of JSON")
    .addOption(
      new Option("--format <name>", "JSON, or a line for each allophone with its pitch periods")
        .choices(["json", "annotation"])
        .default("json"),
    )
    .action(plan);
  for (const flag of [...documentFlags(), ...speechFlags()]) command.addOption(flag);
}

async function plan(words: readonly string[], given: PlanFlags): Promise<void> {
  const flags = withSsmlByName(given);
  const { output = "-", eachLine } = flags;
  checkOutput(output, [flags.file, ...filesOf(flags)]);
  const [text, { tts }] = await readWhole(words, flags, async (language) => {
    const tts = await Synthesizer.load({ ...loadOptions(flags), language });
    return { tts, language: voiceSetOf(tts).get(undefined)!.language };
  });
  function* plans(): Generator<string> {
    for (const [index, part] of (eachLine && typeof text === "string" ? linesOf(text) : [text]).entries()) {
      const onWarning = typeof part === "string" ? warningsAbout(part, index + 1) : warningsAboutDocument(part);
      const planned = tts.plan(part, { ...speechOptionsIn(flags), onWarning });
      if (flags.format === "json") yield JSON.stringify(planned, undefined, eachLine ? 0 : 2);
      // With --each-line, the annotation's own last line break makes the blank line that ends each part.
      else yield eachLine ? tts.toAnnotation(planned) : tts.toAnnotation(planned).trimEnd();
    }
  }
  await writeLines(plans(), output);
}
