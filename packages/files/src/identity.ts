import { fstatSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { SyntagmError } from "@syntagm/utterance";

/** A path, or the descriptor of a file that is open, such as 0 for stdin. */
type FileReference = string | number;

/** The same for every name of one regular file, links included. Undefined for anything else. */
function identityOf(file: FileReference): string | undefined {
  try {
    // Windows numbers its files with 64 bits, of which a `number` keeps 53.
    const found = typeof file === "number" ? fstatSync(file, { bigint: true }) : statSync(file, { bigint: true });
    if (!found.isFile()) return undefined;
    if (found.ino !== 0n) return `${found.dev}:${found.ino}`;
    // Some network drives give every file the number 0.
    return typeof file === "number" ? undefined : realpathSync.native(file);
  } catch {
    return undefined;
  }
}

/** Where a file that is not there yet would be made. */
function placeOf(path: string): string {
  try {
    return join(realpathSync.native(dirname(path)), basename(path));
  } catch {
    return resolve(path);
  }
}

/** Whether two outputs would be one file, by any path or link, whether or not it is there yet. */
export function isSameDestination(first: string, second: string): boolean {
  return (identityOf(first) ?? placeOf(first)) === (identityOf(second) ?? placeOf(second));
}

/** The files that some work reads, which none of its outputs may replace. */
export class ProtectedInputs {
  readonly #identities = new Set<string>();

  /** What does not name a regular file is passed over, so an option that may be a name or an address can be given. */
  add(files: Iterable<FileReference | undefined>): this {
    for (const file of files) {
      const identity = file === undefined ? undefined : identityOf(file);
      if (identity !== undefined) this.#identities.add(identity);
    }
    return this;
  }

  /** Throws if `output` is one of the inputs, by any path or link. `name` is what the message calls it. */
  check(output: FileReference, name = String(output)): void {
    const identity = identityOf(output);
    if (identity !== undefined && this.#identities.has(identity))
      throw new SyntagmError(`${name} is also an input: give the output another name`);
  }
}
