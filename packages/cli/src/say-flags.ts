// The flags of `say`, and the checks of where they send the speech.
import { existsSync, statSync } from "node:fs";
import { extname } from "node:path";
import { BITRATE_RANGE, LOUDNESS_RANGE } from "@syntagm/encoders/formats";
import { SyntagmError } from "@syntagm/engine";
import { isSameDestination } from "@syntagm/files";
import { Option } from "commander";
import { formatOf, OUTPUT_FORMATS, type OutputFormat } from "./audio-output.ts";
import { type BookFlags, bookFlags } from "./book/chapters.ts";
import { type Delivery, hasListener } from "./delivery.ts";
import { type DocumentFlags, documentFlags } from "./document-input.ts";
import { filesOf, listFlag, numberFlag, planFlags, type SpeechFlags, speechFlags, wholeNumberFlag } from "./flags.ts";
import { checkOutput, isStdout, protectInputs } from "./output.ts";
import { timingsExtension } from "./timings-output.ts";

/** As commander gives them. */
export interface SayFlags extends SpeechFlags, DocumentFlags, BookFlags, Omit<Delivery, "format"> {
  readonly format?: OutputFormat;
  readonly plan?: string;
}

/** All but those that give the text. */
export function sayFlags(): Option[] {
  return [
    ...documentFlags(),
    new Option("--keep-times", "speak each subtitle at its time, and faster where it would overrun"),
    new Option(
      "-o, --output <file>",
      "the file to write (- for stdout), or a book's folder; without it the speech is played",
    ),
    new Option("--format <name>", "the format, where -o has no extension to tell it").choices(OUTPUT_FORMATS),
    wholeNumberFlag("--bitrate <bits>", "bits a second of MP3, Opus or M4B, such as 32k", BITRATE_RANGE),
    numberFlag("--loudness <LUFS>", "meet this loudness, with true peaks under -3 dB", LOUDNESS_RANGE).conflicts(
      "volume",
    ),
    listFlag("--timings <file>", "also write timings, as .json, .vtt, .srt or .TextGrid"),
    new Option("--each-line", "speak each line by itself; -o is a folder for 0001.wav, 0002.wav, …"),
    new Option("--eager", "speak a pipe's text from its first clause, and whenever it falls silent").conflicts([
      "eachLine",
      "plan",
    ]),
    new Option("--plan <file>", "speak a stored plan in place of a text (- for stdin)").conflicts([
      "file",
      "eachLine",
      "inputFormat",
      "keepTimes",
      ...planFlags().map((flag) => flag.attributeName()),
    ]),
    ...bookFlags(),
    ...speechFlags(),
  ];
}

/** Whether `-o` names a folder for a book's chapters: one that exists, or a new name with no extension. */
export function isBookFolder(output: string | undefined): boolean {
  if (!output || isStdout(output)) return false;
  if (/[\\/]$/.test(output)) return true;
  return existsSync(output) ? statSync(output).isDirectory() : extname(output) === "";
}

/** Whether `-o` asks for a read-along book. Refuses flags that one cannot be made with. */
export function isReadAlong(
  { output = "", file = "-", format = "mp3", timings = [] }: SayFlags,
  isBook: boolean,
): boolean {
  if (extname(output).toLowerCase() !== ".epub" || isBookFolder(output)) return false;
  if (!isBook || file === "-" || statSync(file, { throwIfNoEntry: false })?.isFile() === false)
    throw new SyntagmError(`${output} would be a book with read-along audio, so give -f an EPUB file`);
  if (format !== "mp3") throw new SyntagmError("the audio of a read-along book is MP3: leave out --format");
  if (timings.length > 0) throw new SyntagmError("a read-along book holds its own timings: leave out --timings");
  return true;
}

/** A player has no use for a format, so `--format` with no `-o` is meant for a pipe. */
export function destinationOf({ output, format }: SayFlags, toFolder: boolean): Pick<Delivery, "output" | "format"> {
  if (output === undefined) return format ? { output: "-", format } : { format: "wav" };
  return { output, format: toFolder ? (format ?? "wav") : formatOf(output, format) };
}

/** Refuses, before any speech is made, outputs that could not be written. */
export async function checkDestinations(flags: SayFlags & Delivery, toFolder: boolean): Promise<void> {
  const { output, format, bitrate, eachLine, file, plan, timings = [] } = flags;
  if (bitrate !== undefined && !["mp3", "opus", "m4b"].includes(format))
    throw new SyntagmError(`--bitrate is only for mp3 and opus, and for m4b, not for ${format}`);
  for (const path of timings) timingsExtension(path);
  protectInputs([file, plan, ...filesOf(flags)]);
  if (format === "m4b") {
    if (!toFolder && hasListener(flags)) throw new SyntagmError("M4B cannot go to a pipe: give -o a file");
    await (await import("@syntagm/audiobook/ffmpeg")).checkFfmpeg();
  }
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
