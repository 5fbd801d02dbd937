import { existsSync } from "node:fs";
import { checkWritable, holdsVoice, isSameDestination, ProtectedInputs, readStart } from "@syntagm/files";
import { SyntagmError } from "@syntagm/utterance";
import type { BuildOptions } from "./build-options.ts";

/** Reaches the end of a report's title, however long the voice's name. */
const REPORT_HEAD_BYTES = 16_384;

const holdsReport = (path: string): boolean =>
  /^<!doctype html>.*: voice report<\/title>/s.test(readStart(path, REPORT_HEAD_BYTES) ?? "");

/**
 * Refuses outputs that cannot be written, or that would destroy something. A voice replaces only a voice, and a report
 * only a report, so no recording, transcript or label can be lost under any of its names. An empty file, such as
 * `mktemp` makes, has nothing to lose.
 */
export async function checkDestinations({ output, report, transcripts }: BuildOptions): Promise<void> {
  if (output !== undefined && report !== undefined && isSameDestination(output, report))
    throw new SyntagmError(`the voice and its report cannot both be ${output}`);
  const inputs = new ProtectedInputs().add([transcripts]);
  for (const [path, kind, holdsKind] of [
    [output, "voice", holdsVoice],
    [report, "report", holdsReport],
  ] as const) {
    if (path === undefined) continue;
    checkWritable(path);
    inputs.check(path);
    if (existsSync(path) && readStart(path, 1) !== "" && !holdsKind(path))
      throw new SyntagmError(`${path} is not a ${kind}, so it will not be replaced: give the ${kind} another name`);
  }
}
