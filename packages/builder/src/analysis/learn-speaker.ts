import { stat } from "node:fs/promises";
import type { Seconds } from "@syntagm/utterance";
import type { TrainingTake } from "../align/flat-start.ts";
import { soundsOf } from "../align/script.ts";
import { TRAINING_ROUNDS, trainModel } from "../align/train.ts";
import type { DroppedTake } from "../annotated-take.ts";
import { cacheKey, recall, remember } from "./cache.ts";
import type { AnalysisContext } from "./context.ts";
import type { SpeakerModel } from "./speaker-model.ts";
import { inSpreadOrder } from "./spread.ts";
import { audioOf, type Take } from "./take.ts";
import { readTranscript } from "./transcript.ts";

/** A speaker, and a fingerprint of each take in the corpus that it was learnt from. */
interface StoredSpeaker {
  readonly speaker: SpeakerModel;
  readonly takes: readonly string[];
}

/** The aligner trains on this much audio, however large the corpus. That keeps its time and memory fixed. */
const TRAINING_LENGTH: Seconds = 900;
/** The pitch range and the phase of the pulses are learnt from this much. */
const SOURCE_LENGTH: Seconds = 120;
/** A stored speaker serves while this share of the old corpus and of the new is the same. A new one redoes every take. */
const MIN_UNCHANGED = 2 / 3;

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
    if (take instanceof Error) unreadable.push({ id, reason: take.message });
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

/** The name of the speaker's record in the cache. */
export function speakerKey({ language, sampleRate }: AnalysisContext): string {
  return cacheKey("speaker", soundsOf(language.phones), sampleRate);
}

/** Recalls the speaker, or learns them from a bounded sample of the entries, or returns why none could be read. */
export async function learnSpeaker(
  entries: readonly Take[],
  context: AnalysisContext,
): Promise<SpeakerModel | DroppedTake[]> {
  const sizes = await Promise.all(entries.map(({ path }) => stat(path).catch(() => undefined)));
  const takes = entries.map(({ text, restoration }, index) =>
    cacheKey(text, sizes[index]?.size, ...(restoration ? ["restored"] : [])),
  );
  const stored = await recall<StoredSpeaker>(context.cache, speakerKey(context));
  const known = new Set(stored?.takes);
  const unchanged = takes.filter((take) => known.has(take)).length;
  if (stored && unchanged >= MIN_UNCHANGED * Math.max(takes.length, stored.takes.length)) return stored.speaker;
  const speaker = await train(entries, context);
  if (!Array.isArray(speaker)) await remember(context.cache, speakerKey(context), { speaker, takes });
  return speaker;
}
