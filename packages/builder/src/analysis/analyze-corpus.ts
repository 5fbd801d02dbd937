import { availableParallelism } from "node:os";
import type { Language } from "@syntagm/linguistic";
import { SyntagmError } from "@syntagm/utterance";
import { soundsOf } from "../align/script.ts";
import type { AnnotatedCorpus } from "../annotated-take.ts";
import { Spools } from "../audio/spool.ts";
import type { BuildOptions } from "../build-options.ts";
import { characters } from "../corpus/entry.ts";
import { type LabelReader, openLabels } from "../labels/label-folder.ts";
import type { Survey } from "../survey/measure.ts";
import type { Condition } from "../survey/screen.ts";
import type { SurveyedTake } from "../survey/speakers.ts";
import { SURVEYS_KEY, surveyTakes } from "../survey/survey-takes.ts";
import { droppedFor, nothingUsable } from "../take-fault.ts";
import { checkCorpus } from "../verdict/check-recordings.ts";
import { Pool } from "../workers/pool.ts";
import { annotate } from "./annotate.ts";
import { AnnotationStore } from "./annotation-store.ts";
import { keepOnly, recall } from "./cache.ts";
import type { AnalysisContext } from "./context.ts";
import { findLong, gatherTakes } from "./gather-takes.ts";
import { type DescribedTake, judgeTakes, type TakeAlignment } from "./judge-takes.ts";
import { learnSpeaker, SPEAKER_KEY } from "./learn-speaker.ts";
import { type OpenOptions, openCorpus } from "./open-corpus.ts";
import { learnNorms } from "./outliers.ts";
import { SampleStore } from "./sample-store.ts";
import type { SpeakerModel } from "./speaker-model.ts";
import { audioOf } from "./take.ts";
import { readTranscript } from "./transcript.ts";

/** How to analyse a corpus. Its stages are `decoding` and `cutting` if need be, `measuring`, `sampling`, `training` and `aligning`. */
export interface AnalysisOptions
  extends OpenOptions,
    Pick<BuildOptions, "labels" | "cache" | "jobs" | "signal" | "onProgress" | "onVerdict" | "onNotice"> {
  readonly language: Language;
  /** Where a long corpus may keep its samples, for as long as they are wanted. Without it they all stay in memory. */
  readonly spools?: Spools | undefined;
}

/** An annotated corpus, with what a person needs to check it. */
export interface CorpusAnalysis extends AnnotatedCorpus {
  readonly alignments: readonly TakeAlignment[];
  /** How many takes' analyses came from the cache. */
  readonly reused: number;
  /** How many did the work. */
  readonly threads: number;
  readonly condition: Condition;
  /** Sentences of the corpus's texts that have no usable recording. */
  readonly unrecorded: readonly string[];
  /** How the transcripts were read. */
  readonly notes: readonly string[];
}

/** A thread is worth starting for this many characters of text, about thirty sentences. */
const CHARACTERS_PER_THREAD = 1600;
/** Each thread holds about 60 MB, and one thread must annotate all that they give. */
const MAX_DEFAULT_THREADS = 24;
/** More than this share are no longer slips, but one mistake with one cause. */
const USUAL_MISMATCHES = 0.2;

async function describeTake(
  take: SurveyedTake,
  speaker: SpeakerModel,
  { language, sampleRate, pool, cache }: AnalysisContext,
  readLabels: LabelReader | undefined,
) {
  const { script, readings } = readTranscript(take.text, language, speaker.model.sounds);
  let unread: string | undefined;
  const labels = await readLabels?.(take.id).catch((error) => {
    if (!(error instanceof SyntagmError)) throw error;
    unread = error.message;
    return undefined;
  });
  const analysed = await pool.run("analyze", {
    audio: audioOf(take),
    digest: take.digest,
    script,
    speaker,
    labels,
    cache,
  });
  const sentences = annotate(readings, analysed.analysis, analysed.samples, language, sampleRate);
  const labelFault = unread ?? analysed.analysis.labelFault;
  return { ...take, ...analysed, sentences, labelFault, labelled: labels !== undefined && labelFault === undefined };
}

