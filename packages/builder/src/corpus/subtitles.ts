import { SyntagmError } from "@syntagm/utterance";
import { joinTimed, secondsIn, type TimedLine, type Words } from "./timed-text.ts";

/** The extensions of subtitle files. */
export const SUBTITLE_EXTENSIONS: readonly string[] = ["srt", "vtt"];

/** A subtitle's number and times. Subtitles are parted by these, since edited files often lack the blank line. */
const HEAD = /^(?:[ \t]*\d+[ \t]*\n+)?[ \t]*(\d+:[\d:.,]+)[ \t]*-->[ \t]*([\d:.,]+).*$/m;
/** Tags, SSA overrides, notes such as `[music]`, notes in capitals such as `(LAUGHS)`, and music signs. */
const UNSPOKEN = /<\/?\w[^>]*>|\{\\[^}]*\}|\[[^\]]*\]:?|\([\p{Lu}\s]+\)|[♪♫]/gu;
/** What shows a change of speaker at the start of a line: a dash, `>>`, `NAME:` or `Speaker 1:`. */
const TURN = /^(?:[-–]\s*|>>\s*)?(?:(?:\p{Lu}{2}[\p{Lu}\d _]*|[Ss]peaker \w+):\s+)?/u;
/** `Ann Lee:`, which is a name only if most subtitles open so, as those of a meeting do. */
const NAME = /^\s*\p{Lu}[^:\n]{0,30}:\s/u;
const ENTITIES: Readonly<Record<string, string>> = {
  ...{ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: " " },
  ...{ lsquo: "‘", rsquo: "’", ldquo: "“", rdquo: "”", ndash: "–", mdash: "—", hellip: "…" },
};

function decodeEntities(text: string): string {
  return text.replace(/&(?:#(\d{1,5}|x[\da-f]{1,4})|(\w+));/gi, (_, code, name) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name] ?? ""),
  );
}

function subtitlesIn(source: string): (TimedLine & { readonly end: number })[] {
  const [preamble, ...parts] = source.split(HEAD);
  return Array.from({ length: parts.length / 3 }, (_, index) => {
    const [start, end, body] = parts.slice(3 * index, 3 * index + 3);
    // In WebVTT, a note or the next cue's name may follow a blank line.
    const shown = preamble!.includes("WEBVTT") ? body!.split("\n\n")[0]! : body!;
    return { start: secondsIn(start!), end: secondsIn(end!), text: decodeEntities(shown.replace(UNSPOKEN, "")) };
  });
}

/** What is said in an SRT or WebVTT file, and about when. */
export function readSubtitles(source: string, name: string): Words {
  const subtitles = subtitlesIn(source);
  if (subtitles.length === 0) throw new SyntagmError(`${name} has no subtitles`);
  const hasNames = subtitles.filter(({ text }) => NAME.test(text)).length > Math.max(1, subtitles.length / 2);
  let [lastLine, shownUntil] = ["", -Infinity];
  return joinTimed(
    subtitles.map(({ text, start, end }) => {
      const lines = (hasNames ? text.replace(NAME, "") : text)
        .split("\n")
        .map((line) => line.trim().replace(TURN, ""))
        .filter((line) => line !== "");
      // Rolling captions show each line again above the next.
      const rollsOn = start <= shownUntil && lines[0] === lastLine;
      [lastLine, shownUntil] = [lines.at(-1) ?? lastLine, end];
      return { text: lines.slice(rollsOn ? 1 : 0).join("\n"), start, end };
    }),
  );
}
