import type { Cursor } from "./cursor.ts";
import { htmlAt } from "./html.ts";
import { apostropheAt, bracketAt, emphasisAt, formulaAt, linkEndAt, terminalCodeAt } from "./inline.ts";
import type { Markup } from "./markup.ts";
import type { Output } from "./output.ts";
import { thinkingAt } from "./thinking.ts";

/** The characters at which something other than text may start. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: terminal codes start with the escape character
const SPECIAL = /[\r\n\f\x85\u2028\u2029<[\]*_`&\\$\x1b]|(?<![^\s[(])!/g;
/** What a language reads as one formula at most. */
const MAX_FORMULA_LENGTH = 1200;

/** Reads the text of a line after its opening: its words, emphasis, links and tags. Offsets count in the source. */
export class WithinLine {
  /** The tag that will close a thought that is being skipped. */
  thoughtEnd = "";
  /** The sign that will close the open formula, and where it ends at the latest. */
  #formula: { readonly closing: string; readonly end: number } | undefined;
  /** The signs that will close the open emphasis. */
  #partner: { readonly at: number; readonly length: number } | undefined;
  #inCode = false;
  #openLinks = 0;

  constructor(
    private readonly cursor: Cursor,
    private readonly output: Output,
    private readonly skipsThinking: boolean,
  ) {}

  /** The signs and the lines of a formula are no Markdown. */
  get inFormula(): boolean {
    return this.#formula !== undefined && this.cursor.offset < this.#formula.end;
  }

  endLine(isBlank: boolean): void {
    this.#inCode = false;
    this.#openLinks = 0;
    if (isBlank) this.#formula = undefined;
  }

  /** Reads up to the next sign, or that sign. In a block of code, which is `literal`, no sign is markup. */
  step(literal: boolean): void {
    const { cursor, output } = this;
    SPECIAL.lastIndex = cursor.at;
    const plain = (SPECIAL.exec(cursor.text)?.index ?? cursor.text.length) - cursor.at;
    if (this.#partner && cursor.offset >= this.#partner.at) {
      output.follow({ length: cursor.offset === this.#partner.at ? this.#partner.length : 0, emphasis: null });
      this.#partner = undefined;
    } else if (plain > 0 || literal) output.take(plain || 1);
    else if (this.inFormula) this.#withinFormula(this.#formula!.closing);
    else this.#atSign(cursor.text[cursor.at]!);
  }

  #withinFormula(closing: string): void {
    const { cursor } = this;
    const closes = cursor.text[cursor.at] === closing[0] && cursor.until(0, closing.length) === closing;
    if (cursor.starved) return;
    if (closes) this.#formula = undefined;
    this.output.take(closes ? closing.length : 1);
  }

  #atSign(sign: string): void {
    const { cursor, output } = this;
    if (sign === "`" && cursor.behind(1) !== "`")
      this.#inCode = !this.#inCode && !/[\p{L}\p{N}]/u.test(cursor.behind(1));
    const markup = this.#inCode && sign !== "\x1b" ? undefined : this.#markupAt(sign);
    const closing = !this.#inCode && (sign === "\\" || sign === "$") ? formulaAt(cursor) : undefined;
    if (cursor.starved) return;
    if (closing) this.#formula = { closing, end: cursor.offset + MAX_FORMULA_LENGTH };
    if (markup) output.follow(markup);
    else output.take(closing ? 2 : 1);
    if (markup?.partner !== undefined) this.#partner = { at: cursor.offset + markup.partner, length: markup.length };
    if (markup?.hidesUntil) this.thoughtEnd = markup.hidesUntil;
    if (sign === "[" && markup?.length === 1) this.#openLinks++;
    if (sign === "]" && markup && this.#openLinks > 0) this.#openLinks--;
  }

  #markupAt(sign: string): Markup | undefined {
    const { cursor } = this;
    switch (sign) {
      case "<":
        return (this.skipsThinking ? thinkingAt(cursor) : undefined) ?? htmlAt(cursor);
      case "*":
      case "_":
        return this.#partner ? undefined : emphasisAt(cursor);
      case "!":
        return cursor.until(1, 1) === "[" ? { length: 1 } : undefined;
      case "[":
        return bracketAt(cursor);
      case "]":
        return linkEndAt(cursor, this.#openLinks > 0);
      case "&":
        return apostropheAt(cursor);
      case "\x1b":
        return terminalCodeAt(cursor);
      default:
        return undefined;
    }
  }
}
