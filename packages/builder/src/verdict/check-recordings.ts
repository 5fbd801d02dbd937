import { loadLanguage } from "@syntagm/engine/internal";
import type { Language } from "@syntagm/linguistic";
import { quantile, type Seconds } from "@syntagm/utterance";
import type { AnalysisContext } from "../analysis/context.ts";
import { findLong, gatherShort } from "../analysis/gather-takes.ts";
import { type OpenCorpus, openCorpus } from "../analysis/open-corpus.ts";
import { inSpreadOrder } from "../analysis/spread.ts";
import type { Take } from "../analysis/take.ts";
import type { DroppedTake } from "../annotated-take.ts";
import { Spools } from "../audio/spool.ts";
import type { BuildOptions } from "../build-options.ts";
import { type CorpusEntry, characters } from "../corpus/entry.ts";
import { idAt } from "../long/leftovers.ts";
import { FRAME_RATE, type SpeechRun, spanOf } from "../long/runs.ts";
import { scriptLines } from "../script/built-in-script.ts";
import { soundsIn } from "../script/sound-counter.ts";
import type { SurveyedTake } from "../survey/speakers.ts";
import { surveyTakes } from "../survey/survey-takes.ts";
import { droppedFor, nothingUsable } from "../take-fault.ts";
import { Pool } from "../workers/pool.ts";
import { judgeRecordings } from "./judge-recordings.ts";
import type { Verdict } from "./verdict.ts";

/** What a check takes of the options of a build. */
export type CheckOptions = Pick<
  BuildOptions,
  "language" | "transcripts" | "encoding" | "include" | "speaker" | "restore" | "sampleRate" | "signal"
>;

/** A check measures about this many takes, or fewer if they hold this many characters. */
const SAMPLE_TAKES = 160;
const SAMPLE_CHARACTERS = 9000;
/** It decodes this much of the long recordings in all, from at most this many of them. */
const LONG_SAMPLE: Seconds = 1800;
const LONG_FILES = 8;
/** Of Kaldi's segments it takes those that end within this time of the start of a few files. */
const SPAN_FILES = 20;
/** Long recordings are measured in pieces of at least this length. */
const PIECE: Seconds = 3;
const PIECE_MARGIN = 35;
/** Characters of text that are read in a second, for a recording that was not heard to its end. */
const READING_RATE = 15;
/** A take's time for each sound is seldom this far from the usual, unless its transcript is another's. */
const ODD_PACE = 1.35;
const USUAL_ODD_SHARE = 0.22;
const LEAST_SOUNDS = 15;

function sampleOf(entries: readonly CorpusEntry[]): CorpusEntry[] {
  const spanned = new Set(
    inSpreadOrder([...new Set(entries.filter(({ span }) => span).map(({ path }) => path))]).slice(0, SPAN_FILES),
  );
  const isNear = ({ span, path }: CorpusEntry): boolean =>
    !span || (spanned.has(path) && span.start < LONG_SAMPLE / spanned.size);
  let room = SAMPLE_CHARACTERS;
  const near = entries.filter(isNear);
  const chosen = inSpreadOrder(near.length > 0 ? near : entries)
    .slice(0, SAMPLE_TAKES)
    .filter(({ text }) => {
      room -= text.length;
      return room + text.length > 0;
    });
  return entries.filter((entry) => chosen.includes(entry));
}

function piecesOf(runs: readonly SpeechRun[]): [start: number, end: number][] {
  const pieces: [number, number][] = [];
  for (let from = 0, to = 1; to <= runs.length; to++) {
    const length = (runs[to - 1]!.end - runs[from]!.start) / FRAME_RATE;
    const endsInPause = (runs[to]?.start ?? Infinity) - runs[to - 1]!.end >= PIECE_MARGIN / 2;
    if (length < (endsInPause ? PIECE : 4 * PIECE)) continue;
    pieces.push(spanOf(runs, from, to, PIECE_MARGIN));
    from = to;
  }
  return pieces;
}

