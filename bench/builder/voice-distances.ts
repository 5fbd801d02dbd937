// Prints the distance by which the builder tells people of like pitch apart: from each folder's speaker to the same one
// through another microphone in a room, and to every other speaker within three semitones.
import { basename } from "node:path";
import { toSemitones } from "@syntagm/utterance";
import { inSpreadOrder } from "../../packages/builder/src/analysis/spread.ts";
import { loadRecording } from "../../packages/builder/src/analysis/take.ts";
import { audioFormat } from "../../packages/builder/src/audio/formats.ts";
import type { Recording } from "../../packages/builder/src/audio/recording.ts";
import { listFiles } from "../../packages/builder/src/corpus/files.ts";
import { quantileBy } from "../../packages/builder/src/statistics.ts";
import { type Survey, surveyRecording } from "../../packages/builder/src/survey/measure.ts";
import { voiceDistance } from "../../packages/builder/src/survey/sphericity.ts";
import { attempt } from "../../packages/builder/src/take-fault.ts";

const TAKES = 20;
/** Each in milliseconds, with its gain. */
const ECHOES = [
  [7, 0.4],
  [19, -0.3],
  [43, 0.2],
] as const;

/** With less bass, and the echoes of a small room. */
function elsewhere({ samples, sampleRate }: Recording): Recording {
  const heard = samples.map((sample, i) => sample - 0.7 * (samples[i - 1] ?? 0));
  for (let i = 0; i < heard.length; i++)
    for (const [ms, gain] of ECHOES) heard[i]! += gain * (heard[i - Math.round((ms * sampleRate) / 1000)] ?? 0);
  return { samples: heard, sampleRate };
}

const distance = (a: readonly Survey[], b: readonly Survey[]): string =>
  voiceDistance(
    a.map(({ scatter }) => scatter),
    b.map(({ scatter }) => scatter),
  ).toFixed(2);

const people: { name: string; pitch: number; surveys: Survey[] }[] = [];
for (const folder of process.argv.slice(2)) {
  const [surveys, moved]: [Survey[], Survey[]] = [[], []];
  for (const file of inSpreadOrder((await listFiles(folder)).filter(({ extension }) => audioFormat(extension)))) {
    if (moved.length === TAKES) break;
    const [recording, isMoved] = [await loadRecording(file), surveys.length > moved.length];
    const survey = attempt(() => surveyRecording(isMoved ? elsewhere(recording) : recording));
    if (!(survey instanceof Error) && survey.speech >= 1) (isMoved ? moved : surveys).push(survey);
  }
  const [name, pitch] = [basename(folder), quantileBy(surveys, ({ f0 }) => f0)];
  console.log(`${name} (${pitch.toFixed(0)} Hz, ${moved.length} takes) elsewhere: ${distance(surveys, moved)}`);
  for (const other of people.filter((one) => Math.abs(toSemitones(pitch, one.pitch)) < 3))
    console.log(`  to ${other.name}: ${distance(surveys, other.surveys)}`);
  people.push({ name, pitch, surveys });
}
