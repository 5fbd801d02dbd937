#!/usr/bin/env node
// The installed command. A short text takes less time to speak than its code takes to compile, so the commands that
// speak come from a script whose compiled code is kept. The others are ordinary modules.
import { loadScript } from "./cached-script.ts";

/** The build sets it to a hash of the script. */
declare const SCRIPT_HASH: string;

/** In a longer run, V8 throws away the code that only the start needed. */
const LONG_RUN_MICROSECONDS = 3e6;

const [command, ...rest] = process.argv.slice(2);
if ((command === "say" || command === "plan") && !rest.includes("--help") && !rest.includes("-h")) {
  const script = await loadScript<typeof import("./speaking-commands.ts")>(
    new URL("./speaking-commands.cjs", import.meta.url),
    SCRIPT_HASH,
  );
  await script.exports.run();
  // `plan` leaves half of the code uncompiled.
  if (command === "say" && !process.exitCode && process.cpuUsage().user < LONG_RUN_MICROSECONDS) script.keep();
} else await import(new URL("./commands.js", import.meta.url).href);
