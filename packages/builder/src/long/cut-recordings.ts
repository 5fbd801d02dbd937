import { soundsOf } from "../align/script.ts";
import { cacheKey, recall, remember } from "../analysis/cache.ts";
import { MAX_TAKE_LENGTH } from "../analysis/condition.ts";
import type { AnalysisContext } from "../analysis/context.ts";
import type { Take } from "../analysis/take.ts";
import { NO_WORDS } from "../analysis/transcript.ts";
import type { DroppedTake } from "../annotated-take.ts";
import type { CorpusEntry } from "../corpus/entry.ts";
import { droppedFor } from "../take-fault.ts";
import { BOOTSTRAP_STEPS, bootstrap, type LongRecording } from "./bootstrap.ts";
import { idAt, leftOut, type Reading, unreadText, unwrittenSpeech } from "./leftovers.ts";
import { isRetaken, joinMatches } from "./pieces.ts";
import { FRAME_RATE, framesIn, spanOf } from "./runs.ts";
import type { Match } from "./search.ts";
import { type LongText, readLongText } from "./text-chain.ts";

/** The takes that some recordings give, and all that was left of them. */
export interface GatheredTakes {
  readonly takes: Take[];
  readonly dropped: DroppedTake[];
  /** Sentences that have no recording. */
  readonly unrecorded: string[];
  /** The records of the cache that are in use. */
  readonly keys: string[];
}

interface Opened extends LongRecording {
  readonly entry: CorpusEntry;
  readonly key: string;
  matches: Match[] | undefined;
}

/** A take keeps up to this many frames of the silence on each side. */
const TAKE_MARGIN = 35;

async function openAll(
  entries: readonly CorpusEntry[],
  context: AnalysisContext,
  dropped: DroppedTake[],
  onStep: () => void,
) {
  const { language, sampleRate: voiceRate, pool, spools, cache } = context;
  const texts = new Map<string, LongText>();
  const open = async ({ path }: CorpusEntry) => {
    const excerpt = await pool.run("spoolRecording", { path, voiceRate, limit: Infinity, fd: spools.open() });
    return { excerpt, runs: await pool.run("findRuns", excerpt) };
  };
  const found: (Omit<Opened, "key" | "matches"> & { excerpt: { digest: string } })[] = [];
  for await (const [entry, audio] of pool.each(entries, open)) {
    const text = texts.get(entry.text) ?? readLongText(entry.text, language, soundsOf(language.phones));
    texts.set(entry.text, text);
    const { id } = entry;
    if (audio instanceof Error) dropped.push(droppedFor(id, audio));
    else if (audio.runs.length === 0) dropped.push({ id, kind: "bad-sound", reason: "the recording is silent" });
    else if (text.script.length === 0) dropped.push({ id, kind: "no-transcript", reason: NO_WORDS });
    else found.push({ ...audio, entry, text });
    onStep();
  }
  // One model, learnt from them all, searches each recording. So its matches rest on the others too.
  const all = cacheKey(
    language.code,
    ...texts.keys(),
    ...[...texts.values()].flatMap(({ chain }) => [chain.states, chain.cutNodes]),
    found.map(({ excerpt, text }) => [excerpt.digest, excerpt.sampleRate, [...texts.values()].indexOf(text)]),
  );
  const opened: Opened[] = [];
  for (const [index, recording] of found.entries()) {
    const key = cacheKey("matches", all, index);
    opened.push({ ...recording, key, matches: await recall<Match[]>(cache, key) });
  }
  return opened;
}

function takeOf({ entry, excerpt, runs, text }: Opened, { fromRun, toRun, fromCut, toCut }: Match): Take {
  const [first, last] = spanOf(runs, fromRun, toRun, TAKE_MARGIN);
  const [start, end] = [first, Math.min(last, framesIn(excerpt))].map((frame) =>
    Math.round((frame * excerpt.sampleRate) / FRAME_RATE),
  ) as [number, number];
  return {
    id: idAt(entry.id, runs[fromRun]!.start / FRAME_RATE),
    text: text.text.slice(text.cuts[fromCut]!.offset, text.cuts[toCut]!.offset).replace(/\s+/g, " ").trim(),
    path: entry.path,
    speaker: entry.speaker,
    excerpt: { fd: excerpt.fd, start, end, sampleRate: excerpt.sampleRate },
    origin: start / excerpt.sampleRate,
  };
}

/** Cuts long recordings into the sentences of their texts, and lists what is in only one of the two. */
export async function cutRecordings(entries: readonly CorpusEntry[], context: AnalysisContext): Promise<GatheredTakes> {
  const { pool, cache, onProgress } = context;
  const cut: GatheredTakes = { takes: [], dropped: [], unrecorded: [], keys: [] };
  if (entries.length === 0) return cut;
  const total = 2 * entries.length + BOOTSTRAP_STEPS;
  let done = -1;
  const onStep = (): void => onProgress?.({ stage: "cutting", done: ++done, total });
  onStep();
  const opened = await openAll(entries, context, cut.dropped, onStep);
  const unsearched = opened.filter(({ matches }) => !matches);
  const model = unsearched.length > 0 ? await bootstrap(opened, context, onStep) : undefined;
  const search = async ({ excerpt, runs, text }: Opened) =>
    model && pool.run("findText", { excerpt, runs, chain: text.chain, model });
  for await (const [recording, matches] of pool.each(unsearched, search)) {
    if (matches instanceof Error) throw matches;
    recording.matches = matches;
    if (matches) await remember(cache, recording.key, matches);
    onStep();
  }
  if (done < total) onProgress?.({ stage: "cutting", done: total, total });

  const readings = new Map<LongText, Reading[]>();
  for (const recording of opened) {
    const { entry, runs, text, key, matches = [] } = recording;
    const { id } = entry;
    const pieces = joinMatches(matches, runs, text.cuts);
    cut.keys.push(key);
    if (pieces.length === 0) {
      // There may have been too little to learn from. The aligner can still try a recording that it can take whole.
      if (!entry.sharesText && framesIn(recording.excerpt) <= MAX_TAKE_LENGTH * FRAME_RATE) cut.takes.push(entry);
      else
        cut.dropped.push({
          id,
          kind: "mismatch",
          reason: "no part of the recording matches its text: check the text and the language",
        });
      continue;
    }
    if (!readings.has(text)) readings.set(text, []);
    pieces.forEach((piece, index) => {
      readings.get(text)!.push({ id, piece, end: runs[piece.toRun - 1]!.end / FRAME_RATE });
      if (!isRetaken(pieces, index, runs)) cut.takes.push(takeOf(recording, piece));
      else cut.dropped.push(leftOut(id, runs, piece.fromRun, piece.toRun, "retaken"));
    });
    cut.dropped.push(...unwrittenSpeech(id, runs, pieces));
  }
  for (const [text, own] of readings) {
    const isShared = own.some(({ id }) => id !== own[0]!.id);
    const { dropped, sentences } = unreadText(isShared ? "the text" : own[0]!.id, text, own);
    cut.dropped.push(...dropped);
    for (const sentence of sentences) cut.unrecorded.push(sentence);
  }
  return cut;
}
