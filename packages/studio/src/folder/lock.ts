import { readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { uptime } from "node:os";
import { SyntagmError } from "@syntagm/utterance";
import type { Layout } from "./layout.ts";

/** Whether the process that wrote the lock still runs. Since a restart of the machine, another may have its number. */
function isHeld(lock: string): boolean {
  try {
    const owner = Number(readFileSync(lock, "utf8"));
    return owner > 0 && statSync(lock).mtimeMs > Date.now() - 1000 * uptime() && process.kill(owner, 0);
  } catch {
    return false;
  }
}

/** Keeps a second studio out of the folder, since both would give the same name to their next take. Returns the release. */
export function lockFolder({ root, lock }: Layout): () => void {
  if (isHeld(lock))
    throw new SyntagmError(`another studio has ${root} open: use its page, or stop it (if none runs, delete ${lock})`);
  const release = (): void => rmSync(lock, { force: true });
  release();
  writeFileSync(lock, String(process.pid), { flag: "wx" });
  return release;
}
