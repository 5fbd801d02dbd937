import { readDocument } from "@syntagm/documents";
import { joinTimed } from "./timed-text.ts";

/** The extensions of subtitle files. */
export const SUBTITLE_EXTENSIONS: readonly string[] = ["srt", "vtt"];

/** A speaker's label at the start of a line: `NAME:`, `[SPEAKER_00]:` or `Speaker 1:`. */
const LABEL = /^([-–>]*[ \t]*)(?:\p{Lu}{2}[\p{Lu}\d _]*|\[[^\]\n]*\]|[Ss]peaker \w+):(?=\s)/gmu;
/** `Ann Lee:`, which is a name only if most subtitles open so, as those of a meeting do. */
const NAME = /^\p{Lu}[^:\n]{0,30}:\s/u;

/** What is said in an SRT or WebVTT file. */
export async function readSubtitles(source: string, name: string): Promise<string> {
  const { text, cues = [] } = await readDocument(source.replace(LABEL, "$1"), { name, keepTimes: true });
  const said = cues.map(({ start, end }) => text.slice(start, end).trim().replace(/\n+/g, "\n"));
  const hasNames = said.filter((one) => NAME.test(one)).length > Math.max(1, said.length / 2);
  return joinTimed(
    cues.map(({ startTime }, index) => ({
      text: hasNames ? said[index]!.replace(NAME, "") : said[index]!,
      start: startTime,
    })),
  );
}
