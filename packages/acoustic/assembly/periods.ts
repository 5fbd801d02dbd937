import { newRecord, newRecords, newValues, Records, Values } from "../../simd/assembly/arrays";
import { Decibels, Semitones } from "../../utterance/assembly/units";
import { marks, Signal, voiced } from "../../voice/assembly/recordings";
import { meanPower } from "./measures";
import { Piece } from "./pieces";

/** The recording around one mark. */
@unmanaged
export class Frame {
  audio: Signal;
  centre: i32;
  /** The distances to the marks on either side, in samples. */
  before: i32;
  after: i32;

  /** Makes it the frame at a mark that lies strictly inside a piece's decoded marks. */
  place(piece: Piece, mark: i32): void {
    this.audio = piece.audio;
    this.centre = marks[mark];
    this.before = marks[mark] - marks[mark - 1];
    this.after = marks[mark + 1] - marks[mark];
  }

  /** The mean square of the samples up to the next mark. */
  get power(): f64 {
    return meanPower(this.audio, this.centre, this.centre + this.after);
  }
}

/** A frame from the far side of a join, which is mixed in so that one recording turns into the other gradually. */
@unmanaged
export class Partner extends Frame {
  share: f64;
  /** What brings it to the level of the frame that it is mixed with, as a factor. */
  gain: f64;
}

/** One period of the chosen units, or one short step of a voiceless sound, with the changes that it is to undergo. */
@unmanaged
export class Period extends Frame {
  voiced: bool;
  partner: Partner | null;
  /** How far the next period should follow, in samples, before any change of pitch. */
  step: f64;
  /** How much of the output it stands for, in samples. Periods are repeated or skipped to make this so. */
  span: f64;
  shift: Semitones;
  gain: Decibels;
}

/** The periods of the speech between two pauses. One more follows them: the frame at the mark where the last ends. */
@unmanaged
export class Periods {
  all: Records<Period>;
  count: i32;
  /** The index of each unit's first period, and then `count`. */
  unitStarts: Values<i32>;
  phones: i32;

  @operator("[]") get(index: i32): Period {
    return this.all[index];
  }

  /** The index of a phone's first period. */
  startOf(phone: i32): i32 {
    return this.unitStarts[2 * phone];
  }

  /** How many samples of the output some periods stand for. */
  spanOf(first: i32, end: i32): f64 {
    let length = 0.0;
    for (let i = first; i < end; i++) length += this.all[i].span;
    return length;
  }

  stretch(first: i32, end: i32, factor: f64): void {
    for (let i = first; i < end; i++) this.all[i].span *= factor;
  }
}

function setUnchanged(period: Period, piece: Piece, mark: i32): void {
  period.place(piece, mark);
  period.voiced = voiced[mark] === 1;
  period.partner = null;
  period.step = period.after;
  period.span = period.after;
  period.shift = 0;
  period.gain = 0;
}

/** The unchanged periods of all pieces in order. */
export function periodsOf(pieces: Records<Piece>, count: i32, phones: i32): Periods {
  const periods = newRecord<Periods>();
  periods.phones = phones;
  periods.count = 0;
  for (let i = 0; i < count; i++) periods.count += pieces[i].end - pieces[i].start;
  periods.all = newRecords<Period>(periods.count + 1);
  periods.unitStarts = newValues<i32>(2 * phones + 1);
  let index = 0;
  for (let i = 0; i < count; i++) {
    const piece = pieces[i];
    piece.firstPeriod = index;
    for (let unit = 0; unit <= piece.units; unit++)
      periods.unitStarts[piece.firstUnit + unit] = index + piece.cuts[unit] - piece.start;
    for (let mark = piece.start; mark < piece.end; mark++) setUnchanged(periods[index++], piece, mark);
  }
  setUnchanged(periods[index], pieces[count - 1], pieces[count - 1].end);
  return periods;
}
