// The lines of SubRip and WebVTT, gathered into subtitles.
import { type Seconds, SyntagmError, type Warning } from "@syntagm/utterance";
import { parseVTTTimestamp } from "media-captions";

/** A mistyped hour would ask for gigabytes of silence. */
const MAX_TIME: Seconds = 24 * 3600;

/** A subtitle's number may have slipped on to the line of its times. */
const TIMES =
  /^\s{0,80}(?:\d{1,6}[ \t]{1,8})?(-?\d{1,9}:[\d:.,-]{0,40})[ \t]{0,80}(?:-{1,8} ?(?:>|&gt;)|[–—]>|→)[ \t]*(\S*)/;
const COUNTER = /^\d+$/;
/** The blocks of WebVTT that are not shown. */
const COMMENT = /^\ufeff?\s*(?:WEBVTT|NOTE|STYLE|REGION)(?!\S)/;

export interface Line {
  readonly text: string;
  readonly start: number;
}

export interface Subtitle {
  readonly startTime: Seconds;
  readonly endTime: Seconds;
  readonly lines: Line[];
}

/** Recognisers write `0:01,5` for `00:01.500`. Subtitles that were shifted may start before the film does. */
function secondsOf(time: string): Seconds | null {
  return /^-|[:.,]-/.test(time) ? 0 : parseVTTTimestamp(time.replace(/^\d:/, "0$&").replace(",", "."));
}

/** The library's parser gives no offsets, so only the times are left to it. */
export function subtitlesIn(source: string, name: string): { subtitles: Subtitle[]; warnings: Warning[] } {
  const subtitles: Subtitle[] = [];
  const isVtt = /^\s*WEBVTT/.test(source);
  /** What comes before the first times. */
  const stray: Line[] = [];
  let lines = stray;
  /** Whether the last line would be the name or the number of a subtitle, if times came next. */
  let mayBeLabel = false;
  let [afterBlank, opensBlock, inComment] = [false, true, false];
  let number = 0;
  for (const { 1: text = "", index } of source.matchAll(/([^\r\n]*)(?:\r{0,3}\n|\r|$)/g)) {
    number++;
    const times = TIMES.exec(text);
    const isBlank = text.trim() === "";
    if (times) {
      if (mayBeLabel) lines.pop();
      mayBeLabel = afterBlank = inComment = false;
      const [startTime, endTime] = times.slice(1).map(secondsOf);
      if (typeof startTime !== "number" || typeof endTime !== "number" || Math.max(startTime, endTime) > MAX_TIME)
        throw new SyntagmError(
          `${name}, line ${number}: give times within 24 hours, as in 00:01:02,500 --> 00:01:04,000`,
        );
      lines = [];
      subtitles.push({ startTime, endTime, lines });
    } else if (isBlank) {
      // In SubRip, a number that follows the times at once and has a blank line after it is text, such as a year,
      // unless it is the next subtitle's.
      const isNext = lines.length !== 1 && Number(lines.at(-1)?.text) === subtitles.length + 1;
      mayBeLabel &&= !isVtt && (afterBlank || isNext || lines === stray);
      afterBlank = true;
    } else {
      if (opensBlock) inComment = isVtt && COMMENT.test(text);
      mayBeLabel = !inComment && ((isVtt && opensBlock) || COUNTER.test(text.trim()));
      // Text after a blank line belongs to no subtitle by the rules. It stays with the one before it.
      if (!inComment) lines.push({ text, start: index });
    }
    opensBlock = text === "" || (isBlank && lines === stray);
  }
  if (subtitles.length === 0)
    throw new SyntagmError(`${name} has no subtitles: no line has times such as 00:01:02,500 --> 00:01:04,000`);
  const warnings = stray.slice(0, 1).map(({ start }) => ({
    message: "the text before the first subtitle has no times, and is not read",
    start,
    end: stray.at(-1)!.start + stray.at(-1)!.text.length,
  }));
  return { subtitles, warnings };
}
