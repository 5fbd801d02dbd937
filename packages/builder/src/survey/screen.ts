// From measurements to decisions: which takes to leave out, and what to do to the rest.

import type { Decibels, Hertz, Seconds } from "@syntagm/utterance";
import type { DroppedTake } from "../annotated-take.ts";
import { WIDE_RATE } from "../audio/audio-file.ts";
import { isMessage } from "../message.ts";
import { MAINS } from "../restore/hum.ts";
import type { Restoration } from "../restore/restore.ts";
import { meanOf, quantileBy } from "../statistics.ts";
import type { Survey } from "./measure.ts";
import { chooseBySound, type FoundSpeaker, type SurveyedTake } from "./speakers.ts";

/** What is wrong with the takes that are kept. Shares are of those takes, from 0 to 1. */
export interface Condition {
  readonly speakers: readonly FoundSpeaker[];
  /** Of the takes with enough noise to be worth removing: their share, and how far it lies under the speech. */
  readonly noise: { readonly share: number; readonly snr: Decibels } | undefined;
  readonly hum: { readonly share: number; readonly mains: Hertz } | undefined;
  readonly echo: "some" | "strong" | undefined;
  /** The share with nothing above 4 kHz. */
  readonly narrow: number;
  /** They hold sound above 8 kHz, which a voice at 24 kHz would keep. */
  readonly isWide: boolean;
  readonly cutOff: { readonly share: number; readonly ids: readonly string[] };
  /** Each sitting whose tone differs from the main one's: a take of it, and the largest difference in any band. */
  readonly sittings: readonly { readonly example: string; readonly difference: Decibels }[];
}

/** What the screening is told. */
export interface ScreenOptions {
  /** The voice's, if the user chose one. */
  readonly sampleRate: Hertz | undefined;
  readonly speaker: string | undefined;
  /** Whether to remove hum and noise. */
  readonly restore: boolean;
}

/** The rate of a voice whose recordings hold nothing above 8 kHz. */
const PLAIN_RATE: Hertz = 16000;
/** A shorter take may hold no pause, closure or fricative, so it goes by the others of its sitting. */
const MEASURABLE: Seconds = 1.5;
/** Noise nearer to the speech than this can be heard in the voice. */
const NOISY: Decibels = 32;
/** A take is among the worst if it is this noisy, and this much noisier than is usual in its corpus. */
const VERY_NOISY: Decibels = 22;
const NOISIER_BY: Decibels = 12;
/** Hum counts if it is this near to the speech, and this share of the sound in the pauses. One take needs twice that. */
const AUDIBLE_HUM: Decibels = 40;
const HUM_SHARE = 0.12;
/** Limits of `Survey.decay`. Dry recordings have 20 dB or more. */
const NO_ECHO: Decibels = 18;
const SOME_ECHO: Decibels = 14;
const STRONG_ECHO: Decibels = 9;
/** Echo fills the pauses as noise does, but only noise makes a floor that is as flat as this. */
const FLAT_FLOOR: Decibels = 4;
/** Noise that is nearer to the speech than this ends each fall early, and the limits of decay shrink with it. */
const MASKS_DECAY: Decibels = 22;
/** Limits of `Survey.above4k` and `above8k`: speech falls gently with frequency, and a filter by far more. */
const NARROW: Decibels = -30;
const WIDE: Decibels = -20;
/** If more of the takes than this have one fault, the voice needs them, faulty or not. */
const MOST_LEFT_OUT = 1 / 3;
/** Sittings differ in tone if their spectra differ by this much in the mean. No band counts for more than the limit. */
const AUDIBLE_TONE: Decibels = 2;
const MAX_GAP: Decibels = 12;

const isMeasurable = ({ survey }: SurveyedTake): boolean => survey.length >= MEASURABLE;

function medianOf(takes: readonly SurveyedTake[], measure: (survey: Survey) => number): number {
  const measurable = takes.filter(isMeasurable);
  return quantileBy(measurable.length > 0 ? measurable : takes, ({ survey }) => measure(survey));
}

