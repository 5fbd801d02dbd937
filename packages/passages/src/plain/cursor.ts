/** How much of what has been read is kept, for the patterns that look back. */
const KEPT_BEHIND = 200;
const UNUSUAL_SPACE = /[\xa0\u2000-\u200a\u202f\u205f\u3000]/g;

/**
 * A place in a text that is still arriving. Whoever decides from `until` alone, and decides nothing while `starved` is
 * set, reads the text alike however it was cut into pieces.
 */
export class Cursor {
  /** The text that is held, and the offset of its first character in the source. */
  text = "";
  #base = 0;
  /** The first half of a character that a piece has cut in two. */
  #half = "";
  /** An index into `text`. */
  at = 0;
  /** Whether no more text is to be waited for. */
  ended = false;
  /** Set when a look ahead has reached the end of the text so far. */
  starved = false;

  /** The place in the source. */
  get offset(): number {
    return this.#base + this.at;
  }

  /** Adds a piece. An empty one also lets in what was held back. */
  append(piece: string): void {
    const dropped = Math.max(0, this.at - KEPT_BEHIND);
    const added = this.#half + piece.replace(UNUSUAL_SPACE, " ");
    this.#half = piece !== "" && /[\ud800-\udbff]/.test(added.at(-1)!) ? added.at(-1)! : "";
    this.text = this.text.slice(dropped) + added.slice(0, added.length - this.#half.length);
    this.#base += dropped;
    this.at -= dropped;
  }

  /** The characters before the place. */
  behind(length: number): string {
    return this.text.slice(Math.max(0, this.at - length), this.at);
  }

  /** What starts `offset` characters after the place: through the first match of `stop`, or `most` characters. */
  until(offset: number, most: number, stop?: RegExp): string {
    const text = this.text.substr(this.at + offset, most);
    const match = stop?.exec(text);
    if (match) return text.slice(0, match.index + match[0].length);
    if (text.length < most) this.wait();
    return text;
  }

  /** Asks for more text, if any can come. */
  wait(): void {
    this.starved ||= !this.ended;
  }
}
