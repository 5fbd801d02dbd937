import { posix } from "node:path";
import type { DroppedTake } from "../annotated-take.ts";
import type { CorpusFile } from "./files.ts";

/** What some text file says is said in some recordings. */
export interface Claim {
  readonly text: string;
  /** The text file's name. */
  readonly source: string;
  readonly line?: number;
  /** Why the recordings cannot be used, if that is known already. */
  readonly fault?: Omit<DroppedTake, "id">;
  readonly files: readonly CorpusFile[];
  readonly speaker?: string | undefined;
  readonly tag?: string | undefined;
  readonly sharesText?: boolean;
}

/** Whether two transcripts say the same. */
export type AreAlike = (first: string, second: string) => boolean;

/** Where a claim is written, for messages. */
export const originOf = ({ source, line }: Pick<Claim, "source" | "line">): string =>
  line === undefined ? source : `${source}, line ${line}`;

/** Two transcripts agree if only their case and punctuation differ, or if `pronounce` reads them alike. */
export function comparing(pronounce?: (text: string) => string): AreAlike {
  const lettersOf = (text: string): string =>
    text
      .normalize()
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]/gu, "");
  return (first, second) =>
    lettersOf(first) === lettersOf(second) || (pronounce !== undefined && pronounce(first) === pronounce(second));
}

/** Why a recording with two transcripts is left out. Nothing tells which is right, and the wrong one spoils a voice. */
export function conflictOf(...[first, second]: Pick<Claim, "source" | "line">[]): Omit<DroppedTake, "id"> {
  const remedy = first!.source === second!.source ? "" : ", or name the right list with --transcripts";
  return {
    kind: "conflict",
    reason: `${originOf(first!)} and ${originOf(second!)} give this recording different texts: keep one${remedy}`,
  };
}

const folderOf = ({ source }: Claim): string => `${posix.dirname(source)}/`.replace(/^\.\/$/, "");

/** Gathers all that the text files say of each recording, the most trusted first. */
export class Claims {
  readonly all: Claim[] = [];
  readonly missing: DroppedTake[] = [];
  readonly unrecorded: string[] = [];
  /** The names of the text files that were read, by their layout. */
  readonly layouts = new Map<string, string[]>();
  readonly #byFile = new Map<CorpusFile, Claim[]>();

  free(files: readonly CorpusFile[]): CorpusFile[] {
    return files.filter((file) => !this.#byFile.has(file));
  }

  add(claim: Claim): void {
    this.all.push(claim);
    for (const file of claim.files) this.#byFile.get(file)?.push(claim) ?? this.#byFile.set(file, [claim]);
  }

  /** Notes a row that has no recording, and its text if that is still to be recorded. */
  miss(id: string, reason: string, unrecorded?: string): void {
    this.missing.push({ id, kind: "no-recording", reason });
    if (unrecorded !== undefined) this.unrecorded.push(unrecorded);
  }

  readAs(layout: string, source: string): void {
    this.layouts.get(layout)?.push(source) ?? this.layouts.set(layout, [source]);
  }

  /** The claims on a recording, with the one that counts first. */
  on(file: CorpusFile): Claim[] {
    const all = this.#byFile.get(file) ?? [];
    const said = all.filter(({ text, fault }) => text !== "" || fault?.kind === "rejected");
    // Sittings in folders side by side may use the same names, and then a list speaks only for its own.
    const own = said.filter((claim) => file.name.startsWith(folderOf(claim)));
    const isStray = (claim: Claim): boolean => !own.includes(claim) && own.some((other) => folderOf(other) !== "");
    return said.length > 0 ? said.filter((claim) => !isStray(claim)) : all;
  }
}
