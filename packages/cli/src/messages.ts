import type { Warning } from "@syntagm/engine";
import { LineCounter } from "./line-counter.ts";

const ERASE_LINE = "\r\x1b[K";

/** Text from a user or a file as one line, without the control characters that a terminal would obey. */
export function oneLine(text: string): string {
  return text
    .trim()
    .replace(/[\r\n]+/g, " ")
    .replace(/[^\P{Cc}\t]/gu, "\ufffd");
}

/** Writes a line on stderr, in place of any progress bar. */
export function tell(message: string): void {
  // Nobody listening is no reason to stop the work.
  if (process.stderr.listenerCount("error") === 0) process.stderr.on("error", () => {});
  process.stderr.write(`${process.stderr.isTTY ? ERASE_LINE : ""}${oneLine(message)}\n`);
}

/** Reports the warnings about a text, each with the number of its line. */
export function warningsAbout(text: string, firstLine = 1): (warning: Warning) => void {
  let lines: LineCounter | undefined;
  return ({ message, start }) => {
    lines ??= new LineCounter().add(text);
    tell(`warning: line ${firstLine - 1 + lines.lineAt(start)}: ${message}`);
  };
}
