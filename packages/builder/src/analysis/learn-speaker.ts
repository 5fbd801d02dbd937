import type { Seconds } from "@syntagm/utterance";
import type { TrainingTake } from "../align/flat-start.ts";
import { soundsOf } from "../align/script.ts";
import { TRAINING_ROUNDS, trainModel } from "../align/train.ts";
import type { DroppedTake } from "../annotated-take.ts";
import type { SurveyedTake } from "../survey/speakers.ts";
import { attempt, droppedFor } from "../take-fault.ts";
import { cacheKey, recall, remember } from "./cache.ts";
import type { AnalysisContext } from "./context.ts";
import type { SpeakerModel } from "./speaker-model.ts";
import { inSpreadOrder } from "./spread.ts";
import { audioOf, type Take } from "./take.ts";
import { readTranscript } from "./transcript.ts";

/** The aligner trains on this much audio, however large the corpus. That keeps its time and memory fixed. */
const TRAINING_LENGTH: Seconds = 900;
/** The pitch range and the phase of the pulses are learnt from this much. */
const SOURCE_LENGTH: Seconds = 120;

async function train(entries: readonly Take[], context: AnalysisContext): Promise<SpeakerModel | DroppedTake[]> {
  const { language, sampleRate, pool, onProgress } = context;
  const sounds = soundsOf(language.phones);
  const unreadable: DroppedTake[] = [];
  const training: TrainingTake[] = [];
  const sources: Float32Array[] = [];
  let length: Seconds = 0;
  const prepare = async (take: Take) =>
    pool.run("prepare", {
      audio: audioOf(take),
      sampleRate,
      script: readTranscript(take.text, language, sounds).script,
    });
  for await (const [{ id }, take] of pool.each(inSpreadOrder(entries), prepare)) {
    if (take instanceof Error) unreadable.push(droppedFor(id, take));
    else {
      if (length < SOURCE_LENGTH) sources.push(take.samples);
      training.push(take.training);
      length += take.samples.length / sampleRate;
    }
    const share = Math.min(
      1,
      Math.max(length / TRAINING_LENGTH, (training.length + unreadable.length) / entries.length),
    );
    onProgress?.({ stage: "sampling", done: Math.floor(100 * share), total: 100 });
    if (length >= TRAINING_LENGTH) break;
  }
  if (training.length === 0) return unreadable;
  const [source, model] = await Promise.all([
    pool.run("learnGlottalSource", { takes: sources, sampleRate }),
    trainModel(
      training,
      sounds,
      (batch) => pool.run("labelBatch", batch),
      (done) => onProgress?.({ stage: "training", done, total: TRAINING_ROUNDS }),
    ),
  ]);
  return { sampleRate, model, ...source, identity: cacheKey(sampleRate, model, source) };
}

/** The name of the cache's one record of a speaker. */
export const SPEAKER_KEY = cacheKey("speaker");

/**
 * Learns the speaker from a bounded sample of the takes, or returns why none could be read. A stored one serves only for
 * the very same takes, so that the cache never changes a voice.
 */
export async function learnSpeaker(
  takes: readonly SurveyedTake[],
  context: AnalysisContext,
): Promise<SpeakerModel | DroppedTake[]> {
  const { language, sampleRate, cache } = context;
  const sounds = soundsOf(language.phones);
  const scriptOf = (text: string) => attempt(() => readTranscript(text, language, sounds).script);
  const keyOf = ({ digest, text, restoration }: SurveyedTake) => cacheKey(digest, scriptOf(text), restoration);
  const learnt = cache && cacheKey(sounds, sampleRate, takes.map(keyOf));
  const stored = await recall<{ learnt: string; speaker: SpeakerModel }>(cache, SPEAKER_KEY);
  if (stored && stored.learnt === learnt) return stored.speaker;
  const speaker = await train(takes, context);
  if (!Array.isArray(speaker)) await remember(cache, SPEAKER_KEY, { learnt, speaker });
  return speaker;
}
