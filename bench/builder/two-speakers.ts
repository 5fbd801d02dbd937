// Puts a quarter of one corpus's takes among another's, with no name or folder to tell them by, and counts how many the
// builder catches by their sound. It also shows whether the first corpus alone raises a false alarm.
import { inSpreadOrder } from "../../packages/builder/src/analysis/spread.ts";
import { loadRecording } from "../../packages/builder/src/analysis/take.ts";
import { listCorpus } from "../../packages/builder/src/corpus/list-corpus.ts";
import { surveyRecording } from "../../packages/builder/src/survey/measure.ts";
import { chooseBySound, type SurveyedTake } from "../../packages/builder/src/survey/speakers.ts";
import { SyntagmError } from "../../packages/utterance/src/index.ts";

const [main, other] = process.argv.slice(2);
if (!main) throw new Error("usage: tsx bench/builder/two-speakers.ts CORPUS [OTHER_CORPUS]");

async function survey(folder: string, share: number, prefix: string): Promise<SurveyedTake[]> {
  const { entries } = await listCorpus(folder);
  const takes: SurveyedTake[] = [];
  for (const entry of inSpreadOrder(entries).slice(0, share * entries.length)) {
    try {
      takes.push({
        ...entry,
        id: `${prefix}${takes.length}`,
        digest: "",
        survey: surveyRecording(await loadRecording(entry)),
      });
    } catch (error) {
      if (!(error instanceof SyntagmError)) throw error;
    }
  }
  return takes;
}

const own = await survey(main, 1, "main");
const alone = chooseBySound(own, undefined);
console.log(`alone: left out ${alone.dropped.length} of ${own.length} takes; found ${alone.sittings.length} sittings`);
if (other) {
  const foreign = await survey(other, 0.25, "other");
  const { dropped } = chooseBySound([...own, ...foreign], undefined);
  const caught = dropped.filter(({ id }) => id.startsWith("other")).length;
  console.log(
    `mixed: caught ${caught} of the other's ${foreign.length} takes, and left out ${dropped.length - caught} more`,
  );
}