type Floor = Pick<Survey, "snr" | "decay" | "floorSpread">;

function floorOf(takes: readonly SurveyedTake[]): Floor {
  const median = (name: keyof Floor): Decibels => medianOf(takes, (survey) => survey[name]);
  return { snr: median("snr"), decay: median("decay"), floorSpread: median("floorSpread") };
}

function echoOf({ snr, decay, floorSpread }: Floor): Condition["echo"] {
  const scale = floorSpread < FLAT_FLOOR ? Math.min(1, snr / MASKS_DECAY) : 1;
  return decay < scale * STRONG_ECHO ? "strong" : decay < scale * SOME_ECHO ? "some" : undefined;
}

/** The takes with a fault that most others lack, each with the reason. */
function worstTakes(takes: readonly SurveyedTake[], sampleRate: Hertz): Map<SurveyedTake, string> {
  const limit = Math.min(VERY_NOISY, medianOf(takes, ({ snr }) => snr) - NOISIER_BY);
  const faults: ((survey: Survey) => string | false)[] = [
    ({ above4k }) =>
      sampleRate > 8000 && above4k < NARROW && "the recording has nothing above 4 kHz, unlike the others",
    (survey) =>
      survey.snr < limit &&
      (echoOf(survey)
        ? "the recording has much more echo than the others"
        : `the recording is much noisier than the others: its noise is only ${Math.round(survey.snr)} dB under the speech`),
  ];
  const measurable = takes.filter(isMeasurable);
  const worst = new Map<SurveyedTake, string>();
  for (const faultOf of faults.toReversed()) {
    const faulty = measurable.filter(({ survey }) => faultOf(survey));
    if (faulty.length <= MOST_LEFT_OUT * measurable.length)
      for (const take of faulty) worst.set(take, faultOf(take.survey) as string);
  }
  return worst;
}

/** The largest difference in any band between two sittings' long-term spectra, if their difference would be heard. */
function toneDifference(sitting: readonly SurveyedTake[], main: readonly SurveyedTake[]): Decibels | undefined {
  const [own, usual] = [sitting, main].map((takes) => meanOf(takes.map(({ survey }) => survey.spectrum)));
  const gaps = Array.from(own!, (level, band) => usual![band]! - level);
  // A gap that no microphone could make is a band that one of the two lacks, which is a fault of its own.
  const limited = gaps.map((gap) => (gap > 2 * MAX_GAP ? 0 : Math.max(-MAX_GAP, Math.min(MAX_GAP, gap))));
  const smooth = limited.map((gap, band) => ((limited[band - 1] ?? gap) + 2 * gap + (limited[band + 1] ?? gap)) / 4);
  const isAudible = Math.hypot(...smooth) / Math.sqrt(smooth.length) >= AUDIBLE_TONE;
  return isAudible ? Math.max(...smooth.map(Math.abs)) : undefined;
}

const mainsOf = (hum: Survey["hum"], share = HUM_SHARE): Hertz | undefined => {
  const strongest = hum.reduce((a, b) => (b.below < a.below ? b : a));
  return strongest.below < AUDIBLE_HUM && strongest.share > share ? MAINS[hum.indexOf(strongest)] : undefined;
};

/** What each take of a sitting needs. Only a sitting has a fault: one take's figures are too unsure to alter it by. */
function restorationOf(sitting: readonly SurveyedTake[]): Restoration {
  const hum = MAINS.map((_, i) => ({
    below: medianOf(sitting, (survey) => survey.hum[i]!.below),
    share: medianOf(sitting, (survey) => survey.hum[i]!.share),
  }));
  const [mains, { snr, decay, floorSpread }] = [mainsOf(hum), floorOf(sitting)];
  const isNoisy = snr < NOISY && (floorSpread < FLAT_FLOOR || (decay >= NO_ECHO && !mains));
  return { hum: mains, noise: isNoisy ? Math.round(snr) : undefined };
}

