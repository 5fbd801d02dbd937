import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** Runs one of the judge's commands in a folder, and returns what it prints. */
export function runJudge(args: readonly string[], cwd: string): string {
  const judge = fileURLToPath(new URL("../../judge/run", import.meta.url));
  return execFileSync(judge, args, { cwd, encoding: "utf8", maxBuffer: 2 ** 28 });
}

/** Does some work in a new folder, which is then removed. */
export async function inScratchFolder<Result>(work: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), "syntagm-audible-"));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
