import type { Decibels, Milliseconds } from "@syntagm/utterance";
import { fitPeriods } from "./fitting.ts";
import { shareOutHurry } from "./hurry.ts";
import { joinPieces } from "./joins.ts";
import { limitPeaks } from "./limiter.ts";
import { periodAt, periodsOf } from "./periods.ts";
import { piecesOf } from "./pieces.ts";
import { synthesizePeriods } from "./psola.ts";
import { addReflections } from "./reflections.ts";
import type { Modify, PhoneRequest, UnitSource } from "./request.ts";
import { smoothPitch, smoothSeam } from "./smoothing.ts";
import { kernels, type Signal } from "./work-area.ts";

/** Speech starts and stops under these fades, so that its edges never click. */
const FADE_IN: Milliseconds = 5;
const FADE_OUT: Milliseconds = 15;
/** A word that is turned down by more than this would be filled with the reflections of the word before it. */
const HUSHED: Decibels = 20;

/** The speech between two pauses. */
export interface Stretch {
  readonly samples: Signal;
  /** The sample at which each unit starts, and then the length. */
  readonly boundaries: Int32Array;
  /** The time and length, in samples, of each pitch period, one pair after another. */
  readonly pulses: readonly number[];
}

function hasHushedWord(requests: readonly PhoneRequest[]): boolean {
  return requests.some(({ volume }, i) => i > 0 && volume < requests[i - 1]!.volume - HUSHED);
}

/** Joins two units for each request into unbroken speech. */
export function renderStretch(
  units: Int32Array,
  requests: readonly PhoneRequest[],
  source: UnitSource,
  modify: Modify,
): Stretch {
  const { inventory, sampleRate } = source;
  const pieces = piecesOf(units, source);
  const joins = pieces.slice(1).map((right, i) => joinPieces(pieces[i]!, right, inventory));
  const { periods, starts } = periodsOf(pieces, inventory);
  joins.forEach((join, i) => {
    const seam = { left: pieces[i]!, right: pieces[i + 1]!, join, at: starts[i + 1]! };
    smoothSeam(periods, seam, source);
    if (modify !== "never") smoothPitch(periods, seam, source);
  });
  fitPeriods(periods, requests, modify, source);
  if (modify === "needed") shareOutHurry(periods, requests);

  const last = pieces.at(-1)!;
  const closing = { ...periodAt(last, last.cuts.at(-1)!, units.length, inventory), gain: periods.at(-1)!.gain };
  const { samples, end, pulses } = synthesizePeriods(periods, closing);
  if (source.reflections && modify !== "never" && joins.length > 0 && !hasHushedWord(requests))
    addReflections({ ...samples, length: end }, sampleRate);
  const fadeIn = Math.min(end, Math.round((FADE_IN * sampleRate) / 1000));
  const fadeOut = Math.min(end, Math.round((FADE_OUT * sampleRate) / 1000));
  kernels.fade(samples.at, fadeIn, -1, 1 / fadeIn);
  kernels.fade(samples.at + 4 * (end - fadeOut), fadeOut, 1 / fadeOut, 1 / fadeOut);
  limitPeaks(samples, sampleRate);

  const boundaries = new Int32Array(units.length + 1);
  let time = 0;
  for (const { unit, span } of periods) {
    time += span;
    boundaries[unit + 1] = Math.round(time);
  }
  boundaries[units.length] = samples.length;
  return { samples, boundaries, pulses };
}
