// Texts that say when their lines are spoken. The times put the lines in order, and must not be taken for words.
import type { Seconds } from "@syntagm/utterance";

/** Some words, and when they start. */
interface TimedLine {
  readonly text: string;
  readonly start: Seconds;
}

const CLOCK = String.raw`\d+(?::\d\d){1,2}(?:[.,]\d+)?`;
const NUMBER = String.raw`\d+(?:[.,]\d+)?`;
/** How a line opens with its times: `[0:01.5 --> 0:03]`, `0:01` or `(00:00:01)`, or two numbers as Audacity and TIMIT write. */
const OPENINGS = [
  new RegExp(String.raw`^\s*[[(]?(${CLOCK})(?:\s*(?:-->|[-–,\t])\s*${CLOCK})?[\])]?(?:\s+|$)`),
  new RegExp(String.raw`^\s*(${NUMBER})\s+${NUMBER}(?:\s+|$)`),
];
/** A text is timed if this share of its lines open with a time. A time may have a line to itself, above two of words. */
const TIMED_SHARE = 0.3;

/** Reads `62.5`, `1:02.5` or `00:01:02,500`. */
export function secondsIn(time: string): Seconds {
  return time.split(":").reduce((sum, part) => 60 * sum + Number.parseFloat(part.replace(",", ".")), 0);
}

/** Joins lines into one text, in their order of time if all their times could be read. */
export function joinTimed(all: readonly TimedLine[]): string {
  const lines = all.filter(({ text }) => text !== "");
  if (lines.every(({ start }) => start >= 0)) lines.sort((a, b) => a.start - b.start);
  return lines.map(({ text }) => text).join("\n");
}

/** The words of a text whose lines a recogniser or an editor opened with times. Undefined if they have none. */
export function withoutTimes(source: string): string | undefined {
  const rows = source.split("\n").filter((row) => row.trim() !== "");
  // One sentence may well open with "10:30", but not with two times.
  const isTimed = (opening: RegExp): boolean => {
    const timed = rows.map((row) => opening.exec(row)).filter((match) => match !== null);
    return timed.length >= TIMED_SHARE * rows.length && (timed.length > 1 || /^\s*\[|^0\s/.test(timed[0]?.[0] ?? ""));
  };
  const opening = OPENINGS.find(isTimed);
  if (!opening) return undefined;
  const lines: { text: string; start: Seconds }[] = [{ text: "", start: 0 }];
  for (const row of rows) {
    const [times = "", start] = opening.exec(row) ?? [];
    if (start) lines.push({ text: "", start: secondsIn(start) });
    const last = lines.at(-1)!;
    last.text = `${last.text}\n${row.slice(times.length)}`.trim();
  }
  return joinTimed(lines);
}
