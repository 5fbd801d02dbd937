import { extname, resolve } from "node:path";
import { type Plan, type SpeechChunk, SyntagmError } from "@syntagm/engine";
import { checkPlan, loadVoiceSet, streamSpeech } from "@syntagm/engine/internal";
import { type Command, Option } from "commander";
import { filesOf, listFlag, loadOptions, planFlags, type SpeechFlags, speechFlags } from "../flags.ts";
import { inputName, openInput, readTextFile, type TextFlags, takeText } from "../input.ts";
import { checkOutput, isStdout } from "../output.ts";
import { withProgress } from "../progress.ts";
import { type Delivery, deliver, sayLines, sayText } from "../speaking.ts";
import { timingsExtension } from "../timings-output.ts";

/** A text of fewer characters is spoken in about a second, and needs no report of progress. */
const LONG_TEXT = 5000;

const OTHER_AUDIO_FORMATS = [".mp3", ".ogg", ".opus", ".flac", ".m4a", ".aac", ".aiff", ".webm"];

interface SayFlags extends SpeechFlags, TextFlags, Delivery {
  readonly eachLine?: boolean;
  readonly plan?: string;
}

/** Adds `syntagm say`. */
export function addSay(program: Command): void {
  const command = takeText(program.command("say").description("speak a text into a WAV file"))
    .requiredOption("-o, --output <file>", "the WAV file to write (- for stdout)")
    .addOption(listFlag("--timings <file>", "also write timings, as .json, .vtt, .srt or .TextGrid"))
    .option("--each-line", "speak each line by itself; -o is a folder for 0001.wav, 0002.wav, …")
    .addOption(
      new Option("--plan <file>", "speak a stored plan in place of a text (- for stdin)").conflicts([
        "file",
        "eachLine",
        ...planFlags().map((flag) => flag.attributeName()),
      ]),
    )
    .action(say);
  for (const flag of speechFlags()) command.addOption(flag);
}

async function say(words: readonly string[], flags: SayFlags): Promise<void> {
  checkDestinations(flags);
  if (flags.plan !== undefined) {
    if (words.length > 0) throw new SyntagmError("give either a text or --plan, not both");
    return sayPlan(flags.plan, flags);
  }
  const voiceSet = await loadVoiceSet(loadOptions(flags));
  const input = await openInput(words, { ...flags, language: voiceSet.get(undefined)!.language.code });
  const speak = flags.eachLine ? sayLines : sayText;
  const { length: total = 0 } = input;
  if (total < LONG_TEXT) return speak(voiceSet, input, flags, () => {});
  await withProgress(async (report) => {
    const advance = (done: number): void => report({ stage: "speaking", done: Math.min(done, total), total });
    await speak(voiceSet, input, flags, advance);
    advance(total);
  });
}

function checkDestinations(flags: SayFlags): void {
  const { output, eachLine, file, plan, timings = [] } = flags;
  for (const path of timings) timingsExtension(path);
  if (eachLine) {
    if (isStdout(output)) throw new SyntagmError("--each-line writes a file for each line, so -o must be a folder");
    const named = timings.find((kind) => kind.lastIndexOf(".") > 0);
    if (named)
      throw new SyntagmError(
        `--each-line names each file itself, so give only the kind: --timings ${timingsExtension(named)}`,
      );
    return;
  }
  if (OTHER_AUDIO_FORMATS.includes(extname(output).toLowerCase()))
    throw new SyntagmError(`cannot write ${output}: Syntagm writes only WAV, so end the name with .wav`);
  for (const path of timings) {
    if (!extname(path))
      throw new SyntagmError(`--timings needs the name of a file, such as speech.${timingsExtension(path)}`);
    if (resolve(path) === resolve(output))
      throw new SyntagmError(`${path} cannot hold both the speech and its timings`);
  }
  for (const path of [output, ...timings]) checkOutput(path, [file, plan, ...filesOf(flags)]);
}

async function sayPlan(path: string, flags: SayFlags): Promise<void> {
  const json = await readTextFile(path, flags);
  let plan: Plan;
  try {
    plan = JSON.parse(json);
  } catch (error) {
    throw new SyntagmError(`${inputName(path)} is not a plan from \`syntagm plan\`: ${(error as Error).message}`);
  }
  const voiceSet = await loadVoiceSet(loadOptions(flags));
  checkPlan(plan, voiceSet);
  async function* chunks(): AsyncGenerator<SpeechChunk> {
    for await (const [, chunk] of streamSpeech([{ sentences: plan.sentences }], voiceSet, flags)) yield chunk;
  }
  await deliver(chunks(), flags);
}
