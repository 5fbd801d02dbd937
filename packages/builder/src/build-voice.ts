import { basename, resolve } from "node:path";
import { loadLanguage } from "@syntagm/engine/internal";
import { replaceFile } from "@syntagm/files";
import type { Language } from "@syntagm/linguistic";
import { type Seconds, SyntagmError } from "@syntagm/utterance";
import { writeVoice } from "@syntagm/voice";
import { analyzeCorpus, type CorpusAnalysis } from "./analysis/analyze-corpus.ts";
import { cachedNetwork } from "./analysis/cache.ts";
import { Spools } from "./audio/spool.ts";
import type { BuildOptions, BuildResult } from "./build-options.ts";
import { ADVISED_MINUTES, checkAmount, measureCoverage } from "./coverage.ts";
import { checkDestinations } from "./destinations.ts";
import { exportTextGrids } from "./labels/export-textgrids.ts";
import { lenderOf } from "./lender.ts";
import { makeVoice } from "./make-voice.ts";
import { borrowingTensorFlow } from "./network/tensorflow.ts";
import { checkPace } from "./pace.ts";
import { checkSizeOptions } from "./pack-voice.ts";
import type { BuildProgress } from "./progress.ts";
import { makeReport } from "./report/report.ts";
import { scriptLines } from "./script/built-in-script.ts";
import { judgeRecordings } from "./verdict/judge-recordings.ts";
import { Pool } from "./workers/pool.ts";

/** The rates at which the codec can store the recordings. */
const SAMPLE_RATES = [8000, 16000, 24000, 48000];

/** The prosody of a longer corpus is trained on this thread, since a copy of its annotation would take too much memory. */
const MOST_SENT_MINUTES = 90;

/** Refuses now what would fail at the end of a long build. */
async function checkOptions(options: BuildOptions): Promise<void> {
  const { sampleRate, jobs } = options;
  checkSizeOptions(options);
  checkPace(options.pace);
  if (sampleRate !== undefined && !SAMPLE_RATES.includes(sampleRate))
    throw new SyntagmError(`a voice's sample rate must be one of ${SAMPLE_RATES.join(", ")}, not ${sampleRate}`);
  if (jobs !== undefined && !(Number.isInteger(jobs) && jobs >= 1))
    throw new SyntagmError(`jobs must be a whole number from 1 up, not ${jobs}`);
  await checkDestinations(options);
}

async function verdictOn(corpus: CorpusAnalysis, length: Seconds, language: Language, restore = true) {
  const faulty = corpus.dropped.filter(({ kind }) => kind !== "other-speaker" && kind !== "unread");
  const faultyShare = faulty.length / (faulty.length + corpus.takes.length);
  const [texts, script] = [corpus.takes.map(({ text }) => text), await scriptLines(language.code)];
  return judgeRecordings({ ...corpus, language, restore, length, texts, script, faulty, faultyShare });
}

/** Makes a voice from a folder of recordings and their transcripts. */
export async function buildVoice(folder: string, options: BuildOptions): Promise<BuildResult> {
  const { output, report, textGrids, signal, name = basename(resolve(folder)), licence = "Not stated" } = options;
  await checkOptions(options);
  const language = await loadLanguage(options.language);
  const notices: string[] = [];
  const onNotice = (message: string): void => {
    notices.push(message);
    options.onNotice?.(message);
  };
  const onProgress = (progress: BuildProgress): void => {
    options.onProgress?.(progress);
    signal?.throwIfAborted();
  };

  const spools = new Spools();
  let pool: Pool | undefined;
  try {
    const corpus = await analyzeCorpus(folder, { ...options, language, spools, onProgress, onNotice });
    const { takes, dropped, alignments, reused } = corpus;
    for (const take of dropped) options.onDropped?.(take);
    if (reused > 0) options.onNotice?.(`${reused} of ${alignments.length} recordings were already analysed`);
    if (textGrids !== undefined) {
      const kept = await exportTextGrids(textGrids, corpus, language.phones);
      if (kept > 0)
        onNotice(`${kept} TextGrids in ${textGrids} were kept as they are; delete one to have it written anew`);
    }
    const coverage = measureCoverage(corpus, language.phones);
    checkAmount(coverage, dropped.length);
    const verdict = await verdictOn(corpus, coverage.length, language, options.restore);

    const minutes = coverage.length / 60;
    const lender = minutes < ADVISED_MINUTES ? await lenderOf(language) : undefined;
    pool = new Pool(minutes < MOST_SENT_MINUTES ? Math.min(2, corpus.threads) : 1, signal);
    const reuseNetwork = cachedNetwork(options.cache);
    const voice = writeVoice(
      await borrowingTensorFlow(() =>
        makeVoice(corpus, language, { ...options, name, licence, lender, pool, reuseNetwork, onProgress, onNotice }),
      ),
    );
    signal?.throwIfAborted();
    if (output !== undefined) await replaceFile(output, voice);
    if (report !== undefined)
      await replaceFile(
        report,
        await makeReport({ name, corpus, phoneSet: language.phones, coverage, verdict, notices, voice }),
      );
    return { voice, used: takes.map((take) => take.id), dropped, verdict };
  } finally {
    await pool?.close();
    spools.close();
  }
}
