// The files under .studio/. A later release must still open these, so a change of form needs a new version.
import { readFile } from "node:fs/promises";
import { replaceFile } from "@syntagm/files";
import { SyntagmError } from "@syntagm/utterance";
import * as v from "valibot";
import { FLAWS } from "../assess.ts";

const lines = v.pipe(v.array(v.string()), v.readonly());

/** `studio.json`. */
export const SETTINGS = v.object({
  version: v.literal(1),
  /** Tells this folder from any other, wherever it is moved. */
  id: v.pipe(v.string(), v.uuid()),
  language: v.optional(v.string()),
  /** The reader's own sentences, in place of the language's. */
  script: v.optional(lines),
  messages: lines,
  phrases: lines,
  /** The reader has said that every take is theirs. */
  oneSpeaker: v.boolean(),
  built: v.optional(
    v.object({
      /** A digest of the takes that the build was given. */
      from: v.string(),
      summary: v.string(),
      advice: lines,
      findings: lines,
      leftOut: v.pipe(v.array(v.object({ name: v.string(), reason: v.string() })), v.readonly()),
      otherSpeakers: v.boolean(),
    }),
  ),
});

/** What a folder remembers besides its takes. */
export type Settings = v.InferOutput<typeof SETTINGS>;

/** `takes/NAME.json`. */
export const TAKE_RECORD = v.object({
  /** Later takes have higher ones. */
  serial: v.number(),
  /** Of its first text and its samples, so that a take that is sent twice is stored once. */
  digest: v.string(),
  text: v.string(),
  message: v.boolean(),
  interrupted: v.boolean(),
  kept: v.boolean(),
  deleted: v.boolean(),
  flaw: v.optional(v.picklist(FLAWS)),
  length: v.number(),
  speech: v.pipe(v.tuple([v.number(), v.number()]), v.readonly()),
  outline: v.pipe(v.array(v.number()), v.readonly()),
});

/** The bytes of a file, or undefined if it is not there. */
export function readIfThere(path: string): Promise<Buffer | undefined> {
  return readFile(path).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "ENOENT") throw error;
    return undefined;
  });
}

/** Reads one of these files, if it is there. */
export async function readStored<T>(path: string, schema: v.GenericSchema<unknown, T>): Promise<T | undefined> {
  const bytes = await readIfThere(path);
  if (!bytes) return undefined;
  const result = v.safeParse(v.pipe(v.string(), v.parseJson(), schema), new TextDecoder().decode(bytes));
  if (result.success) return result.output;
  throw new SyntagmError(
    `${path} is damaged, or comes from a newer Syntagm (${result.issues[0].message}): upgrade, or move that file away`,
  );
}

/** Writes one of them, whole or not at all. */
export function writeStored(path: string, value: object): Promise<void> {
  return replaceFile(path, `${JSON.stringify(value)}\n`);
}
