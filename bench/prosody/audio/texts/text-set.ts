/** What is spoken to measure one language's melodies. All of it was written for this project by a language model. */
export interface TextSet {
  /** Each is spoken with a question mark and with a full stop. */
  readonly yesNo: readonly string[];
  /** Each is spoken with a question mark. */
  readonly wh: readonly string[];
  /** Each is spoken with its nucleus on each of its words in capitals in turn. */
  readonly focused: readonly string[];
  /** Each is spoken as every communicative type, so that the words give nothing away. */
  readonly phrases: readonly string[];
  /** One word, which follows a phrase that leaves its sentence open. */
  readonly sequel: string;
}

/** The items of a list that is parted by bars and line ends. */
export function lines(text: string): string[] {
  return text.trim().split(/\s*[|\n]\s*/);
}
