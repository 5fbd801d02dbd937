import { type Seconds, SyntagmError } from "@syntagm/utterance";
import { decodeHTML } from "entities/decode";
import { parseVTTTimestamp } from "media-captions";
import type { Cue } from "./document-text.ts";
import type { TextWriter } from "./text-writer.ts";

/** A sentence may run on into the next subtitle, but not across a silence this long. */
const MAX_GAP_IN_SENTENCE: Seconds = 2;
/** A mistyped hour would ask for gigabytes of silence. */
const MAX_TIME: Seconds = 24 * 3600;

const TIMES = /^\s*(\d+:[\d:.,]*)[ \t]*(?:-+ ?>|[–—]>|→)[ \t]*(\S*)/;
const COUNTER = /^\s*\d+\s*$/;
/** Ruby, tags, times within a cue, SSA codes, notes such as `[music]` and `(LAUGHS)`, music signs; or else a reference. */
const MARKUP =
  /<rt>[^<]{0,200}|<\/?[a-z][^<>]{0,200}>|<\d[\d:.]{1,20}>|\{(?:\\[^{}]{0,200}|\/?[biu])\}|\\[nh]|\[[^\][]{0,200}\]|\([\p{Lu} ]{4,60}\)|[♪♫]|(&#?\w{1,30};)/giu;
/** What shows that another person starts to speak: a dash or `>>`, which is not said, or a voice's tag. */
const TURN = /^(?:<[ibu]>)?\s*(?:[-–—](?!\d)|>>|&gt;&gt;)|^(?=<v[ .])/;

interface Line {
  readonly text: string;
  readonly start: number;
}

interface Subtitle {
  readonly startTime: Seconds;
  readonly endTime: Seconds;
  readonly lines: Line[];
}

/** Writes the words of SRT or WebVTT, and gives the cues. With `apart`, each cue ends its sentence. */
export function readSubtitles(source: string, name: string, writer: TextWriter, apart: boolean): Cue[] {
  const cues: Cue[] = [];
  let last: Subtitle | undefined;
  for (const subtitle of subtitlesIn(source, name).sort((a, b) => a.startTime - b.startTime)) {
    const { startTime, endTime, lines } = subtitle;
    const start = writer.length;
    if (apart || !last || startTime - last.endTime > MAX_GAP_IN_SENTENCE) writer.endBlock();
    // Rolling captions show each line again above the next.
    const rollsOn =
      last && startTime <= last.endTime && (lines.length > 1 || endTime - startTime < 0.1) && repeats(last, subtitle);
    for (const line of lines.slice(rollsOn ? 1 : 0)) writeLine(line, writer);
    last = subtitle;
    if (writer.length === start) continue;
    // Subtitles that appear together are said one after the other.
    const twin = cues.at(-1)?.startTime === startTime ? cues.pop() : undefined;
    cues.push({
      start: twin?.start ?? start,
      end: writer.length,
      startTime,
      endTime: Math.max(endTime, twin?.endTime ?? 0),
    });
  }
  return cues;
}

function repeats(earlier: Subtitle, later: Subtitle): boolean {
  const [above, below] = [earlier.lines.at(-1), later.lines[0]].map((line) =>
    line?.text.replace(MARKUP, (_, reference = "") => decodeHTML(reference)).trim(),
  );
  return above === below;
}

/** Recognisers write `0:01,5` for `00:01.500`. */
const inFull = (time: string): string => time.replace(/^\d:/, "0$&").replace(",", ".");

/** The library's parser gives no offsets, so only the times are left to it. */
function subtitlesIn(source: string, name: string): Subtitle[] {
  const subtitles: Subtitle[] = [];
  let open: Subtitle | undefined;
  // In WebVTT a blank line ends a cue, and comments may follow. In SubRip all that follows is text, or the next number.
  const isVtt = /^\s*WEBVTT/.test(source);
  let mayBeCounter = false;
  let afterBlank = false;
  let number = 0;
  for (const { 1: text = "", index } of source.matchAll(/([^\r\n]*)(?:\r{0,3}\n|\r|$)/g)) {
    number++;
    const times = TIMES.exec(text);
    if (times) {
      // A subtitle's number has gone to the one before.
      if (mayBeCounter) open?.lines.pop();
      mayBeCounter = afterBlank = false;
      const [startTime, endTime] = times.slice(1).map((time) => parseVTTTimestamp(inFull(time)));
      if (typeof startTime !== "number" || typeof endTime !== "number" || Math.max(startTime, endTime) > MAX_TIME)
        throw new SyntagmError(
          `${name}, line ${number}: give times within 24 hours, as in 00:01:02,500 --> 00:01:04,000`,
        );
      open = { startTime, endTime, lines: [] };
      subtitles.push(open);
    } else if (text.trim() !== "") {
      mayBeCounter = COUNTER.test(text);
      open?.lines.push({ text, start: index });
    } else if (isVtt && text === "") open = undefined;
    else {
      // A number that follows the times at once and has a blank line after it is text, such as a year,
      // unless it is the next subtitle's.
      mayBeCounter &&=
        afterBlank || (open?.lines.length !== 1 && Number(open?.lines.at(-1)?.text) === subtitles.length + 1);
      afterBlank = true;
    }
  }
  if (subtitles.length === 0)
    throw new SyntagmError(`${name} has no subtitles: no line has times such as 00:01:02,500 --> 00:01:04,000`);
  return subtitles;
}

function writeLine({ text, start }: Line, writer: TextWriter): void {
  const turn = TURN.exec(text);
  if (turn) writer.endBlock();
  else writer.space();
  let at = turn?.[0].length ?? 0;
  for (const { 0: found, 1: reference, index } of text.matchAll(MARKUP)) {
    // The pattern ignores case, for the tags' sake.
    if (index < at || (found[0] === "(" && found !== found.toUpperCase())) continue;
    writer.copy(text.slice(at, index), start + at);
    at = index + found.length;
    if (reference) writer.substitute(decodeHTML(reference), start + index, start + at);
    else if (/^(?:<br|\\)/i.test(found)) writer.space();
  }
  writer.copy(text.slice(at), start + at);
}
