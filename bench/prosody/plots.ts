// Draws the figures of docs/internals/prosody from a voice's models: npx tsx bench/prosody/plots.ts [VOICE]
import { writeFileSync } from "node:fs";
import { assignDurations, untrainedDuration } from "@syntagm/duration";
import { loadLanguage, loadVoice } from "@syntagm/engine/internal";
import { assignIntonation, type IntonationModelName, untrainedIntonation } from "@syntagm/intonation";
import { analyzeText } from "@syntagm/linguistic";
import { COMMUNICATIVE_TYPES, phonesOf, toSemitones, wordsOf } from "@syntagm/utterance";
import { predictIntensity } from "../../packages/intonation/src/intensity/model.ts";
import { layoutsOf, timeIn } from "../../packages/intonation/src/layout.ts";
import { contourUnit } from "../../packages/intonation/src/range.ts";
import { PITCH_STEPS_PER_UNIT } from "../../packages/intonation/src/steps.ts";
import { predictEvents } from "../../packages/intonation/src/tilt/model.ts";
import { type Chart, drawChart, polyline, type Series, svgOf } from "./chart.ts";

const TEXT = "The morning train will leave the valley around eleven.";

const { duration, intonation } = await loadVoice(process.argv[2] ?? "default");
const language = await loadLanguage("en");
const [sentence] = analyzeText(TEXT, language);
const timed = assignDurations(sentence!, duration, language, { tempo: "normal" });
const layout = layoutsOf(timed, language)[0]!;
const { segments } = layout;

let firstPhone = 0;
const labels = wordsOf(timed).map(({ text, syllables }) => {
  const from = segments[firstPhone]!.start;
  firstPhone += syllables.flatMap(({ phones }) => phones).length;
  return { text, from, to: segments[firstPhone - 1]!.end };
});

const save = (name: string, svg: string) =>
  writeFileSync(new URL(`../../docs/internals/prosody/${name}.svg`, import.meta.url), svg);
const plot = (name: string, unit: Chart["unit"], series: readonly Series[]) =>
  save(name, drawChart({ title: `The ${name} model on "${TEXT}"`, unit, series, labels }));
const byPhone = (values: readonly number[]) => values.map((value, at) => [timeIn(segments[at]!, 0.5), value] as const);
const melody = (model: IntonationModelName, models = intonation) =>
  phonesOf(assignIntonation(timed, models, language, { model, style: "neutral" })).flatMap(({ phone }, index) =>
    phone.f0.map(({ at, hz }) => [timeIn(segments[index]!, at), toSemitones(hz, models.range.median)] as const),
  );

const PITCH = "Semitones above the median";
plot("communicative", PITCH, [
  { name: "general contour", points: melody("communicative", untrainedIntonation(intonation.range)) },
  { name: "the speaker's targets", points: melody("communicative"), style: "dotted line" },
]);
const peaks = predictEvents(layout, intonation.tilt!).map(
  ({ syllable, position, pitch }) =>
    [syllable.vowel.start + position, (pitch * contourUnit(intonation.range)) / PITCH_STEPS_PER_UNIT] as const,
);
plot("tilt", PITCH, [
  { name: "the events' peaks", points: peaks, style: "dots" },
  { name: "F0", points: melody("tilt") },
]);
plot("cart-hmm", PITCH, [
  { name: "by EM", points: melody("cart-hmm-em") },
  { name: "by Viterbi's algorithm", points: melody("cart-hmm"), style: "dotted line" },
]);
const upperLevels = (emptied: object) =>
  melody("superpositional", { ...intonation, superpositional: { ...intonation.superpositional!, ...emptied } });
plot("superpositional", PITCH, [
  { name: "melody units", points: upperLevels({ word: [], syllable: [], micro: [] }) },
  { name: "with words", points: upperLevels({ syllable: [], micro: [] }) },
  { name: "with syllables and sounds", points: upperLevels({}) },
]);

const threeLevels = (valuesOf: (emptied: object) => number[]): Series[] => [
  { name: "sounds", points: byPhone(valuesOf({ word: [], sentence: [] })) },
  { name: "with words", points: byPhone(valuesOf({ sentence: [] })) },
  { name: "with the sentence", points: byPhone(valuesOf({})), style: "dotted line" },
];
const lengths = (emptied: object) => {
  const models = { ...duration, "three-level": { ...duration["three-level"]!, ...emptied } };
  const phones = phonesOf(assignDurations(sentence!, models, language, { model: "three-level", tempo: "normal" }));
  return phones.map(({ phone }) => phone.ms);
};
plot("three-level", "Each phone's length in ms", threeLevels(lengths));
const byCoefficients = (models: typeof duration) =>
  byPhone(
    phonesOf(assignDurations(sentence!, models, language, { model: "coefficients", tempo: "normal" })).map(
      ({ phone }) => phone.ms,
    ),
  );
plot("coefficients", "Each phone's length in ms", [
  { name: "untrained", points: byCoefficients(untrainedDuration(language)) },
  { name: "the speaker's", points: byCoefficients(duration), style: "dotted line" },
]);
const levels = (emptied: object) => predictIntensity(timed, { ...intonation.intensity!, ...emptied }, language);
plot("intensity", "Each phone's level in dB", threeLevels(levels));

// Five types to a row, each with one accent group before the nucleus. The nucleus's vowel is shaded.
const panels = COMMUNICATIVE_TYPES.map((type, index) => {
  const [left, top] = [10 + 170 * (index % 5), 25 + 140 * Math.floor(index / 5)];
  const { beforeNucleus, nucleus } = language.contours[type];
  const line = polyline([...beforeNucleus, ...nucleus].map((value, at) => [left + 8 * at, top + 60 - 22 * value]));
  return `<rect x="${left + 96}" y="${top}" width="40" height="100" fill="#e8eef7"/><path d="M${left} ${top + 60}h152" stroke="#bbb"/>${line}<text x="${left}" y="${top - 6}">${type}</text>`;
});
save("contours", svgOf("The general contours of English", 860, 285, panels));
