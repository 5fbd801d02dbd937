import { closeSync, openSync, readSync, statSync } from "node:fs";

/** What a voice file of any version starts with. */
const VOICE_MAGIC = "SYNTAGMV";

/** The first bytes of a regular file, as Latin-1. Undefined for anything else, or if it cannot be read. */
export function readStart(path: string, count: number): string | undefined {
  let fd: number | undefined;
  try {
    // Opening a pipe would wait for its writer.
    if (!statSync(path).isFile()) return undefined;
    fd = openSync(path, "r");
    const start = Buffer.alloc(count);
    return start.toString("latin1", 0, readSync(fd, start));
  } catch {
    return undefined;
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
}

/** Whether a file is a voice, whole or not. */
export function holdsVoice(path: string): boolean {
  return readStart(path, VOICE_MAGIC.length) === VOICE_MAGIC;
}
