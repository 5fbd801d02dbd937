// What a folder remembers of the files that were made in it, so that a book can resume.
import { createHash } from "node:crypto";
import { createReadStream, existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { isAbandonedPart, makeFolder, replaceFile } from "@syntagm/files";
import type { Seconds } from "@syntagm/utterance";
import { checkOutput } from "../output.ts";

const RECORD = ".syntagm-chapters.json";

interface Entry {
  /** A hash of all that the file was made from. */
  readonly from?: string;
  /** A hash of its bytes. */
  readonly content?: string;
  readonly seconds?: Seconds;
}

/** A hash of a file's bytes, or undefined if it cannot be read. */
export async function hashOfFile(path: string | URL): Promise<string | undefined> {
  const hash = createHash("sha256");
  try {
    for await (const piece of createReadStream(path)) hash.update(piece);
    return hash.digest("hex");
  } catch {
    return undefined;
  }
}

/** A hash of plain data. */
export function hashOf(...values: unknown[]): string {
  return createHash("sha256").update(JSON.stringify(values)).digest("hex");
}

/** The record of one folder. Without one that can be read, every chapter is spoken again. */
export class FolderRecord {
  readonly #entries = new Map<string, Entry>();

  /** Makes the folder if need be, and clears it of the unfinished files of runs that were killed. */
  constructor(readonly folder: string) {
    makeFolder(folder);
    checkOutput(this.#path(RECORD));
    const present = new Set(readdirSync(folder));
    for (const name of present) if (isAbandonedPart(name)) rmSync(this.#path(name), { force: true });
    try {
      for (const [name, entry] of Object.entries(JSON.parse(readFileSync(this.#path(RECORD), "utf8"))))
        if (present.has(name) || present.has(name.normalize("NFD"))) this.#entries.set(name, Object(entry));
    } catch {}
  }

  /** The length of a file that was made from this and has not changed since, or else undefined. */
  async lengthIfKept(name: string, from: string): Promise<Seconds | undefined> {
    const entry = this.#entries.get(name);
    return entry?.from === from && entry.content === (await hashOfFile(this.#path(name))) ? entry.seconds : undefined;
  }

  /** Notes files that are finished, each with what it was made from. */
  async add(files: ReadonlyMap<string, string>, seconds: Seconds): Promise<void> {
    for (const [name, from] of files)
      this.#entries.set(name, { from, content: (await hashOfFile(this.#path(name)))!, seconds });
    await this.#save();
  }

  /** The files that were made here from anything but these. */
  strays(wanted: ReadonlySet<string>): string[] {
    return [...this.#entries].filter(([, { from = "" }]) => !wanted.has(from)).map(([name]) => name);
  }

  /** Removes every recorded file and the record, and the folder if nothing else is in it. */
  clear(): void {
    for (const name of [...this.#entries.keys(), RECORD]) rmSync(this.#path(name), { force: true });
    if (existsSync(this.folder) && readdirSync(this.folder).length === 0) rmSync(this.folder, { recursive: true });
  }

  #save(): Promise<void> {
    return replaceFile(this.#path(RECORD), `${JSON.stringify(Object.fromEntries(this.#entries), undefined, 2)}\n`);
  }

  #path(name: string): string {
    return join(this.folder, name);
  }
}
