// Puts a quarter of one corpus's takes among another's, with no name or folder to tell them by, and counts how many the
// builder catches by their sound. Given one corpus, it shows whether that raises a false alarm.
import { inSpreadOrder } from "../../packages/builder/src/analysis/spread.ts";
import { loadRecording } from "../../packages/builder/src/analysis/take.ts";
import { listCorpus } from "../../packages/builder/src/corpus/list-corpus.ts";
import { surveyRecording } from "../../packages/builder/src/survey/measure.ts";
import { chooseBySound, type SurveyedTake } from "../../packages/builder/src/survey/speakers.ts";
import { SyntagmError } from "../../packages/utterance/src/index.ts";

const [main, other] = process.argv.slice(2);
if (!main) throw new Error("usage: tsx test/measure/two-speakers.ts CORPUS [OTHER_CORPUS]");

async function survey(folder: string, share: number, prefix: string): Promise<SurveyedTake[]> {
  const { entries } = await listCorpus(folder);
  const takes: SurveyedTake[] = [];
  for (const entry of inSpreadOrder(entries).slice(0, share * entries.length)) {
    try {
      takes.push({ ...entry, id: `${prefix}${takes.length}`, survey: surveyRecording(await loadRecording(entry)) });
    } catch (error) {
      if (!(error instanceof SyntagmError)) throw error;
    }
  }
  return takes;
}

const [own, foreign] = [await survey(main, 1, "main"), other ? await survey(other, 0.25, "other") : []];
const { dropped, sittings } = chooseBySound([...own, ...foreign], undefined);
const caught = dropped.filter(({ id }) => id.startsWith("other")).length;
if (other) console.log(`caught ${caught} of the other speaker's ${foreign.length} takes`);
console.log(
  `left out ${dropped.length - caught} of the main speaker's ${own.length}; found ${sittings.length} sittings`,
);
