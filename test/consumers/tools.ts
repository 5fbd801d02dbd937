import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { run } from "../package/run.ts";

/** A folder in which tools are installed that the repository does not depend on. */
export interface ToolFolder {
  readonly home: string;
  remove(): void;
}

/** Installs packages in a temporary folder, or in `$SYNTAGM_CONSUMERS_HOME`, which keeps them between runs. */
export async function installTools(packages: readonly string[]): Promise<ToolFolder> {
  const kept = process.env.SYNTAGM_CONSUMERS_HOME;
  const home = kept ?? mkdtempSync(join(tmpdir(), "syntagm-consumers-"));
  mkdirSync(home, { recursive: true });
  if (!existsSync(join(home, "package.json"))) writeFileSync(join(home, "package.json"), '{ "private": true }');
  const missing = packages.filter((name) => !existsSync(join(home, "node_modules", name.replace(/@\d+$/, ""))));
  if (missing.length > 0) await run(home, "npm", "install", ...missing);
  return { home, remove: () => void (kept || rmSync(home, { recursive: true, force: true })) };
}