/** Pieces of the openings of some long recordings, cut at pauses, and a guess at the length of them all. */
async function sampleLong(entries: readonly CorpusEntry[], { pool, spools, sampleRate: voiceRate }: AnalysisContext) {
  const chosen = inSpreadOrder(entries).slice(
    0,
    entries.some(({ sharesText }) => sharesText) ? SAMPLE_TAKES : LONG_FILES,
  );
  const limit = LONG_SAMPLE / Math.min(LONG_FILES, chosen.length);
  const takes: Take[] = [];
  const dropped: DroppedTake[] = [];
  let [heard, tried, isAllHeard] = [0, 0, true];
  const open = ({ path }: CorpusEntry) => pool.run("spoolRecording", { path, voiceRate, limit, fd: spools.open() });
  for await (const [entry, whole] of pool.each(chosen, open)) {
    tried++;
    if (whole instanceof Error) {
      dropped.push(droppedFor(entry.id, whole));
      continue;
    }
    const { fd, sampleRate, end: length } = whole;
    for (const span of piecesOf(await pool.run("findRuns", whole))) {
      const [start, end] = span.map((frame) => Math.round((frame * sampleRate) / FRAME_RATE)) as [number, number];
      takes.push({
        ...entry,
        id: idAt(entry.id, start / sampleRate),
        text: "",
        excerpt: { fd, start, end, sampleRate },
      });
    }
    heard += length / sampleRate;
    isAllHeard &&= length / sampleRate <= limit;
    if (heard > LONG_SAMPLE) break;
  }
  const written = [...new Set(entries.map(({ text }) => text))].join("").length / READING_RATE;
  const length = isAllHeard ? Math.min(1.5 * written, (heard * entries.length) / Math.max(1, tried)) : written;
  const sample = new Set(inSpreadOrder(takes).slice(0, SAMPLE_TAKES));
  return { takes: takes.filter((take) => sample.has(take)), dropped, length };
}

function lengthsDisagree(takes: readonly SurveyedTake[], language: Language): boolean {
  const paces = takes.flatMap(({ text, survey }) => {
    const { length } = soundsIn(text, language);
    return length >= LEAST_SOUNDS ? [survey.speech / length] : [];
  });
  const usual = quantile(paces, 0.5);
  const odd = paces.filter((pace) => pace > usual * ODD_PACE || pace < usual / ODD_PACE);
  return paces.length >= 20 && odd.length > USUAL_ODD_SHARE * paces.length;
}

/** The verdict on a sample of a corpus that has been listed. */
export async function checkCorpus(opened: OpenCorpus, context: AnalysisContext): Promise<Verdict> {
  const [{ folder, listing, entries }, { language }] = [opened, context];
  const long = await findLong(entries, context, { mostProbes: LONG_FILES });
  const short = entries.filter((entry) => !long.has(entry));
  const sample = sampleOf(short);
  const [gathered, pieces] = [await gatherShort(sample, context), await sampleLong([...long], context)];
  const { takes, dropped, ...found } = await surveyTakes([...gathered.takes, ...pieces.takes], opened, context);
  const faulty = [...gathered.dropped, ...pieces.dropped, ...dropped].filter(({ kind }) => kind !== "other-speaker");
  if (takes.length === 0) throw nothingUsable(folder, [...faulty, ...listing.dropped]);

  const whole = takes.filter(({ text }) => text !== "");
  const sampled = whole.reduce((sum, { survey }) => sum + survey.length, 0);
  const length =
    (sampled * characters(short)) / Math.max(1, characters(sample)) +
    (pieces.length * (takes.length - whole.length)) / Math.max(1, pieces.takes.length);
  // The listing's losses are counted over the whole corpus, and the others over the sample.
  const unlisted = listing.dropped.filter(({ kind }) => kind !== "rejected");
  const listedShare = listing.entries.length / (listing.entries.length + unlisted.length);
  const tried = faulty.length + takes.length;
  // A conflict is always told, so it must not fall outside the sample.
  unlisted.sort((a, b) => Number(b.kind === "conflict") - Number(a.kind === "conflict"));
  return judgeRecordings({
    ...listing,
    ...found,
    language,
    restore: opened.screening.restore,
    length,
    texts: [...new Set(entries.map(({ text }) => text))],
    script: await scriptLines(language.code),
    faulty: [...unlisted.slice(0, Math.ceil((tried * unlisted.length) / listing.entries.length)), ...faulty],
    faultyShare: 1 - (listedShare * takes.length) / tried,
    lengthsDisagree: lengthsDisagree(whole, language),
  });
}

/**
 * Says in a few seconds how good a voice from a folder of recordings will be, and what would most improve it. It
 * measures a sample of the recordings, aligns nothing and writes nothing.
 */
export async function checkRecordings(folder: string, options: CheckOptions): Promise<Verdict> {
  const language = await loadLanguage(options.language);
  const opened = await openCorpus(folder, language, options);
  const [pool, spools] = [new Pool(1, options.signal), new Spools()];
  const { sampleRate } = opened.reading;
  const context = { language, sampleRate, pool, spools, surveys: new Map() };
  try {
    return await checkCorpus(opened, context);
  } finally {
    spools.close();
    await pool.close();
  }
}
