import { type Phrase, textOf, wordsOf } from "./phrases.ts";

/** The edited phrases that a change of the text or the settings has taken away. */
export class LostEdits {
  /** Their words, by their keys. */
  readonly #lost = new Map<string, string>();
  #edited: readonly Phrase[] = [];

  /** What to tell the user, if anything. */
  get notice(): string | undefined {
    const phrases = [...this.#lost.values()].map((text) => `“${text}”`).join(", ");
    if (!phrases) return undefined;
    return `Your edits to ${phrases} are set aside, since the words or their grouping have changed. They return if you change that back, and Reset edits drops them.`;
  }

  /** Hears of a new take's phrases, and of which of them are edited. */
  follow(phrases: readonly Phrase[], edited: readonly Phrase[]): void {
    for (const { key, syntagm } of this.#edited) this.#lost.set(key, textOf(wordsOf(syntagm)));
    for (const { key } of phrases) this.#lost.delete(key);
    this.#edited = edited;
  }

  /** For another text, whose phrases nobody expects to be the same. */
  clear(): void {
    this.#lost.clear();
    this.#edited = [];
  }
}
