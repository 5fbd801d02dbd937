import {
  chooseModel,
  fromSemitones,
  mapPhones,
  type Phonology,
  type PitchTarget,
  type PlannedSentence,
  type TimedSentence,
} from "@syntagm/utterance";
import { others } from "#other-models";
import { withEmphasis, withEmphaticType } from "./emphasis.ts";
import { type Layout, layoutsOf } from "./layout.ts";
import type { Melody } from "./melody.ts";
import type { IntonationStyle } from "./model.ts";
import { INTONATION_MODELS, type IntonationModelName, type IntonationModels, intonationModelsOf } from "./models.ts";
import { type PitchRange, withinRange } from "./range.ts";

/** How to intone a sentence. */
export interface IntonationOptions {
  readonly model?: IntonationModelName | undefined;
  readonly style: IntonationStyle;
}

/** Gives a timed sentence its F0 targets. The result depends on nothing outside the sentence. */
export function assignIntonation(
  sentence: TimedSentence,
  models: IntonationModels,
  phonology: Phonology,
  { model, style }: IntonationOptions,
): PlannedSentence {
  const { range } = models;
  const available = intonationModelsOf(models);
  const name = chooseModel("intonation", INTONATION_MODELS, available, model);
  const intone = (layout: Layout): Melody => {
    if (layout.groups.length === 0) return [];
    const melody = available[name]!(withEmphaticType(layout), { range, phonology }, style);
    return withEmphasis(withinRange(melody, range), layout, phonology);
  };
  const targets = layoutsOf(sentence, phonology).flatMap((layout) => targetsByPhone(intone(layout), layout, range));
  const levels =
    name === "superpositional" && models.intensity && others.predictIntensity(sentence, models.intensity, phonology);
  return mapPhones(sentence, ({ symbol, ms }, index) =>
    levels ? { symbol, ms, f0: targets[index]!, level: levels[index]! } : { symbol, ms, f0: targets[index]! },
  );
}

/** Hands each point to the phone that it falls in, rounded so that plans are easy to read. */
function targetsByPhone(melody: Melody, { segments }: Layout, range: PitchRange): PitchTarget[][] {
  const targets = segments.map((): PitchTarget[] => []);
  let index = 0;
  for (const { time, pitch } of melody) {
    while (index < segments.length - 1 && time >= segments[index]!.end) index++;
    const { start, end } = segments[index]!;
    const at = end > start ? Math.round((100 * (time - start)) / (end - start)) / 100 : 0;
    targets[index]!.push({ at, hz: Math.round(10 * fromSemitones(pitch, range.median)) / 10 });
  }
  return targets;
}
