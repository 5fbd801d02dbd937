import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { formatTimings, type PhoneTiming, type WordTiming } from "@syntagm/engine";
import { makeFolder, replaceFile } from "@syntagm/files";
import { type Hertz, type PhoneSet, type Seconds, wordsOf } from "@syntagm/utterance";
import type { CorpusAnalysis } from "../analysis/analyze-corpus.ts";
import type { AnnotatedTake } from "../annotated-take.ts";

/** A take's words and phones, timed from `offset` before its first sample. The first word's caption is the transcript. */
export function timingsOfTake(
  take: AnnotatedTake,
  sampleRate: Hertz,
  phoneSet: PhoneSet,
  offset: Seconds = 0,
): { words: WordTiming[]; phones: PhoneTiming[] } {
  const phones: PhoneTiming[] = [];
  const words = take.sentences.flatMap(wordsOf).map(({ text, start, end, syllables }, index) => {
    const first = phones.length;
    for (const { symbol } of syllables.flatMap((syllable) => syllable.phones)) {
      const own = take.phones[phones.length]!;
      const times = { startTime: offset + own.start / sampleRate, endTime: offset + own.end / sampleRate };
      phones.push({ symbol, viseme: phoneSet.get(symbol)!.viseme, ...times });
    }
    const caption = index === 0 ? take.text : "";
    return { text, caption, start, end, startTime: phones[first]!.startTime, endTime: phones.at(-1)!.endTime };
  });
  return { words, phones };
}

/**
 * Writes `ID.TextGrid` for each take that was aligned, in the times of its original file. A file that is there may
 * hold someone's corrections, so it is left alone; the count of those is returned.
 */
export async function exportTextGrids(folder: string, corpus: CorpusAnalysis, phoneSet: PhoneSet): Promise<number> {
  let kept = 0;
  for (const { take, offset, length } of corpus.alignments) {
    const path = join(folder, `${take.id}.TextGrid`);
    if (existsSync(path)) {
      kept++;
      continue;
    }
    const { words, phones } = timingsOfTake(take, corpus.sampleRate, phoneSet, offset);
    const { endTime } = words.at(-1)!;
    const sentences = [{ start: 0, end: take.text.length, startTime: words[0]!.startTime, endTime }];
    const timings = { sentences, words, phones, marks: [], duration: Math.max(length, endTime) };
    makeFolder(dirname(path));
    await replaceFile(path, formatTimings(timings, "textgrid"), { flush: false });
  }
  return kept;
}
