import { availableParallelism } from "node:os";
import type { Language } from "@syntagm/linguistic";
import { type Hertz, SyntagmError } from "@syntagm/utterance";
import { soundsOf } from "../align/script.ts";
import type { AnnotatedCorpus, DroppedTake } from "../annotated-take.ts";
import type { CorpusEntry } from "../corpus/entry.ts";
import { type ListOptions, listCorpus } from "../corpus/list-corpus.ts";
import { type LabelReader, openLabels } from "../labels/label-folder.ts";
import type { BuildProgress } from "../progress.ts";
import { Pool } from "../workers/pool.ts";
import { annotate } from "./annotate.ts";
import { keepOnly } from "./cache.ts";
import { type DescribedTake, judgeTakes, type TakeAlignment } from "./judge-takes.ts";
import { learnSpeaker, speakerKey, type Workshop } from "./learn-speaker.ts";
import { learnNorms } from "./outliers.ts";
import type { Speaker } from "./speaker.ts";
import { readTranscript } from "./transcript.ts";

/** How to analyse a corpus. `BuildOptions` describes the fields that it shares. */
export interface AnalysisOptions extends Omit<ListOptions, "language"> {
  readonly language: Language;
  readonly labels?: string | undefined;
  readonly cache?: string | undefined;
  readonly jobs?: number | undefined;
  readonly signal?: AbortSignal | undefined;
  /** The stages are `sampling`, `training` and `aligning`. */
  readonly onProgress?: ((progress: BuildProgress) => void) | undefined;
  readonly onNotice?: ((message: string) => void) | undefined;
}

/** An annotated corpus, with what a person needs to check it. */
export interface CorpusAnalysis extends AnnotatedCorpus {
  readonly alignments: readonly TakeAlignment[];
  /** How many takes' analyses came from the cache. */
  readonly reused: number;
}

const DEFAULT_RATE: Hertz = 16000;
/** A thread is worth starting for this many takes. */
const TAKES_PER_THREAD = 32;
/** Each thread holds about 60 MB, and one thread must annotate all that they give. */
const MAX_DEFAULT_THREADS = 24;
/** More than this share are no longer slips, but one mistake with one cause. */
const USUAL_MISMATCHES = 0.2;

function nothingUsable(folder: string, [first]: readonly DroppedTake[]): SyntagmError {
  return new SyntagmError(`${folder} has no usable recordings${first ? ` (${first.id}: ${first.reason})` : ""}`);
}

async function describeTake(
  entry: CorpusEntry,
  speaker: Speaker,
  { language, sampleRate, pool, cache }: Workshop,
  readLabels: LabelReader | undefined,
): Promise<DescribedTake & { labelled: boolean; labelFault: string | undefined }> {
  const { script, readings } = readTranscript(entry.text, language, speaker.model.sounds);
  let unread: string | undefined;
  const labels = await readLabels?.(entry.id).catch((error) => {
    if (!(error instanceof SyntagmError)) throw error;
    unread = error.message;
    return undefined;
  });
  const take = await pool.run("analyze", { path: entry.path, script, speaker, labels, cache });
  const sentences = annotate(readings, take.analysis, take.samples, language, sampleRate);
  const labelFault = unread ?? take.analysis.labelFault;
  return { ...entry, ...take, sentences, labelFault, labelled: labels !== undefined && labelFault === undefined };
}

/**
 * Reads a folder of recordings and transcripts, and finds the phones, pauses, F0 and pitch marks of every take.
 * A take that cannot be used is named in `dropped`. It is an error if none is left.
 */
export async function analyzeCorpus(folder: string, options: AnalysisOptions): Promise<CorpusAnalysis> {
  const { language, sampleRate = DEFAULT_RATE, labels, cache, signal, onProgress, onNotice } = options;
  const reading = { ...options, sampleRate, language: language.code };
  const { entries, dropped: unlisted } = await listCorpus(folder, reading);
  const readLabels =
    labels === undefined ? undefined : await openLabels(labels, language.phones, soundsOf(language.phones), reading);
  const worthwhile = Math.max(1, Math.floor(entries.length / TAKES_PER_THREAD));
  const pool = new Pool(options.jobs ?? Math.min(availableParallelism(), MAX_DEFAULT_THREADS, worthwhile), signal);
  const workshop = { language, sampleRate, pool, cache, onProgress };
  const dropped = [...unlisted];
  const described: DescribedTake[] = [];
  let labelled = 0;
  try {
    const speaker = await learnSpeaker(entries, workshop);
    if (Array.isArray(speaker)) throw nothingUsable(folder, [...speaker, ...dropped]);
    let done = 0;
    for await (const [{ id }, take] of pool.each(entries, (one) => describeTake(one, speaker, workshop, readLabels))) {
      if (take instanceof Error) dropped.push({ id, reason: take.message });
      else {
        described.push(take);
        if (take.labelled) labelled++;
        if (take.labelFault) onNotice?.(`the label file of ${id} was not used: ${take.labelFault}`);
      }
      onProgress?.({ stage: "aligning", done: ++done, total: entries.length });
    }
  } finally {
    await pool.close();
  }
  await keepOnly(cache, [speakerKey(workshop), ...described.map(({ key }) => key)]);
  if (readLabels) onNotice?.(`${labelled} of ${described.length} recordings follow the labels in ${labels}`);

  const norms = learnNorms(described.map(({ analysis }) => analysis));
  const alignments = judgeTakes(described, norms, sampleRate);
  for (const { take, fault } of alignments) if (fault) dropped.push({ id: take.id, reason: fault });
  const takes = alignments.filter(({ fault }) => !fault).map(({ take }) => take);
  const mismatched = alignments.length - takes.length;
  const check = "check the language, and whether a row was skipped";
  if (mismatched > USUAL_MISMATCHES * alignments.length)
    onNotice?.(`${mismatched} of ${alignments.length} recordings do not match their transcripts: ${check}`);
  else if (norms.fitsBadly) onNotice?.(`even the best recordings fit their transcripts badly: ${check}`);
  if (takes.length === 0) throw nothingUsable(folder, dropped);
  return { sampleRate, takes, dropped, alignments, reused: described.filter(({ reused }) => reused).length };
}
