import { type BuildOptions, buildVoice, checkRecordings, type DroppedTake, type Verdict } from "@syntagm/builder";
import { oneLine, tell } from "./messages.ts";
import { writeLines } from "./output.ts";
import { withProgress } from "./progress.ts";

/** What the builder is asked for, with a file to write. */
export type VoiceRequest = BuildOptions & { readonly output: string };

/** More takes than this with one reason share a line, if a report names them all. */
const MANY_ALIKE = 20;
const SHOWN_IDS = 5;

function linesOf({ summary, improvements, findings }: Verdict): string[] {
  const steps = improvements.map((step, index) => `${index + 1}. ${step}`);
  return [summary, ...findings, ...(steps.length > 0 ? ["What would most improve it:", ...steps] : [])];
}

/** Prints the verdict on some recordings, and builds nothing. */
export async function printVerdict(corpus: string, request: BuildOptions): Promise<void> {
  await writeLines(linesOf(await checkRecordings(corpus, request)).map(oneLine));
}

/** A line for each take that is left out, but one for all that wait for FFmpeg, which is named only if it is news. */
function warnings(dropped: readonly DroppedTake[], hasReport: boolean, isFfmpegKnown: boolean): string[] {
  const undecoded = isFfmpegKnown ? "the format cannot be read" : "the format needs ffmpeg, which is not installed";
  const byReason = new Map<string, string[]>();
  for (const { id, kind, reason } of dropped) {
    const shared = kind === "needs-ffmpeg" ? undecoded : reason;
    byReason.get(shared)?.push(id) ?? byReason.set(shared, [id]);
  }
  return [...byReason].flatMap(([reason, ids]) => {
    const sharesLine = reason === undecoded ? ids.length > 1 : hasReport && ids.length > MANY_ALIKE;
    const shown = `${ids.slice(0, SHOWN_IDS).join(", ")}${ids.length > SHOWN_IDS ? ", …" : ""}`;
    return (sharesLine ? [`${ids.length} recordings (${shown})`] : ids).map(
      (what) => `warning: left out ${what}: ${reason}`,
    );
  });
}

/** Builds a voice, and tells on stderr how good it will be, how it goes and which recordings were left out. */
export async function buildWithReport(corpus: string, request: VoiceRequest): Promise<void> {
  const unnamed: DroppedTake[] = [];
  let opening: Verdict | undefined;
  // The builder names all the takes at once, just before it goes on or fails.
  const warn = (): void => {
    const isFfmpegKnown = opening !== undefined && linesOf(opening).some((line) => line.includes("ffmpeg"));
    if (unnamed.length > 0) warnings(unnamed.splice(0), request.report !== undefined, isFfmpegKnown).forEach(tell);
  };
  const { voice, used, dropped, verdict } = await withProgress((onProgress) =>
    buildVoice(corpus, {
      ...request,
      onVerdict: (early) => {
        opening = early;
        linesOf(early).forEach(tell);
      },
      onProgress: (progress) => {
        warn();
        onProgress(progress);
      },
      onDropped: (take) => unnamed.push(take),
      onNotice: (message) => {
        warn();
        tell(`note: ${message}`);
      },
    }).finally(warn),
  );
  // The opening rests on a sample, and cannot tell which takes match their transcripts.
  if (verdict.grade !== opening?.grade) tell(verdict.summary);
  if (verdict.speakers.length > (opening?.speakers.length ?? 0)) tell(verdict.findings[0]!);
  const megabytes = (voice.length / 1e6).toFixed(1);
  const report = request.report === undefined ? "" : `; see ${request.report}`;
  tell(
    `wrote ${request.output} (${megabytes} MB) from ${used.length} of ${used.length + dropped.length} recordings${report}`,
  );
}
