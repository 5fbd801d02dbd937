import type { IntonationModels } from "@syntagm/intonation";
import type { Phonology, PlannedSentence } from "@syntagm/utterance";
import { examplesOf } from "../../packages/intonation/src/examples.ts";
import { measure } from "../../packages/intonation/src/measure.ts";
import { pitchAt } from "../../packages/intonation/src/melody.ts";
import { analyzeEvents } from "../../packages/intonation/src/tilt/analyze.ts";
import { synthesizeEvents } from "../../packages/intonation/src/tilt/events.ts";
import { canTakeAccent, placeAccents } from "../../packages/intonation/src/tilt/model.ts";
import { score } from "./score.ts";

/**
 * How well the analysed events give back the smoothed F0, and the share of syllables whose accent, or lack of one, is
 * the analysis's: by the tree, and by accenting every stressed syllable.
 */
export function scoreTilt(
  heldOut: readonly PlannedSentence[],
  { range, tilt }: IntonationModels,
  phonology: Phonology,
) {
  const analysed = examplesOf(measure(heldOut, phonology).syntagms, range).map((example) => ({
    ...example,
    events: analyzeEvents(example),
  }));
  const pairs = analysed.flatMap(({ melody, events }) => {
    const drawn = synthesizeEvents(events);
    return melody.map(({ time, pitch }) => [pitchAt(drawn, time), pitch] as const);
  });
  const verdicts = analysed.flatMap(({ syllables, events }) => {
    const placed = placeAccents(syllables, tilt!);
    return syllables.map((syllable) => {
      const found = events.some((event) => event.type === "accent" && event.syllable === syllable);
      return { tree: placed.includes(syllable) === found, stress: canTakeAccent(syllable) === found };
    });
  });
  const share = (by: "tree" | "stress") => verdicts.filter((verdict) => verdict[by]).length / verdicts.length;
  return { resynthesis: score(pairs).correlation, placement: share("tree"), byStress: share("stress") };
}
