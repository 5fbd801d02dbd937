// Which of a book's chapters are spoken, and under what numbers.
import type { Chapter, SpeechDocument } from "@syntagm/documents";
import { SyntagmError } from "@syntagm/engine";
import { InvalidArgumentError, Option } from "commander";
import { tell } from "../messages.ts";

/** Ranges of chapters, both ends included; or every chapter, with the front and back matter. */
export type ChapterChoice = "all" | readonly (readonly [first: number, last: number])[];

/** A chapter with its number, which does not depend on the ranges that were chosen. */
export interface NumberedChapter extends Chapter {
  readonly number: number;
}

/** The flags that only a book takes. */
export interface BookFlags {
  readonly chapters?: ChapterChoice;
  readonly listChapters?: boolean;
}

/** Those flags. */
export function bookFlags(): Option[] {
  const list = new Option("--list-chapters", "print a book's chapters with their lengths, and speak nothing");
  return [chaptersFlag(), list.conflicts(["output", "format", "timings"])].map((flag) => flag.helpGroup("Books:"));
}

function chaptersFlag(): Option {
  const meaning = "which of a book's chapters, such as 2-5,9; `all` adds its imprint, colophon and licence";
  return new Option("--chapters <ranges>", meaning).argParser((text): ChapterChoice => {
    if (text === "all") return text;
    return text.split(",").map((range) => {
      const [, first, dash, last] = /^\s*(\d+)\s*(?:([-–])\s*(\d*)\s*)?$/.exec(range) ?? [];
      const [from, to] = [Number(first), dash ? Number(last || Number.POSITIVE_INFINITY) : Number(first)];
      if (!(from >= 1 && to >= from)) throw new InvalidArgumentError("Give numbers and ranges, such as 2-5,9,12-.");
      return [from, to];
    });
  });
}

/** All the chapters that have a number, and those of them that were chosen. Says what is left out as mere matter. */
export function chaptersOf(
  book: SpeechDocument,
  choice: ChapterChoice | undefined,
): { readonly all: readonly NumberedChapter[]; readonly chosen: readonly NumberedChapter[] } {
  const body = book.chapters.filter(({ matter }) => !matter);
  const numbered = choice === "all" || body.length === 0 ? book.chapters : body;
  const all = numbered.map((chapter, index) => ({ ...chapter, number: index + 1 }));
  if (all.length < book.chapters.length && choice === undefined) {
    const kinds = new Set(book.chapters.flatMap(({ matter }) => matter ?? []));
    tell(`leaving out the book's ${new Intl.ListFormat("en-GB").format(kinds)}: --chapters all reads everything`);
  }
  if (typeof choice !== "object") return { all, chosen: all };
  const beyond = choice.flat().find((number) => Number.isFinite(number) && number > all.length);
  if (beyond) throw new SyntagmError(`there is no chapter ${beyond}: --list-chapters shows the book's ${all.length}`);
  return { all, chosen: all.filter(({ number }) => choice.some(([from, to]) => from <= number && number <= to)) };
}
