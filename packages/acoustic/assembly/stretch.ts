// The speech between two pauses, from its units to its samples.
import { newRecord, newRecords, newZeros, Records, Values } from "../../simd/assembly/arrays";
import { Target } from "../../utterance/assembly/phrase";
import { Decibels, Milliseconds } from "../../utterance/assembly/units";
import { readExcerpts, Signal, samplesIn } from "../../voice/assembly/recordings";
import { fitPeriods } from "./fitting";
import { Join, joinPieces } from "./joins";
import { limitPeaks } from "./limiter";
import { Modify } from "./modify";
import { periodsOf } from "./periods";
import { gatherPiece, Piece } from "./pieces";
import { synthesizePeriods } from "./psola";
import { addReflections, REFLECTIONS_REACH } from "./reflections";
import { fade } from "./samples";
import { smoothPitch, smoothSeam } from "./smoothing";

/** Speech starts and stops under these fades, so that its edges never click. */
const FADE_IN: Milliseconds = 5;
const FADE_OUT: Milliseconds = 15;
/** A word that is turned down by more than this would be filled with the reflections of the word before it. */
const HUSHED: Decibels = 20;

function hasHushedWord(targets: Records<Target>, phones: i32): bool {
  for (let i = 1; i < phones; i++) if (targets[i].volume < targets[i - 1].volume - HUSHED) return true;
  return false;
}

function newSilence(length: i32): Signal {
  const lead = <i32>samplesIn(REFLECTIONS_REACH);
  const silence = newRecord<Signal>();
  silence.samples = newZeros<f32>(lead + length + 4).from(lead);
  silence.length = length;
  silence.origin = 0;
  return silence;
}

function fadeEdges(speech: Signal, end: i32): void {
  const rise = min(end, <i32>Math.round(samplesIn(FADE_IN)));
  const fall = min(end, <i32>Math.round(samplesIn(FADE_OUT)));
  fade(speech.at(0), rise, -1, 1 / <f32>rise);
  fade(speech.at(end - fall), fall, 1 / <f32>fall, 1 / <f32>fall);
}

/** Joins two units for each of some phones into unbroken speech, and writes the sample at which each unit ends. */
export function renderStretch(
  phones: i32,
  units: Values<i32>,
  targets: Records<Target>,
  modify: Modify,
  reflections: bool,
  traceFrom: i32,
  ends: Values<i32>,
): Signal {
  const pieces = newRecords<Piece>(2 * phones);
  const excerpts = newRecords<Signal>(2 * phones);
  let count = 0;
  for (let first = 0; first < 2 * phones; first += pieces[count++].units)
    gatherPiece(pieces[count], units, first, 2 * phones, excerpts[count]);
  readExcerpts(excerpts, count);
  const joins = newRecords<Join>(count - 1);
  for (let i = 0; i < count - 1; i++) joinPieces(joins[i], pieces[i], pieces[i + 1]);

  const periods = periodsOf(pieces, count, phones);
  for (let i = 0; i < count - 1; i++) {
    smoothSeam(periods, joins[i]);
    if (modify !== Modify.never) smoothPitch(periods, joins[i]);
  }
  fitPeriods(periods, targets, modify);
  periods[periods.count].gain = periods[periods.count - 1].gain;

  let time = 0.0;
  for (let unit = 0; unit < 2 * phones; unit++) {
    time += periods.spanOf(periods.unitStarts[unit], periods.unitStarts[unit + 1]);
    ends[unit] = <i32>Math.round(time);
  }
  const speech = newSilence(max(1, ends[2 * phones - 1]));
  ends[2 * phones - 1] = speech.length;
  const end = synthesizePeriods(periods, speech, traceFrom);
  if (reflections && modify !== Modify.never && count > 1 && !hasHushedWord(targets, phones))
    addReflections(speech, end);
  fadeEdges(speech, end);
  limitPeaks(speech);
  return speech;
}