/** Everything that runs on threads: from the folder to takes that are aligned, but not yet judged against each other. */
async function describeCorpus(folder: string, options: AnalysisOptions) {
  const { language, labels, cache, signal, onProgress, onNotice } = options;
  const opened = await openCorpus(folder, language, options);
  const { reading, listing, entries, dropped: others } = opened;
  const readLabels =
    labels === undefined ? undefined : await openLabels(labels, language.phones, soundsOf(language.phones), reading);
  const worthwhile = Math.max(1, Math.floor(characters(entries) / CHARACTERS_PER_THREAD));
  const threads = options.jobs ?? Math.min(availableParallelism(), MAX_DEFAULT_THREADS, worthwhile);
  const pool = new Pool(threads, signal);
  const surveys = (await recall<Map<string, Survey>>(cache, SURVEYS_KEY)) ?? new Map<string, Survey>();
  let context = { language, sampleRate: reading.sampleRate, pool, spools: new Spools(), cache, surveys, onProgress };
  try {
    if (options.onVerdict) {
      // A fault that a sample shows is left for the analysis to find in the whole.
      const early = await checkCorpus(opened, { ...context, cache: undefined, onProgress: undefined }).catch(
        (error) => {
          if (!(error instanceof SyntagmError)) throw error;
        },
      );
      if (early) options.onVerdict(early);
    }
    // Labels are for whole files, so those that can stay whole do.
    const long = await findLong(entries, context, { keepsParagraphs: labels !== undefined });
    const gathered = await gatherTakes(entries, long, context);
    const { takes, condition, sampleRate, dropped: screened } = await surveyTakes(gathered.takes, opened, context);
    context = { ...context, sampleRate };
    const dropped = [...listing.dropped, ...others, ...gathered.dropped, ...screened];
    const speaker = takes.length > 0 ? await learnSpeaker(takes, context) : [];
    if (Array.isArray(speaker)) throw nothingUsable(folder, [...speaker, ...screened, ...gathered.dropped, ...dropped]);

    const store = options.spools && new SampleStore(options.spools);
    const annotations = new AnnotationStore();
    const described: DescribedTake[] = [];
    let [done, labelled] = [0, 0];
    for await (const [{ id }, take] of pool.each(takes, (one) => describeTake(one, speaker, context, readLabels))) {
      if (take instanceof Error) dropped.push(droppedFor(id, take));
      else {
        const { samples, sentences, ...rest } = take;
        const readSamples = store?.keep(samples) ?? (() => samples);
        described.push({ ...rest, readSamples, readSentences: annotations.keep(sentences) });
        if (take.labelled) labelled++;
        if (take.labelFault) onNotice?.(`the label file of ${id} was not used: ${take.labelFault}`);
      }
      onProgress?.({ stage: "aligning", done: ++done, total: takes.length });
    }
    await keepOnly(cache, [SURVEYS_KEY, SPEAKER_KEY, ...gathered.keys, ...described.map(({ key }) => key)]);
    if (readLabels) onNotice?.(`${labelled} of ${described.length} recordings follow the labels in ${labels}`);
    const unrecorded = [...listing.unrecorded, ...gathered.unrecorded];
    return { described, dropped, unrecorded, sampleRate, threads, notes: listing.notes, condition };
  } finally {
    // The threads go first, since they may still be reading the spools.
    await pool.close();
    context.spools.close();
  }
}

/**
 * Reads a folder of recordings and transcripts, and finds the phones, pauses, F0 and pitch marks of every take.
 * A take that cannot be used is named in `dropped`. It is an error if none is left.
 */
export async function analyzeCorpus(folder: string, options: AnalysisOptions): Promise<CorpusAnalysis> {
  const { onNotice } = options;
  const { described, ...found } = await describeCorpus(folder, options);
  const { dropped, unrecorded, sampleRate } = found;
  const norms = learnNorms(described.map(({ analysis }) => analysis));
  const alignments = judgeTakes(described, norms, sampleRate);
  for (const { take, fault } of alignments) {
    if (!fault) continue;
    dropped.push({ id: take.id, kind: "mismatch", reason: fault });
    unrecorded.push(take.text);
  }
  const takes = alignments.filter(({ fault }) => !fault).map(({ take }) => take);
  const mismatched = alignments.length - takes.length;
  const check = "check the language, and whether a row was skipped";
  if (mismatched > USUAL_MISMATCHES * alignments.length)
    onNotice?.(`${mismatched} of ${alignments.length} recordings do not match their transcripts: ${check}`);
  else if (norms.fitsBadly) onNotice?.(`even the best recordings fit their transcripts badly: ${check}`);
  if (takes.length === 0) throw nothingUsable(folder, dropped);
  const reused = described.filter((take) => take.reused).length;
  return { ...found, takes, alignments, reused };
}
