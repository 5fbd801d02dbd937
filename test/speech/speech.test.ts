// Notices if the default voice's speech turns to mush. The joins are compared with the same voice, so any speaker will do.
import { readFileSync } from "node:fs";
import { loadVoice, prepareVoice, renderSentence } from "@syntagm/engine/internal";
import type { Voice } from "@syntagm/voice";
import { describe, expect, it } from "vitest";
import { Synthesizer } from "../../packages/engine/src/index.ts";
import { withoutJoinCost, withShuffledUnits } from "./damage.ts";
import { noRecogniser, RECOGNISER_RATE, recognise, wordErrorRate } from "./recogniser.ts";
import { spectralJumps, type Traced } from "./spectral-jumps.ts";

/** PocketSphinx gets about one word in eight wrong in clear speech, and nearly all in mush. */
const MAX_WORD_ERRORS = 0.35;
/** Against the same voice with no join cost. `heart` scores 0.95, give or take 0.013 by the text, and a dead join cost exactly 1. */
const MAX_JUMP_RATIO = 0.985;

const TEXTS = readFileSync(new URL("../../bench/benchmark/texts/tuning.txt", import.meta.url), "utf8").split("\n", 96);
const OPTIONS = { sampleRate: RECOGNISER_RATE, trace: true };

const tts = await Synthesizer.load();
const voice = await loadVoice("default");
const plans = TEXTS.map((text) => tts.plan(text));
const speeches = await Promise.all(plans.map((plan) => tts.render(plan, OPTIONS)));

async function spokenBy(damaged: Voice, count = TEXTS.length): Promise<Traced[]> {
  const loaded = await prepareVoice(damaged);
  const sentences = plans.slice(0, count).flatMap((plan) => plan.sentences);
  return sentences.map((sentence) => renderSentence(sentence, loaded, OPTIONS));
}

describe.skipIf(noRecogniser)("a recogniser", () => {
  async function wordErrors(clips: readonly Traced[]): Promise<number> {
    return wordErrorRate(TEXTS.slice(0, clips.length), await recognise(clips.map(({ samples }) => samples)));
  }

  it("understands the default voice", async () => {
    expect(await wordErrors(speeches.slice(0, 8))).toBeLessThan(MAX_WORD_ERRORS);
  });

  it("does not when the units are shuffled", async () => {
    expect(await wordErrors(await spokenBy(withShuffledUnits(voice), 2))).toBeGreaterThan(2 * MAX_WORD_ERRORS);
  });
});

// A recogniser cannot stand in for this: it understands speech with no join cost as well as any.
describe("the joins", async () => {
  const careless = await spokenBy(withoutJoinCost(voice));
  const limit = MAX_JUMP_RATIO * spectralJumps(careless).betweenUnits;

  function faultsOf(clips: readonly Traced[]): string[] {
    const { betweenUnits, insideUnits } = spectralJumps(clips);
    return [
      ...(betweenUnits < limit ? [] : ["as rough as with no join cost"]),
      ...(betweenUnits < insideUnits ? [] : ["rougher than the recordings"]),
    ];
  }

  it("are smooth in the default voice", () => {
    expect(faultsOf(speeches)).toEqual([]);
  });

  it("are not when the join cost is zeroed", () => {
    expect(faultsOf(careless)).toContain("as rough as with no join cost");
  });

  it("are not when each has a click", () => {
    const clicking = speeches.map((speech) => {
      const samples = speech.samples.slice();
      for (const { joined, startTime } of speech.trace!.units)
        if (joined) samples[Math.round((startTime + 0.004) * RECOGNISER_RATE)]! += 0.5;
      return { ...speech, samples };
    });
    expect(faultsOf(clicking)).toContain("rougher than the recordings");
  });
});
