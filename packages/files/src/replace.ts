// A file is written beside its place and then renamed, so that its name never holds half of the content.
import { accessSync, constants, existsSync, mkdirSync, renameSync, rmSync, statSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { dirname, join, parse } from "node:path";
import { type Milliseconds, SyntagmError } from "@syntagm/utterance";
import { fileFault } from "./faults.ts";

/** On Windows a rename is refused while a player or a virus scanner has either file open. A scanner lets go in this time. */
const PATIENCE: Milliseconds = 5000;
const PART = /^\.syntagm-(\d+)-[\w-]+\.part$/;

/** A new name beside `path`, for its content until that is whole. */
export function partPathFor(path: string): string {
  return join(dirname(path), `.syntagm-${process.pid}-${Math.random().toString(36).slice(2)}.part`);
}

/** Whether a file's name is one from `partPathFor`, of a process that has ended. */
export function isAbandonedPart(name: string): boolean {
  const owner = PART.exec(name)?.[1];
  if (owner === undefined) return false;
  try {
    return !process.kill(Number(owner), 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "EPERM";
  }
}

/** Gives a finished file its name. If that stays refused, the file is kept, and the error says where. */
export async function moveIntoPlace(part: string, path: string, patience = PATIENCE): Promise<void> {
  try {
    renameSync(part, path);
  } catch {
    const { default: stubborn } = await import("stubborn-fs");
    const rename = stubborn.retry.rename({ timeout: patience });
    await rename(part, path).catch(async (error: unknown) => {
      const { message } = fileFault("write", path, error) as Error;
      if (!existsSync(part)) throw new SyntagmError(message, { cause: error });
      const spare = spareName(path);
      const kept = await rename(part, spare).then(
        () => spare,
        () => part,
      );
      throw new SyntagmError(`${message}. Another program may have it open. The result is kept as ${kept}`, {
        cause: error,
      });
    });
  }
}

/** `book (2).m4b` for `book.m4b`, or the next number that is free. */
function spareName(path: string): string {
  const { dir, name, ext } = parse(path);
  for (let number = 2; ; number++) {
    const spare = join(dir, `${name} (${number})${ext}`);
    if (!existsSync(spare)) return spare;
  }
}

/** Writes a whole file. Without `flush`, a power cut may still leave it empty. */
export async function replaceFile(path: string, content: Uint8Array | string, { flush = true } = {}): Promise<void> {
  const part = partPathFor(path);
  await writeFile(part, content, { flush }).catch((error: unknown) => {
    rmSync(part, { force: true });
    throw fileFault("write", path, error);
  });
  await moveIntoPlace(part, path);
}

/** Fails now if the file could not be written at the end of long work. */
export function checkWritable(path: string): void {
  try {
    const found = statSync(path, { throwIfNoEntry: false });
    if (found?.isDirectory() || /[\\/]$/.test(path)) throw new SyntagmError(`cannot write ${path}: it names a folder`);
    if (found) accessSync(path, constants.W_OK);
    // A device or a pipe is written in place.
    if (!found || found.isFile()) accessSync(dirname(path), constants.W_OK);
  } catch (error) {
    throw fileFault("write", path, error);
  }
}

/** Makes a folder and those above it, unless it is there. */
export function makeFolder(path: string): void {
  try {
    mkdirSync(path, { recursive: true });
  } catch (error) {
    throw fileFault("write", path, error);
  }
}
