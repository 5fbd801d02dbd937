// Texts that say when their lines are spoken. The times help to find the words, and must not be taken for words.
import type { Seconds } from "@syntagm/utterance";
import type { TimeHint } from "./entry.ts";

/** What is said in a recording, and about when, if that is known. */
export interface Words {
  readonly text: string;
  readonly hints?: readonly TimeHint[] | undefined;
}

/** Some words and their times. With no end, they last until the next start. */
interface TimedLine {
  readonly text: string;
  readonly start: Seconds;
  readonly end?: Seconds | undefined;
}

const CLOCK = String.raw`\d+(?::\d\d){1,2}(?:[.,]\d+)?`;
const NUMBER = String.raw`\d+(?:[.,]\d+)?`;
/** How a line opens with its times: `[0:01.5 --> 0:03]`, `0:01` or `(00:00:01)`, or two numbers as Audacity and TIMIT write. */
const OPENINGS = [
  new RegExp(String.raw`^\s*[[(]?(${CLOCK})(?:\s*(?:-->|[-–,\t])\s*(${CLOCK}))?[\])]?(?:\s+|$)`),
  new RegExp(String.raw`^\s*(${NUMBER})\s+(${NUMBER})(?:\s+|$)`),
];
/** A text is timed if this share of its lines open with a time. A time may have a line to itself, above two of words. */
const TIMED_SHARE = 0.3;
/** In characters a second, to guess when the last line ends. */
const READING_RATE = 15;

/** Reads `62.5`, `1:02.5` or `00:01:02,500`. */
export function secondsIn(time: string): Seconds {
  return time.split(":").reduce((sum, part) => 60 * sum + Number.parseFloat(part.replace(",", ".")), 0);
}

/** Joins lines into one text, in their order of time. It has no hints if a time could not be read. */
export function joinTimed(all: readonly TimedLine[]): Words {
  const lines = all.filter(({ text }) => text !== "");
  const isTimed = lines.every(({ start }) => start >= 0);
  if (isTimed) lines.sort((a, b) => a.start - b.start);
  let to = -1;
  const hints = lines.map(({ text, start, end = Number.NaN }, index) => {
    const from = to + 1;
    to = from + text.length;
    return {
      start,
      end: end > start ? end : (lines[index + 1]?.start ?? start + text.length / READING_RATE),
      from,
      to,
    };
  });
  return { text: lines.map(({ text }) => text).join("\n"), hints: isTimed ? hints : undefined };
}

/** The words of a plain text, without the times that a recogniser or an editor put before its lines. */
export function readPlainText(source: string): Words {
  const rows = source.split("\n").filter((row) => row.trim() !== "");
  // One sentence may well open with "10:30", but not with two times.
  const isTimed = (opening: RegExp): boolean => {
    const timed = rows.map((row) => opening.exec(row)).filter((match) => match !== null);
    return timed.length >= TIMED_SHARE * rows.length && (timed.length > 1 || /^\s*\[|^0\s/.test(timed[0]?.[0] ?? ""));
  };
  const opening = OPENINGS.find(isTimed);
  if (!opening) return { text: source };
  const lines: { text: string; start: Seconds; end?: Seconds }[] = [{ text: "", start: 0 }];
  for (const row of rows) {
    const [times = "", start, end = ""] = opening.exec(row) ?? [];
    if (start) lines.push({ text: "", start: secondsIn(start), end: secondsIn(end) });
    const last = lines.at(-1)!;
    last.text = `${last.text}\n${row.slice(times.length)}`.trim();
  }
  return joinTimed(lines);
}
