import { firstIndex } from "@syntagm/passages";

/** Finds the line of an offset in a text that passes by in pieces, and keeps only the lines that can still be asked for. */
export class LineCounter {
  /** Where each line after the forgotten ones starts. */
  #starts: number[] = [];
  #forgotten = 0;
  #length = 0;
  #afterReturn = false;

  /** Notes the line ends of the next piece. */
  add(piece: string): this {
    for (const { index } of piece.matchAll(/\r\n?|\n/g))
      if (index > 0 || !this.#afterReturn || piece[0] !== "\n") this.#starts.push(this.#length + index + 1);
    if (piece !== "") this.#afterReturn = piece.endsWith("\r");
    this.#length += piece.length;
    return this;
  }

  /** Counted from 1. */
  lineAt(offset: number): number {
    return 1 + this.#forgotten + this.#countUpTo(offset);
  }

  /** Says that nothing before this offset will be asked for. */
  forget(offset: number): void {
    const count = this.#countUpTo(offset);
    // Copying only when half can go keeps a long text linear.
    if (count <= this.#starts.length / 2) return;
    this.#starts = this.#starts.slice(count);
    this.#forgotten += count;
  }

  #countUpTo(offset: number): number {
    return firstIndex(this.#starts.length, (index) => this.#starts[index]! > offset);
  }
}
