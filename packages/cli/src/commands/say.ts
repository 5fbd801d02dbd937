import { extname } from "node:path";
import { type AudioFormat, BITRATE_RANGE, FORMAT_NAMES } from "@syntagm/encoders/formats";
import { type SpeechChunk, SyntagmError } from "@syntagm/engine";
import { loadVoiceSet, streamSpeech } from "@syntagm/engine/internal";
import { isSameDestination } from "@syntagm/files";
import { type Command, Option } from "commander";
import { formatOf } from "../audio-output.ts";
import {
  type DocumentFlags,
  documentFormatOf,
  inputFormatFlag,
  openDocument,
  withSsmlByName,
} from "../document-input.ts";
import { filesOf, listFlag, loadOptions, planFlags, type SpeechFlags, speechFlags, wholeNumberFlag } from "../flags.ts";
import { openInput, piecesOfFile, takeText } from "../input.ts";
import { checkOutput, isStdout, protectInputs } from "../output.ts";
import { readPlan } from "../plan-input.ts";
import { withProgress } from "../progress.ts";
import { isBookFolder, sayChapters, sayDocument } from "../say-document.ts";
import { type Advance, type Delivery, deliver, sayLines, sayText } from "../speaking.ts";
import { timingsExtension } from "../timings-output.ts";

/** A text of fewer characters is spoken in about a second, and needs no report of progress. */
const LONG_TEXT = 5000;

interface SayFlags extends SpeechFlags, DocumentFlags, Omit<Delivery, "format"> {
  readonly format?: AudioFormat;
  readonly plan?: string;
}

/** Adds `syntagm say`. */
export function addSay(program: Command): void {
  const command = takeText(program.command("say").description("speak a text aloud, or into an audio file"))
    .addOption(inputFormatFlag())
    .option("--keep-times", "speak each subtitle at its time, and faster where it would overrun")
    .option(
      "-o, --output <file>",
      "the file to write (- for stdout), or a book's folder; without it the speech is played",
    )
    .addOption(new Option("--format <name>", "the format, where -o has no extension to tell it").choices(FORMAT_NAMES))
    .addOption(wholeNumberFlag("--bitrate <bits>", "bits a second of MP3 or Opus, such as 32k", BITRATE_RANGE))
    .addOption(listFlag("--timings <file>", "also write timings, as .json, .vtt, .srt or .TextGrid"))
    .option("--each-line", "speak each line by itself; -o is a folder for 0001.wav, 0002.wav, …")
    .addOption(
      new Option("--plan <file>", "speak a stored plan in place of a text (- for stdin)").conflicts([
        "file",
        "eachLine",
        "inputFormat",
        "keepTimes",
        ...planFlags().map((flag) => flag.attributeName()),
      ]),
    )
    .action(say);
  for (const flag of speechFlags()) command.addOption(flag);
}

async function say(words: readonly string[], given: SayFlags): Promise<void> {
  const inputFormat = documentFormatOf(given);
  const toFolder = given.eachLine || (inputFormat === "epub" && isBookFolder(given.output));
  const flags = { ...withSsmlByName(given), ...destinationOf(given, toFolder) };
  checkDestinations(flags, toFolder);
  if (flags.plan !== undefined) {
    if (words.length > 0) throw new SyntagmError("give either a text or --plan, not both");
    return sayPlan(flags.plan, flags);
  }
  const voiceSet = await loadVoiceSet(loadOptions(flags));
  const reading = { ...flags, codePages: voiceSet.get(undefined)!.language.codePages };
  const isLong = (length: number): boolean => length >= LONG_TEXT && flags.output !== undefined;
  if (inputFormat) {
    const document = await openDocument(words, inputFormat, reading);
    const speak = (advance: Advance) => (toFolder ? sayChapters : sayDocument)(voiceSet, document, flags, advance);
    return isLong(document.text.length) ? reporting(document.source.length, speak) : speak(() => {});
  }
  const input = await openInput(words, reading);
  const speak = (advance: Advance) => (toFolder ? sayLines : sayText)(voiceSet, input, flags, advance);
  const { length = 0 } = input;
  return isLong(length) ? reporting(length, speak) : speak(() => {});
}

async function reporting(total: number, speak: (advance: Advance) => Promise<void>): Promise<void> {
  await withProgress(async (report) => {
    const advance = (done: number): void => report({ stage: "speaking", done: Math.min(done, total), total });
    await speak(advance);
    advance(total);
  });
}

/** A player has no use for a format, so `--format` with no `-o` is meant for a pipe. */
function destinationOf({ output, format }: SayFlags, toFolder: boolean): Pick<Delivery, "output" | "format"> {
  if (output === undefined) return format ? { output: "-", format } : { format: "wav" };
  return { output, format: toFolder ? (format ?? "wav") : formatOf(output, format) };
}

function checkDestinations(flags: SayFlags & Delivery, toFolder: boolean): void {
  const { output, format, bitrate, eachLine, file, plan, timings = [] } = flags;
  if (bitrate !== undefined && format !== "mp3" && format !== "opus")
    throw new SyntagmError(`--bitrate is only for mp3 and opus, not for ${format}`);
  for (const path of timings) timingsExtension(path);
  protectInputs([file, plan, ...filesOf(flags)]);
  if (toFolder) {
    if (output === undefined || isStdout(output))
      throw new SyntagmError("--each-line writes a file for each line, so -o must be a folder");
    const named = timings.find((kind) => kind.lastIndexOf(".") > 0);
    if (named)
      throw new SyntagmError(
        `${eachLine ? "--each-line" : "a book in a folder"} names each file itself, so give only the kind: --timings ${timingsExtension(named)}`,
      );
    return;
  }
  if (output !== undefined) checkOutput(output);
  for (const path of timings) {
    if (!extname(path))
      throw new SyntagmError(`--timings needs the name of a file, such as speech.${timingsExtension(path)}`);
    if (output !== undefined && isSameDestination(path, output))
      throw new SyntagmError(`${path} cannot hold both the speech and its timings`);
    checkOutput(path);
  }
}

async function sayPlan(path: string, flags: SayFlags & Delivery): Promise<void> {
  const checkedSentences = await readPlan(piecesOfFile(path, flags), path);
  const voiceSet = await loadVoiceSet(loadOptions(flags));
  const sentences = checkedSentences(voiceSet);
  async function* chunks(): AsyncGenerator<SpeechChunk> {
    for await (const [, chunk] of streamSpeech([{ sentences }], voiceSet, flags)) yield chunk;
  }
  await deliver(chunks(), flags);
}
