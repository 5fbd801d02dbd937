import type { Seconds } from "@syntagm/utterance";
import { iso6392 } from "iso-639-2";

/** What a player shows of a file. An empty text is left out. */
export interface Tags {
  readonly title: string;
  /** The book's title. */
  readonly album: string;
  readonly author: string;
  /** The ISO 639-1 code. */
  readonly language: string;
  readonly track?: readonly [number: number, of: number] | undefined;
  readonly cover?: { readonly data: Uint8Array; readonly type: "image/jpeg" | "image/png" } | undefined;
  /** Each lasts until the next, or the end. */
  readonly chapters?: readonly { readonly title: string; readonly start: Seconds }[] | undefined;
}

/** By this, players file a book apart from music. */
export const GENRE = "Audiobook";

/** The three letters by which MP4 and ID3 name a language. */
export function threeLetterCode(language: string): string {
  const found = iso6392.find(({ iso6391 }) => iso6391 === language);
  return found?.iso6392T ?? found?.iso6392B ?? "und";
}

/** The chapters with their starts and ends in whole milliseconds. */
export function marksOf({ chapters = [] }: Tags, length: Seconds): { title: string; start: number; end: number }[] {
  return chapters.map(({ title, start }, index) => ({
    title,
    start: Math.round(1000 * start),
    end: Math.round(1000 * (chapters[index + 1]?.start ?? length)),
  }));
}
