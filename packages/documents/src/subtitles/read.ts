import type { PassageWriter } from "@syntagm/passages";
import type { Seconds, Warning } from "@syntagm/utterance";
import { decodeHTML } from "entities/decode";
import type { SubtitleCue } from "../document-text.ts";
import { type Line, type Subtitle, subtitlesIn } from "./cues.ts";
import { notesIn } from "./notes.ts";

/** A sentence may run on into the next subtitle, but not across a silence this long. */
const MAX_GAP_IN_SENTENCE: Seconds = 2;

/** Ruby, the tags of the two formats, times within a cue, and SSA codes. Any other `<word>` is text. */
const TAG =
  /<rt>[^<]{0,200}|<\/?(?:[bisuc](?:\.[^<>]{0,200})?|em|strong|ruby|rt|br ?\/?|(?:v|lang|font|span|p)(?:[ .\t][^<>]{0,200})?)>|<\d[\d:.]{1,20}>|\{(?:\\[^{}]{0,200}|\/?[biu])\}|\\[nh]/gi;
/** Those, music signs, and character references. */
const MARKUP = new RegExp(`${TAG.source}|[♪♫]|(&#?\\w{1,30};)`, "gi");
/** What shows that another person starts to speak, and is not said. */
const TURN = /^(?:<[ibu]>)?\s{0,8}(?:[-–—](?!\d)|>>|&gt;&gt;)/;

const blank = (text: string): string => " ".repeat(text.length);

/** Writes the words of SRT or WebVTT, and gives the cues. With `apart`, each cue ends its sentence. */
export function readSubtitles(
  source: string,
  name: string,
  writer: PassageWriter,
  apart: boolean,
): { cues: SubtitleCue[]; warnings: Warning[] } {
  const { subtitles, warnings } = subtitlesIn(source, name);
  const cues: SubtitleCue[] = [];
  const silent: Line[] = [];
  let last: Subtitle | undefined;
  for (const subtitle of subtitles.sort((a, b) => a.startTime - b.startTime)) {
    const { startTime, endTime } = subtitle;
    const start = writer.length;
    if (apart || !last || startTime - last.endTime > MAX_GAP_IN_SENTENCE) writer.endBlock();
    const lines = subtitle.lines.slice(last && rollsOn(last, subtitle) ? 1 : 0);
    writeLines(lines, writer);
    last = subtitle;
    if (writer.length === start) {
      if (lines[0] && /[\p{L}\d]/u.test(lines.map(shownIn).join(""))) silent.push(lines[0]);
      continue;
    }
    // Subtitles that appear together are said one after the other.
    const twin = cues.at(-1)?.startTime === startTime ? cues.pop() : undefined;
    const end = writer.length;
    cues.push({ start: twin?.start ?? start, end, startTime, endTime: Math.max(endTime, twin?.endTime ?? 0) });
  }
  if (silent[0]) {
    const { text, start } = silent[0];
    const others =
      silent.length === 1 ? "" : `, nor ${silent.length === 2 ? "is 1 other" : `are ${silent.length - 1} others`}`;
    const message = `the subtitle ${JSON.stringify(shownIn(silent[0]))} is only a note, and is not read${others}`;
    warnings.push({ message, start, end: start + text.length });
  }
  return { cues, warnings };
}

function shownIn({ text }: Line): string {
  return text.replace(MARKUP, (_, reference = "") => decodeHTML(reference)).trim();
}

/** Rolling captions show each line again above the next. */
function rollsOn(earlier: Subtitle, { startTime, endTime, lines }: Subtitle): boolean {
  const [above, below] = [earlier.lines.at(-1), lines[0]];
  if (!above || !below || startTime > earlier.endTime || TURN.test(below.text)) return false;
  return (lines.length > 1 || endTime - startTime < 0.1) && shownIn(above) === shownIn(below);
}

function writeLines(lines: readonly Line[], writer: PassageWriter): void {
  const whole = lines.map(({ text }) => text).join("\n");
  let said = "";
  for (const { start, end } of notesIn(whole.replace(TAG, blank))) {
    // The colon after a speaker's name goes with it.
    const note = whole.slice(start, end + Number(whole[end] === ":"));
    said += whole.slice(said.length, start) + note.replace(/[^\n]/g, " ");
  }
  let languages = 0;
  for (const [number, text] of (said + whole.slice(said.length)).split("\n").entries()) {
    const start = lines[number]?.start ?? 0;
    let at = TURN.exec(text)?.[0].length ?? 0;
    if (at > 0) writer.endBlock();
    else writer.space();
    for (const { 0: found, 1: reference, index } of text.matchAll(MARKUP)) {
      if (index < at) continue;
      writer.copy(text.slice(at, index), start + at);
      at = index + found.length;
      const language = /^<lang\S*\s+([\w-]+)/i.exec(found)?.[1];
      if (reference) writer.substitute(decodeHTML(reference), start + index, start + at);
      else if (/^<v[ .\t]/i.test(found)) writer.endBlock();
      else if (/^(?:<br|<\/?p|\\|[♪♫])/i.test(found)) writer.space();
      else if (language && ++languages) writer.open({ language });
      else if (/^<\/lang/i.test(found) && languages > 0 && languages--) writer.close();
    }
    writer.copy(text.slice(at), start + at);
  }
  while (languages-- > 0) writer.close();
}
