import { DURATION_MODELS, untrainedDuration } from "@syntagm/duration";
import { trainDuration } from "@syntagm/duration/training";
import { INTONATION_MODELS, type IntonationModelName, untrainedIntonation } from "@syntagm/intonation";
import { trainIntonation } from "@syntagm/intonation/training";
import type { Phonology } from "@syntagm/utterance";
import type { AnnotatedTake } from "../../packages/builder/src/annotated-take.ts";
import { markdownTable } from "../markdown-table.ts";
import {
  type Score,
  scoreDuration,
  scoreFallingLine,
  scoreIntensity,
  scoreIntonation,
  scorePhoneMeans,
} from "./score.ts";
import { scoreTilt } from "./tilt.ts";

type Takes = readonly Pick<AnnotatedTake, "id" | "sentences">[];

/** A row of the table for one speaker: what is scored, the figures, and what the papers report of their own speakers. */
type Row = readonly [name: string, figures: string, paper?: string];

const PAPERS: Partial<Record<IntonationModelName, string>> = {
  tilt: "correlation 0.53 to 0.74",
  "cart-hmm": "RMSE 3.85 st",
  "cart-hmm-em": "RMSE 3.31 to 3.84 st",
};

/** Trains every model without the takes whose number ends in 0, and scores it on those, as one Markdown table. */
export function reportAccuracy(speakers: Readonly<Record<string, Takes>>, phonology: Phonology): string {
  const columns = Object.values(speakers).map((takes) => rowsOf(takes, phonology));
  return markdownTable([
    ["Model", ...Object.keys(speakers), "In its paper"],
    ...columns[0]!.map(([name, , paper = ""], row) => [name, ...columns.map((rows) => rows[row]![1]), paper]),
  ]);
}

function rowsOf(takes: Takes, phonology: Phonology): Row[] {
  const split = (held: boolean) =>
    takes.filter(({ id }) => id.endsWith("0") === held).flatMap((take) => take.sentences);
  const [training, heldOut] = [split(false), split(true)];
  const duration = trainDuration(training, phonology);
  const intonation = trainIntonation(training, phonology);
  const tilt = scoreTilt(heldOut, intonation, phonology);

  const inUnit =
    (unit: string, decimals: number) =>
    ({ correlation, rmse, spread }: Score) =>
      `${correlation.toFixed(2)}, ${rmse.toFixed(decimals)} ${unit}, ${spread.toFixed(2)}`;
  const [ms, st, dB] = [inUnit("ms", 0), inUnit("st", 2), inUnit("dB", 1)];
  const percent = (share: number) => `${(100 * share).toFixed(1)}%`;
  return [
    ["Length: each phone's mean", ms(scorePhoneMeans(training, heldOut, "ms"))],
    ["Length: untrained", ms(scoreDuration(heldOut, untrainedDuration(phonology), phonology, "coefficients"))],
    ...DURATION_MODELS.map(
      (model): Row => [`Length: \`${model}\``, ms(scoreDuration(heldOut, duration, phonology, model))],
    ),
    ["F0: a falling line", st(scoreFallingLine(training, heldOut, phonology, intonation.range.median))],
    [
      "F0: untrained",
      st(scoreIntonation(heldOut, untrainedIntonation(intonation.range), phonology, { style: "neutral" })),
    ],
    ...INTONATION_MODELS.map(
      (model): Row => [
        `F0: \`${model}\``,
        st(scoreIntonation(heldOut, intonation, phonology, { model, style: "neutral" })),
        PAPERS[model],
      ],
    ),
    [
      `F0: \`${INTONATION_MODELS[0]}\`, expressive`,
      st(scoreIntonation(heldOut, intonation, phonology, { style: "expressive" })),
    ],
    ["Level: each phone's mean", dB(scorePhoneMeans(training, heldOut, "level"))],
    ["Level: three levels", dB(scoreIntensity(heldOut, intonation, phonology))],
    ["Tilt: analysis and resynthesis", tilt.resynthesis.toFixed(2), "correlation 0.87 to 0.94"],
    ["Tilt: accents on all stresses", percent(tilt.byStress)],
    ["Tilt: accents by the tree", percent(tilt.placement), "82.6%"],
  ];
}
