// Prints tables of docs/figures.md:
// npx tsx bench/prosody/audible.ts [VOICE] [--only questions|cues|types|opinion] [--model NAME] [--tuning]
import { parseArgs } from "node:util";
import { Synthesizer } from "@syntagm/engine";
import { voiceSetOf } from "@syntagm/engine/internal";
import { INTONATION_MODELS, intonationModelsOf } from "@syntagm/intonation";
import { COMMUNICATIVE_TYPES } from "@syntagm/utterance";
import { LETTERS } from "../../packages/intonation/src/communicative/classes.ts";
import { markdownTable } from "../markdown-table.ts";
import {
  measureContinuations,
  measureEmphasis,
  measureFalls,
  measureMovedPeaks,
  measurePeaks,
  measureRises,
  type Trial,
} from "./audio/cues.ts";
import { scoreTypes } from "./audio/opinion.ts";
import { ENGLISH_SCORING } from "./audio/texts/en.ts";
import { ENGLISH_TUNING } from "./audio/texts/en-tuning.ts";
import { FRENCH_SCORING } from "./audio/texts/fr.ts";
import { HUNGARIAN_SCORING } from "./audio/texts/hu.ts";
import type { TextSet } from "./audio/texts/text-set.ts";
import { UKRAINIAN_SCORING } from "./audio/texts/uk.ts";
import { UKRAINIAN_TUNING } from "./audio/texts/uk-tuning.ts";
import { confuseTypes } from "./audio/types.ts";

const SCORING: Record<string, TextSet> = {
  en: ENGLISH_SCORING,
  uk: UKRAINIAN_SCORING,
  fr: FRENCH_SCORING,
  hu: HUNGARIAN_SCORING,
};
const TUNING: Record<string, TextSet> = { en: ENGLISH_TUNING, uk: UKRAINIAN_TUNING };
const QUESTIONS: Record<string, Record<string, (trial: Trial) => Promise<string>>> = {
  uk: { "Yes/no questions peak": measurePeaks, "… with the nucleus moved, and with emphasis": measureMovedPeaks },
  hu: { "Yes/no questions peak": measurePeaks },
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: "string" }, model: { type: "string" }, tuning: { type: "boolean" } },
});
const wanted = (part: string) => values.only?.split(",").includes(part) ?? true;
const tts = await Synthesizer.load({ voice: positionals[0] ?? "default" });
const { voice, language } = voiceSetOf(tts).get(undefined)!;
const available = intonationModelsOf(voice.intonation);
const models = INTONATION_MODELS.filter((name) => available[name] && name === (values.model ?? name));
if (models.length === 0) throw new Error(`the voice has no model "${values.model}"`);
const texts = (values.tuning ? TUNING : SCORING)[language.code];
if (!texts) throw new Error(`there are no ${values.tuning ? "tuning" : "scoring"} sentences for ${language.code}`);
const trials = models.map((intonation): Trial => ({ tts, options: { intonation }, phonology: language, texts }));

if (wanted("questions") || wanted("cues")) {
  const columns = {
    ...(QUESTIONS[language.code] ?? { "Yes/no questions rise": measureRises }),
    ...(wanted("cues") && {
      "Continuations stay up": measureContinuations,
      "Wh-questions fall": measureFalls,
      "Peak on the emphasised word": measureEmphasis,
    }),
  };
  const rows = [["Model", ...Object.keys(columns)]];
  for (const trial of trials) {
    const row = [`\`${trial.options.intonation}\``];
    for (const measure of Object.values(columns)) row.push(await measure(trial));
    rows.push(row);
  }
  console.log(`${markdownTable(rows)}\n`);
}

if (wanted("types")) {
  const table = await confuseTypes(trials[0]!);
  const sum = (counts: readonly number[]) => counts.reduce((total, count) => total + count);
  const rows = COMMUNICATIVE_TYPES.map((type, spoken) => [
    `${type} \`${LETTERS[type]}\``,
    ...table[spoken]!.map((count, heard) => (heard === spoken ? `**${count}**` : count > 0 ? `${count}` : "")),
  ]);
  console.log(markdownTable([["Spoken as", ...COMMUNICATIVE_TYPES.map((type) => LETTERS[type])], ...rows]));
  const right = sum(table.map((counts, spoken) => counts[spoken]!));
  console.log(`\n${Math.round((100 * right) / sum(table.flat()))}% are classed rightly; chance is 10%.\n`);
}

if (wanted("opinion")) console.log(await scoreTypes(trials[0]!));
