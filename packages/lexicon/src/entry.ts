import { SyntagmError } from "@syntagm/utterance";

/** One word of a user's lexicon, as it was written there. */
export interface LexiconEntry {
  readonly word: string;
  readonly pronunciation: string;
  /** `alias` for other words, or an alphabet. Without it the pronunciation's form decides. */
  readonly notation?: string | undefined;
  /** The ISO 639-1 code, if the lexicon gives one. */
  readonly language?: string | undefined;
  /** For an alias in PLS: the file's entries that have phonemes, by which the alias's own words are said. */
  readonly phonemes?: readonly LexiconEntry[] | undefined;
  /** An error that names the entry's place. */
  fault(message: string): SyntagmError;
}

/** An error about a line of a file. */
export function lineFault(name: string, line: number, message: string): SyntagmError {
  return new SyntagmError(`${name}, line ${line}: ${message}`);
}

/** An entry on a line of a file. There may be a million, so they share one `fault`. */
export class LineEntry implements LexiconEntry {
  constructor(
    readonly word: string,
    readonly pronunciation: string,
    private readonly name: string,
    private readonly line: number,
    readonly notation?: string,
  ) {}

  fault(message: string): SyntagmError {
    return lineFault(this.name, this.line, message);
  }
}