/** Parts a sitting in two if a good many of its takes, but not most, have some fault. */
function partBy(sitting: readonly SurveyedTake[], isFaulty: (survey: Survey) => boolean): (readonly SurveyedTake[])[] {
  const faulty = new Set(sitting.filter((take) => isMeasurable(take) && isFaulty(take.survey)));
  const share = faulty.size / sitting.filter(isMeasurable).length;
  return share > 0.15 && share <= 0.5 ? [sitting.filter((take) => !faulty.has(take)), [...faulty]] : [sitting];
}

/** Chooses the speaker and the voice's rate, leaves out the worst takes, and says what the rest lack and need. */
export function screenTakes(surveyed: readonly SurveyedTake[], { sampleRate, speaker, restore }: ScreenOptions) {
  // A message may be whispered or sung. It sounds unlike the rest, but is not another's or a bad take.
  const messages = surveyed.every(isMessage) ? [] : surveyed.filter(isMessage);
  const chosen = chooseBySound(
    surveyed.filter((take) => !messages.includes(take)),
    speaker,
  );
  const worst = worstTakes(chosen.sittings.flat(), sampleRate ?? WIDE_RATE);
  const dropped: DroppedTake[] = [
    ...chosen.dropped,
    ...[...worst].map(([{ id }, reason]) => ({ id, kind: "bad-sound" as const, reason })),
  ];
  const sittings = chosen.sittings
    .map((sitting) => sitting.filter((take) => !worst.has(take)))
    .filter(({ length }) => length > 0);
  const needs = new Map<SurveyedTake, Restoration>();
  const unlike: Condition["sittings"][number][] = [];
  for (const sitting of sittings) {
    const difference = toneDifference(sitting, sittings[0]!);
    if (difference) unlike.push({ example: sitting[sitting.length >> 1]!.id, difference });
    const byHum = restorationOf(sitting).hum
      ? [sitting]
      : partBy(sitting, ({ hum }) => mainsOf(hum, 2 * HUM_SHARE) !== undefined);
    const parts = byHum.flatMap((part) => partBy(part, ({ snr }) => snr < NOISY - 5));
    for (const part of parts) {
      const restoration = restorationOf(part);
      for (const take of part) needs.set(take, restoration);
    }
  }
  for (const message of messages) needs.set(message, restorationOf(messages));
  const kept = surveyed.filter((take) => needs.has(take));
  const where = (test: (take: SurveyedTake) => unknown): SurveyedTake[] => kept.filter(test);
  const [noisy, humming] = [
    where((take) => needs.get(take)!.noise !== undefined),
    where((take) => needs.get(take)!.hum),
  ];
  const cutOff = where(({ survey }) => survey.cutOff.includes(true));
  const measurable = kept.some(isMeasurable) ? where(isMeasurable) : kept;
  const narrow = measurable.filter(({ survey }) => survey.above4k < NARROW).length / measurable.length;
  const condition: Condition = {
    speakers: chosen.speakers,
    noise: noisy.length > 0 ? { share: noisy.length / kept.length, snr: medianOf(noisy, ({ snr }) => snr) } : undefined,
    hum: humming.length > 0 ? { share: humming.length / kept.length, mains: needs.get(humming[0]!)!.hum! } : undefined,
    echo: echoOf(floorOf(kept)),
    narrow,
    isWide: narrow < 0.5 && medianOf(kept, ({ above8k }) => above8k) > WIDE,
    cutOff: { share: cutOff.length / kept.length, ids: cutOff.map(({ id }) => id) },
    sittings: unlike,
  };
  const takes = kept.map((take): SurveyedTake => {
    const restoration = needs.get(take)!;
    const isNeeded = restore && Object.values(restoration).some((value) => value !== undefined);
    return { ...take, cutOff: take.survey.cutOff, restoration: isNeeded ? restoration : undefined };
  });
  return { takes, dropped, condition, sampleRate: sampleRate ?? (condition.isWide ? WIDE_RATE : PLAIN_RATE) };
}
