import { setFlagsFromString } from "node:v8";
import type { Milliseconds } from "@syntagm/utterance";

/** A short text takes less CPU time than this, even the first time. */
const LONG_RUN: Milliseconds = 400;
const CHECK_EVERY: Milliseconds = 100;

/**
 * On one core, a fifth of the time that a chapter takes goes on optimising code that is hardly used again. These make V8
 * wait longer before it optimises a function, and inline less. They suit a process that is all ours, so the library
 * never sets them. Other versions of V8 name the flags differently and would complain, so they keep their defaults.
 *
 * Changing a flag makes V8 refuse all code that was compiled without it, Node's own too. So it waits until a run has
 * proved long, and calls `before` first.
 */
export function tuneV8Later(before?: () => void): void {
  if (!process.versions.v8.startsWith("11.")) return;
  const timer = setInterval(() => {
    if (process.cpuUsage().user < 1000 * LONG_RUN) return;
    clearInterval(timer);
    before?.();
    tuneV8();
  }, CHECK_EVERY).unref();
}

function tuneV8(): void {
  setFlagsFromString("--interrupt-budget=600000");
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=300");
  // Garbage holds on to decoded audio until the young heap is collected, so a small one keeps memory low and flat.
  setFlagsFromString("--semi-space-growth-factor=1");
}
