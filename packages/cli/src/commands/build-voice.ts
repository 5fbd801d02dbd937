import type { BuildOptions } from "@syntagm/builder";
import { SyntagmError } from "@syntagm/engine";
import { type Command, InvalidArgumentError } from "commander";
import { languageFlag, numberFlag } from "../flags.ts";
import { readTextFile } from "../input.ts";
import { checkOutput, isStdout } from "../output.ts";

/** Flags that are not listed here are named as the builder names its options. */
interface BuildVoiceFlags extends Omit<BuildOptions, "report" | "cache"> {
  readonly check?: boolean;
  readonly pruneText?: string;
  readonly textgrids?: string;
  readonly report?: string | false;
  readonly cache?: string | false;
}

const MOST_JOBS = 256;
const MULTIPLES: Readonly<Record<string, number>> = {
  "": 1,
  k: 1e3,
  m: 1e6,
  g: 1e9,
  ki: 2 ** 10,
  mi: 2 ** 20,
  gi: 2 ** 30,
};

/** Reads a number that may have a prefix such as k or M, and then one of some units. */
function amount(units: string, least: number, example: string): (text: string) => number {
  return (text) => {
    const match = new RegExp(`^(\\d*\\.?\\d+) ?((?:[kmg]i?)?)(?:${units})?$`).exec(text.trim().toLowerCase());
    const value = Math.round(Number(match?.[1]) * MULTIPLES[match?.[2] ?? ""]!);
    if (!(value >= least)) throw new InvalidArgumentError(`Give an amount such as ${example}.`);
    return value;
  };
}

/** Adds `syntagm build-voice`. */
export function addBuildVoice(program: Command): void {
  program
    .command("build-voice")
    .description("make a voice from recordings and their transcripts")
    .argument("<corpus>", "the folder of recordings and transcripts")
    .option("-o, --output <file>", "the .voice file to write")
    .option("--check", "say how good the voice will be and what would improve it, and build nothing")
    .addOption(languageFlag())
    .option("--name <name>", "what the voice is called")
    .option("--licence <file>", "a text file with the terms of the recordings, to be stored in the voice")
    .option("--transcripts <file>", "the list of transcripts, if it is not found")
    .option("--encoding <name>", "the encoding of the transcripts, if it is not detected")
    .option("--speaker <name>", "whose recordings to use if several people speak, or `all` (default: the main one)")
    .option("--no-restore", "keep hum and steady noise")
    .option("--labels <folder>", "take phone boundaries from its TextGrid or .lab files")
    .option("--textgrids <folder>", "write the alignments there, for Praat")
    .option(
      "--sample-rate <Hz>",
      "8000, 16000, 24000 or 48000 (default: 24000 if the recordings have the band)",
      amount("hz", 1, "24000"),
    )
    .option(
      "--bitrate <bits>",
      "of the stored audio, from 8k to 128k (default: 64k, or what fits --max-size)",
      amount("bps|bit/s", 1, "24k"),
    )
    .option(
      "--max-size <size>",
      "drop the least useful units until the voice fits, as in 12MB",
      amount("b", 1e3, "12MB"),
    )
    .option("--prune-text <file>", "text like that which the voice will read, to guide --max-size")
    .option("--no-network", "do not train the network: quicker to build")
    .option("--report <file>", "where the HTML report goes (default: beside the voice)")
    .option("--no-report", "write no report")
    .option("--cache <folder>", "where finished work is kept for the next build (default: beside the voice)")
    .option("--no-cache", "neither use nor keep finished work")
    .addOption(numberFlag("--jobs <count>", "threads (default: one for each core)", [1, MOST_JOBS]))
    .action(build);
}

async function build(
  corpus: string,
  { licence, pruneText, textgrids, check, output, ...flags }: BuildVoiceFlags,
): Promise<void> {
  if (check) {
    const { printVerdict } = await import("../voice-building.ts");
    return printVerdict(corpus, { ...flags, report: undefined, cache: undefined });
  }
  if (output === undefined) throw new SyntagmError("required option '-o, --output <file>' not specified");
  const { report = `${output.replace(/\.voice$/i, "")}.report.html`, cache = `${output}.cache` } = flags;
  if (isStdout(output)) throw new SyntagmError("a voice cannot go to stdout: give -o a file");
  if (report && isStdout(report)) throw new SyntagmError("a report cannot go to stdout: give --report a file");
  if (pruneText !== undefined && flags.maxSize === undefined) throw new SyntagmError("--prune-text needs --max-size");
  checkOutput(output, [licence, pruneText, flags.transcripts], "voice");
  if (report) checkOutput(report);
  const request = {
    ...flags,
    output,
    licence: licence === undefined ? undefined : await readTextFile(licence),
    pruningText: pruneText === undefined ? undefined : await readTextFile(pruneText),
    textGrids: textgrids,
    report: report || undefined,
    cache: cache || undefined,
  };
  const { buildWithReport } = await import("../voice-building.ts");
  await buildWithReport(corpus, request);
}
