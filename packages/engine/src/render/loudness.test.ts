import { expect, it } from "vitest";
import { Synthesizer } from "../synthesizer.ts";

const LETTERS = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
const WORDS = "yes no up down left right stop go back next six two on off tab space shift link edit it".split(" ");

function levelOf({ samples, sampleRate, words }) {
  const own = samples.subarray(words[0].startTime * sampleRate, words.at(-1).endTime * sampleRate);
  return 10 * Math.log10(own.reduce((sum, sample) => sum + sample ** 2, 0) / own.length);
}

it.each(["heart", "john"])("%s says letters and short words alone at the level of running speech", async (voice) => {
  const tts = await Synthesizer.load({ voice });
  const levels = [levelOf(await tts.synthesize("The boat came round the point and dropped its anchor in the bay."))];
  for (const text of [...LETTERS, ...WORDS]) levels.push(levelOf(await tts.synthesize(text)));
  expect(Math.max(...levels) - Math.min(...levels)).toBeLessThan(6);
  expect(levelOf(await tts.synthesize("no", { volume: -10 })) - levelOf(await tts.synthesize("no"))).toBeCloseTo(
    -10,
    0,
  );
});
