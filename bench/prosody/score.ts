import { assignDurations, type DurationModelName, type DurationModels } from "@syntagm/duration";
import { assignIntonation, type IntonationModels, type IntonationOptions } from "@syntagm/intonation";
import { F0Curve, type Phonology, type PlannedSentence, phonesOf, toSemitones } from "@syntagm/utterance";
import { predictIntensity } from "../../packages/intonation/src/intensity/model.ts";
import { isSonorant, type Layout, layoutsOf, timeIn } from "../../packages/intonation/src/layout.ts";
import type { Melody } from "../../packages/intonation/src/melody.ts";

/** How near predictions come to measurements. `spread` is the ratio of their standard deviations. */
export interface Score {
  readonly correlation: number;
  readonly rmse: number;
  readonly spread: number;
}

type Pair = readonly [predicted: number, measured: number];

const mean = (values: readonly number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;

function moments(pairs: readonly Pair[]) {
  const x = mean(pairs.map((pair) => pair[0]));
  const y = mean(pairs.map((pair) => pair[1]));
  const xx = mean(pairs.map(([a]) => (a - x) ** 2));
  const yy = mean(pairs.map(([, b]) => (b - y) ** 2));
  return { x, y, xx, yy, xy: mean(pairs.map(([a, b]) => (a - x) * (b - y))) };
}

/** Scores pairs of a prediction and a measurement. */
export function score(pairs: readonly Pair[]): Score {
  const { xx, yy, xy } = moments(pairs);
  const rmse = Math.sqrt(mean(pairs.map(([a, b]) => (a - b) ** 2)));
  return { correlation: xy / Math.sqrt(xx * yy), rmse, spread: Math.sqrt(xx / yy) };
}

/** Phone lengths in milliseconds, given the recorded phrasing. */
export function scoreDuration(
  heldOut: readonly PlannedSentence[],
  models: DurationModels,
  phonology: Phonology,
  model: DurationModelName,
): Score {
  return score(
    heldOut.flatMap((sentence) => {
      const predicted = phonesOf(assignDurations(sentence, models, phonology, { model, tempo: "normal" }));
      return phonesOf(sentence).map(({ phone }, index): Pair => [predicted[index]!.phone.ms, phone.ms]);
    }),
  );
}

/** Levels in decibels, given the recorded phrasing. */
export function scoreIntensity(
  heldOut: readonly PlannedSentence[],
  models: IntonationModels,
  phonology: Phonology,
): Score {
  return score(
    heldOut.flatMap((sentence) => {
      const predicted = predictIntensity(sentence, models.intensity!, phonology);
      return phonesOf(sentence).map(({ phone }, index): Pair => [predicted[index]!, phone.level!]);
    }),
  );
}

/** The baseline of duration and of intensity: each phone's mean. */
export function scorePhoneMeans(
  training: readonly PlannedSentence[],
  heldOut: readonly PlannedSentence[],
  quantity: "ms" | "level",
): Score {
  const phones = (sentences: readonly PlannedSentence[]) =>
    sentences.flatMap((sentence) => phonesOf(sentence)).map(({ phone }) => ({ ...phone, value: phone[quantity]! }));
  const known = phones(training);
  const overall = mean(known.map(({ value }) => value));
  const symbols = [...new Set(known.map(({ symbol }) => symbol))];
  const means = new Map(
    symbols.map((name) => [name, mean(known.filter(({ symbol }) => symbol === name).map(({ value }) => value))]),
  );
  return score(phones(heldOut).map(({ symbol, value }) => [means.get(symbol) ?? overall, value]));
}

/** The F0 of each syntagm of an annotation, on its sonorants, in semitones above `median`. */
function melodiesOf(
  sentence: PlannedSentence,
  phonology: Phonology,
  median: number,
): { layout: Layout; melody: Melody }[] {
  return layoutsOf(sentence, phonology).map((layout) => ({
    layout,
    melody: layout.segments
      .filter(isSonorant)
      .flatMap((segment) =>
        segment.phone.f0.map(({ at, hz }) => ({ time: timeIn(segment, at), pitch: toSemitones(hz, median) })),
      ),
  }));
}

/** F0 in semitones every 10 ms, given the recorded phrasing and lengths. */
export function scoreIntonation(
  heldOut: readonly PlannedSentence[],
  models: IntonationModels,
  phonology: Phonology,
  options: IntonationOptions,
): Score {
  const { median } = models.range;
  return score(
    heldOut.flatMap((sentence) => {
      const curve = new F0Curve(phonesOf(assignIntonation(sentence, models, phonology, options)), median);
      return layoutsOf(sentence, phonology)
        .flatMap(({ segments }) => segments)
        .flatMap((segment, index) =>
          isSonorant(segment)
            ? segment.phone.f0.map(({ at, hz }): Pair => [curve.at(index, at), toSemitones(hz, median)])
            : [],
        );
    }),
  );
}

/** The baseline of intonation: the one straight line over a syntagm that fits the training sentences best. */
export function scoreFallingLine(
  training: readonly PlannedSentence[],
  heldOut: readonly PlannedSentence[],
  phonology: Phonology,
  median: number,
): Score {
  const byPlace = (sentences: readonly PlannedSentence[]) =>
    sentences
      .flatMap((sentence) => melodiesOf(sentence, phonology, median))
      .flatMap(({ layout, melody }) =>
        melody.map(({ time, pitch }): Pair => [time / layout.segments.at(-1)!.end, pitch]),
      );
  const { x, y, xx, xy } = moments(byPlace(training));
  return score(byPlace(heldOut).map(([place, pitch]) => [y + (xy / xx) * (place - x), pitch]));
}
