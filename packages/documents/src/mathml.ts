// MathML shows a fraction or a power by layout alone, so its signs have to be written in.

/** The sign before each child of an element. */
const SIGNS: Readonly<Record<string, readonly string[]>> = {
  mfrac: ["", "÷"],
  msup: ["", "^"],
  msubsup: ["", "", "^"],
  msqrt: ["√"],
};

/** Follows the elements of a page, and gives the signs that put a formula on one line: `(a + b) ÷ 2`. */
export class FormulaSigns {
  readonly #open: { readonly signs: readonly string[] | undefined; readonly closing: string; children: number }[] = [];

  /** What to write where an element starts. */
  enter(tag: string): string {
    const parent = this.#open.at(-1);
    const isGroup = parent?.signs !== undefined && (tag === "mrow" || tag === "mfrac");
    this.#open.push({ signs: SIGNS[tag], closing: isGroup ? ")" : "", children: 0 });
    return (parent?.signs?.[parent.children++] ?? "") + (isGroup ? "(" : "");
  }

  /** What to write where it ends. */
  leave(): string {
    return this.#open.pop()!.closing;
  }
}
