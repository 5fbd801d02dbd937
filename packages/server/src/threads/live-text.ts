/** A text that is still arriving, which tells when its reader has run out. */
export class LiveText {
  #unread = "";
  #ended = false;
  #arrive: (() => void) | undefined;
  #runOut = (): void => {};

  /** Adds text, or with none, ends it. */
  push(text?: string): void {
    if (text === undefined) this.#ended = true;
    else this.#unread += text;
    this.#arrive?.();
    this.#arrive = undefined;
  }

  /** Settles as soon as the reader is waiting for more. */
  runsOut(): Promise<undefined> {
    return new Promise((resolve) => {
      this.#runOut = () => resolve(undefined);
      if (this.#arrive) this.#runOut();
    });
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<string, void> {
    while (this.#unread !== "" || !this.#ended) {
      const text = this.#unread;
      this.#unread = "";
      if (text !== "") yield text;
      else
        await new Promise<void>((resolve) => {
          this.#arrive = resolve;
          this.#runOut();
        });
    }
  }
}
