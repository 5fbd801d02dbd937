import type { Decibels, Semitones } from "@syntagm/utterance";
import type { Inventory } from "@syntagm/voice";
import type { Piece } from "./pieces.ts";
import type { Signal } from "./work-area.ts";

/** The recording around one mark. */
export interface Frame {
  readonly audio: Signal;
  readonly centre: number;
  /** The distances to the marks on either side, in samples. */
  readonly before: number;
  readonly after: number;
}

/** A frame from the far side of a join, which is mixed in so that one recording turns into the other gradually. */
export interface Partner extends Frame {
  readonly share: number;
  /** What brings it to the level of the frame that it is mixed with, as a factor. */
  readonly gain: number;
}

/** One period of the chosen units, or one short step of a voiceless sound, with the changes that it is to undergo. */
export interface Period extends Frame {
  /** The index of its unit in the stretch. */
  readonly unit: number;
  readonly voiced: boolean;
  /** How far the next period should follow, in samples, before any change of pitch. */
  step: number;
  /** How much of the output it stands for, in samples. Periods are repeated or skipped to make this so. */
  span: number;
  shift: Semitones;
  gain: Decibels;
  partner: Partner | undefined;
}

/** The frame at a mark that lies strictly inside a piece's decoded marks. */
export function frameAt({ audio }: Piece, mark: number, { marks }: Inventory): Frame {
  const centre = marks[mark]!;
  return { audio, centre, before: centre - marks[mark - 1]!, after: marks[mark + 1]! - centre };
}

/** The unchanged period that starts at a mark. */
export function periodAt(piece: Piece, mark: number, unit: number, inventory: Inventory): Period {
  const { audio, centre, before, after } = frameAt(piece, mark, inventory);
  const voiced = inventory.voiced[mark] === 1;
  return {
    audio,
    centre,
    before,
    after,
    unit,
    voiced,
    step: after,
    span: after,
    shift: 0,
    gain: 0,
    partner: undefined,
  };
}

/** The unchanged periods of all pieces in order, and the index at which each piece starts. */
export function periodsOf(pieces: readonly Piece[], inventory: Inventory): { periods: Period[]; starts: number[] } {
  const periods: Period[] = [];
  const starts = pieces.map((piece) => {
    const start = periods.length;
    const { cuts, firstUnit } = piece;
    for (let i = 0; i + 1 < cuts.length; i++) {
      for (let mark = cuts[i]!; mark < cuts[i + 1]!; mark++)
        periods.push(periodAt(piece, mark, firstUnit + i, inventory));
    }
    return start;
  });
  return { periods, starts };
}
