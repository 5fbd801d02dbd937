import { spawn } from "node:child_process";
import { LANGUAGES } from "@syntagm/engine/internal";
import type { StudioOptions } from "@syntagm/studio";
import { type Command, Option } from "commander";
import { wholeNumberFlag } from "../flags.ts";
import { tell } from "../messages.ts";
import { writeLines } from "../output.ts";

interface StudioFlags extends StudioOptions {
  readonly open: boolean;
}

/** The program that shows an address in the user's browser, where it is not `xdg-open`. */
const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: "open", win32: "explorer" };

/** Adds `syntagm studio`. */
export function addStudio(program: Command): void {
  program
    .command("studio")
    .description("record your own voice, build it and speak with it, in a local page")
    .argument("[folder]", "where the recordings and the voice are kept", "my-voice")
    .addOption(new Option("--language <code>", "the language to record (default: the page asks)").choices(LANGUAGES))
    .addOption(wholeNumberFlag("--port <number>", "the port, or 0 for any (default: 5183 if it is free)", [0, 65_535]))
    .option("--no-open", "print the page's address, and open no browser")
    .action(studio);
}

async function studio(folder: string, { open, ...options }: StudioFlags): Promise<void> {
  const { startStudio } = await import("@syntagm/studio");
  const running = await startStudio(folder, options);
  const stopped = new Promise((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(signal, resolve);
  });
  try {
    await writeLines([`The studio is at ${running.url}`]);
    tell(`Your recordings are kept in ${running.folder}. Leave this running while you work; Ctrl-C stops it.`);
    if (open && process.stdout.isTTY) {
      spawn(OPENERS[process.platform] ?? "xdg-open", [running.url], { stdio: "ignore", detached: true })
        .on("error", () => tell("Open that address in your browser."))
        .unref();
    }
    await stopped;
  } finally {
    await running.close();
  }
}
