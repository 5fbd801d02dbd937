import { firstIndex, type Run, type Stretch, type Style } from "@syntagm/passages";
import { withPossessive } from "../notation.ts";
import type { Inset } from "../scan.ts";
import type { Manner, Speaker } from "./cast.ts";
import { isStarredAside } from "./skip.ts";

/** A run without its text, at its position. */
export interface HeldRun extends Manner {
  readonly at: number;
  length: number;
  readonly start: number;
  end: number;
  readonly style: Style | undefined;
}

/** The held text from `origin` on, with the stretches of it that are read in their own way. */
export interface Window {
  readonly origin: number;
  readonly text: string;
  readonly insets: readonly Inset[];
}

const POSSESSIVE = /^['’]s(?![\p{L}\p{N}])/u;
const VISIBLE_ASCII = /[!-~]{0,64}/y;

const isLiteral = (run: HeldRun): boolean => !run.said && run.end - run.start === run.length;

/** The part of a text that is still needed, with its styles and its places in the source. Positions count in the whole text. */
export class HeldText {
  #text = "";
  #base = 0;
  #runs: HeldRun[] = [];

  constructor(
    private readonly main: Speaker,
    private readonly skipsAsides: boolean,
  ) {}

  get end(): number {
    return this.#base + this.#text.length;
  }

  add({ text, start, end, style }: Run, manner: Manner): void {
    const last = this.#runs.at(-1);
    // The space between two styles in one language is in that language too, so that a rule can read across it.
    const speaker = last && !style && text.trim() === "" ? last.speaker : manner.speaker;
    const run = { at: this.end, length: text.length, start, end, style, ...manner, speaker };
    const goesOn = last && last.end === start && last.style === style && last.speaker === speaker;
    if (goesOn && isLiteral(last) && isLiteral(run)) [last.length, last.end] = [last.length + run.length, end];
    else this.#runs.push(run);
    this.#text += text;
  }

  /** Lets go of what lies before a position. */
  dropBefore(position: number): void {
    if (position <= this.#base) return;
    this.#text = this.#text.slice(position - this.#base);
    this.#base = position;
    this.#runs = this.#runs.slice(this.#indexAt(position));
  }

  charAt(position: number): string {
    return this.#text[position - this.#base] ?? "";
  }

  /** Where the visible ASCII characters from a position on end, but no further than a limit. */
  endOfPlain(position: number, limit: number): number {
    VISIBLE_ASCII.lastIndex = position - this.#base;
    VISIBLE_ASCII.test(this.#text);
    return Math.max(position, Math.min(limit, this.#base + VISIBLE_ASCII.lastIndex));
  }

  slice(start: number, end: number): string {
    return this.#text.slice(Math.max(0, start - this.#base), end - this.#base);
  }

  runAt(position: number): HeldRun {
    return this.#runs[Math.min(this.#indexAt(position), this.#runs.length - 1)]!;
  }

  /** Where a stretch stands in the source. A part of what is not copied from there has all its place. */
  inSource({ start, end }: Stretch): Stretch {
    const [first, last] = [this.runAt(start), this.runAt(Math.max(start, end - 1))];
    return {
      start: isLiteral(first) ? first.start + start - first.at : first.start,
      end: isLiteral(last) ? last.start + end - last.at : last.end,
    };
  }

  window(from: number, to: number): Window {
    const origin = Math.max(this.#base, from);
    const text = this.slice(origin, to);
    const insets: (Inset & { end: number })[] = [];
    const runs = this.#runs;
    let open: Speaker | undefined;
    for (let index = this.#indexAt(origin); index < runs.length && runs[index]!.at < to; index++) {
      const { at, speaker, said, style } = runs[index]!;
      const { language } = speaker;
      const mayBeAside = this.skipsAsides && style?.emphasis === "moderate" && !said;
      while (mayBeAside && runs[index + 1]?.style === style) index++;
      const start = Math.max(at - origin, insets.at(-1)?.end ?? 0);
      const end = Math.min(to, runs[index]!.at + runs[index]!.length) - origin;
      const words = mayBeAside && isStarredAside(text, start, end, language) ? [] : said;
      if (words) {
        const owns = words.length > 0 && POSSESSIVE.test(text.substr(end, 3));
        insets.push({
          start,
          end: owns ? end + 2 : end,
          language,
          said: owns ? withPossessive(words, language) : words,
        });
      } else if (speaker === open) insets.at(-1)!.end = end;
      else if (speaker !== this.main) insets.push({ start, end, language });
      open = words || speaker === this.main ? undefined : speaker;
    }
    return { origin, text, insets };
  }

  #indexAt(position: number): number {
    const runs = this.#runs;
    return firstIndex(runs.length, (index) => runs[index]!.at + runs[index]!.length > position);
  }
}
