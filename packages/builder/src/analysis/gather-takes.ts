import { extname } from "node:path";
import type { Seconds } from "@syntagm/utterance";
import { audioFormat } from "../audio/formats.ts";
import { type Excerpt, writeSpool } from "../audio/spool.ts";
import { type CorpusEntry, characters, LONG_TEXT } from "../corpus/entry.ts";
import { cutRecordings, type GatheredTakes } from "../long/cut-recordings.ts";
import { groupBy } from "../statistics.ts";
import { droppedFor } from "../take-fault.ts";
import { MAX_TAKE_LENGTH } from "./condition.ts";
import type { AnalysisContext } from "./context.ts";
import type { Take } from "./take.ts";

/** A recording longer than this is cut into sentences if most of the corpus is like it. A few among short ones are not. */
const PARAGRAPH: Seconds = 40;
/** In a corpus of so few files, any may be a long one with only a little of it written down. */
const FEW_FILES = 20;

/** The entries that must be cut into sentences before they can be aligned. After `mostProbes` files, a long text is taken to mean a long recording. */
export async function findLong(
  entries: readonly CorpusEntry[],
  { pool }: AnalysisContext,
  { mostProbes = Infinity, keepsParagraphs = false } = {},
): Promise<Set<CorpusEntry>> {
  const long = new Set(entries.filter(({ sharesText }) => sharesText));
  const unsure = entries.filter(
    (entry) => !long.has(entry) && !entry.span && (entry.text.length > LONG_TEXT || entries.length <= FEW_FILES),
  );
  const paragraphs = unsure.slice(mostProbes).filter(({ text }) => text.length > LONG_TEXT);
  const measure = ({ path }: CorpusEntry) => pool.run("measureLength", { path, limit: MAX_TAKE_LENGTH });
  for await (const [entry, length] of pool.each(unsure.slice(0, mostProbes), measure)) {
    if (length instanceof Error) continue;
    if (length > MAX_TAKE_LENGTH) long.add(entry);
    else if (length > PARAGRAPH) paragraphs.push(entry);
  }
  const mostAreLong = 2 * characters([...long, ...paragraphs]) > characters(entries);
  return mostAreLong && !keepsParagraphs ? new Set([...long, ...paragraphs]) : long;
}

/** Decodes each file that has spans once, and gives each span its excerpt. */
async function cutSpans(
  entries: readonly CorpusEntry[],
  context: AnalysisContext,
  gathered: GatheredTakes,
): Promise<void> {
  const { pool, spools, sampleRate: voiceRate } = context;
  const decode = ([path, own]: [string, CorpusEntry[]]) => {
    const limit = own.reduce((latest, { span }) => Math.max(latest, span!.end), 0);
    return pool.run("spoolRecording", { path, voiceRate, limit, fd: spools.open() });
  };
  for await (const [[, own], whole] of pool.each([...groupBy(entries, ({ path }) => path)], decode)) {
    for (const entry of own) {
      if (whole instanceof Error) {
        gathered.dropped.push(droppedFor(entry.id, whole));
        continue;
      }
      const { fd, sampleRate } = whole;
      const at = (time: Seconds): number => Math.min(whole.end, Math.round(time * sampleRate));
      const excerpt: Excerpt = { fd, start: at(entry.span!.start), end: at(entry.span!.end), sampleRate };
      if (excerpt.end > excerpt.start) gathered.takes.push({ ...entry, excerpt, origin: excerpt.start / sampleRate });
      else
        gathered.dropped.push({
          id: entry.id,
          kind: "no-recording",
          reason: "its segment starts after the end of the recording",
        });
    }
  }
}

/** Starting FFmpeg takes longer than aligning a sentence, so its files are decoded once and not for each stage. */
async function decodeOnce(
  entries: readonly CorpusEntry[],
  context: AnalysisContext,
  gathered: GatheredTakes,
): Promise<void> {
  const { pool, spools, sampleRate: voiceRate, onProgress } = context;
  const decode = ({ path }: CorpusEntry) => pool.run("decodeForSpool", { path, voiceRate, limit: MAX_TAKE_LENGTH });
  let fd: number | undefined;
  let [end, done] = [0, 0];
  for await (const [entry, audio] of pool.each(entries, decode)) {
    if (audio instanceof Error) gathered.dropped.push(droppedFor(entry.id, audio));
    else {
      fd ??= spools.open();
      writeSpool(fd, end, audio.samples);
      const excerpt = { fd, start: end, end: end + audio.samples.length, sampleRate: audio.sampleRate };
      gathered.takes.push({ ...entry, excerpt });
      end = excerpt.end;
    }
    onProgress?.({ stage: "decoding", done: ++done, total: entries.length });
  }
}

/** Turns entries that need no cutting into takes. */
export async function gatherShort(entries: readonly CorpusEntry[], context: AnalysisContext): Promise<GatheredTakes> {
  const gathered: GatheredTakes = { takes: [], dropped: [], unrecorded: [], keys: [] };
  await cutSpans(
    entries.filter(({ span }) => span),
    context,
    gathered,
  );
  const needsFfmpeg = ({ path }: CorpusEntry): boolean =>
    audioFormat(extname(path).slice(1).toLowerCase())?.needsFfmpeg === true;
  const whole = entries.filter(({ span }) => !span);
  await decodeOnce(whole.filter(needsFfmpeg), context, gathered);
  const order = new Map(entries.map(({ id }, index) => [id, index]));
  const takes: Take[] = [...gathered.takes, ...whole.filter((entry) => !needsFfmpeg(entry))];
  return { ...gathered, takes: takes.sort((a, b) => order.get(a.id)! - order.get(b.id)!) };
}

/** Turns a corpus's entries into takes of a sentence or a few. Those from the `long` ones come last. */
export async function gatherTakes(
  entries: readonly CorpusEntry[],
  long: ReadonlySet<CorpusEntry>,
  context: AnalysisContext,
): Promise<GatheredTakes> {
  const short = await gatherShort(
    entries.filter((entry) => !long.has(entry)),
    context,
  );
  const cut = await cutRecordings([...long], context);
  return { ...cut, takes: [...short.takes, ...cut.takes], dropped: [...short.dropped, ...cut.dropped] };
}
