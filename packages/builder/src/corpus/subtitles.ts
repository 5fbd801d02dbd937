import { SyntagmError } from "@syntagm/utterance";
import type { Cue } from "./entry.ts";

/** The extensions of subtitle files. */
export const SUBTITLE_EXTENSIONS: readonly string[] = ["srt", "vtt"];

/** Tags, SSA overrides, notes such as `[music]`, notes in capitals such as `(LAUGHS)`, and music signs. */
const UNSPOKEN = /<\/?[\w][^>]*>|\{\\[^}]*\}|\[[^\]]*\]|\([\p{Lu}\s]+\)|[♪♫]/gu;
/** What shows a change of speaker at the start of a line: a dash, `>>` or `NAME:`. */
const TURN = /^(?:[-–]\s*|>>\s*)?(?:\p{Lu}{2}[\p{Lu} ]*:\s+)?/u;
const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: " " };

function decodeEntities(text: string): string {
  return text.replace(/&(?:#(\d{1,5})|(\w+));/g, (_, code, name) =>
    code ? String.fromCodePoint(Number(code)) : (ENTITIES[name] ?? ""),
  );
}

/** What is said in an SRT or WebVTT file, and about when. */
export async function readSubtitles(source: string, name: string): Promise<{ text: string; cues: Cue[] }> {
  const { parseText } = await import("media-captions");
  const content = `${source.trimStart()}\n\n`;
  const { cues } = await parseText(content, { type: content.startsWith("WEBVTT") ? "vtt" : "srt" });
  if (cues.length === 0) throw new SyntagmError(`${name} has no subtitles`);
  const lines: string[] = [];
  const placed: Cue[] = [];
  let shownUntil = -Infinity;
  for (const { text, startTime, endTime } of cues) {
    const own = decodeEntities(text.replace(UNSPOKEN, ""))
      .split("\n")
      .map((line) => line.trim().replace(TURN, ""))
      .filter((line) => line !== "");
    // Rolling captions show each line again above the next.
    const rollsOn = startTime <= shownUntil && own[0] === lines.at(-1);
    const added = own.slice(rollsOn ? 1 : 0);
    const from = (placed.at(-1)?.to ?? -1) + 1;
    if (added.length > 0) placed.push({ start: startTime, end: endTime, from, to: from + added.join("\n").length });
    lines.push(...added);
    shownUntil = endTime;
  }
  return { text: lines.join("\n"), cues: placed };
}
