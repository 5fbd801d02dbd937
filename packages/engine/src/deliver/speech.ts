import { wavData, wavHeader } from "@syntagm/encoders/wav";
import { joinSamples } from "@syntagm/signal";
import type { Hertz, Seconds } from "@syntagm/utterance";
import type { SpeechData } from "../render/speech-data.ts";
import type { TimeSpan } from "../render/timings.ts";

/** Audio with its timings. */
export interface Speech extends SpeechData {
  readonly duration: Seconds;
  /** The bytes of a 16-bit WAV file. */
  toWav(): Uint8Array<ArrayBuffer>;
}

/** One sentence of a stream, with the pause after it. A lone mark or warning comes with no samples. Its timings count from the start of the stream. */
export interface SpeechChunk extends Speech {
  /** When its first sample is heard. */
  readonly startTime: Seconds;
}

/** Gives speech its methods. */
export function speechFrom(data: SpeechData): Speech {
  const { samples, sampleRate } = data;
  return {
    ...data,
    duration: samples.length / sampleRate,
    toWav() {
      const header = wavHeader(sampleRate, samples.length);
      const file = new Uint8Array(header.length + 2 * samples.length);
      file.set(header);
      file.set(wavData(samples), header.length);
      return file;
    },
  };
}

/** Places a sentence, whose times count from its own start, after so many samples of a stream. */
export function chunkAt(data: SpeechData, samplesBefore: number): SpeechChunk {
  const startTime = samplesBefore / data.sampleRate;
  const spans = <T extends TimeSpan>(list: readonly T[]): T[] =>
    list.map((span) => ({ ...span, startTime: span.startTime + startTime, endTime: span.endTime + startTime }));
  const points = <T extends { time: Seconds }>(list: readonly T[]): T[] =>
    list.map((point) => ({ ...point, time: point.time + startTime }));
  const { sentences, words, phones, marks, trace } = data;
  const moved = {
    ...data,
    sentences: spans(sentences),
    words: spans(words),
    phones: spans(phones),
    marks: points(marks),
    ...(trace && { trace: { units: spans(trace.units), f0: points(trace.f0) } }),
  };
  return { ...speechFrom(moved), startTime };
}

/** A whole stream as one piece. */
export function joinChunks(chunks: readonly SpeechData[], sampleRate: Hertz, traced: boolean): Speech {
  const samples = joinSamples(chunks.map((chunk) => chunk.samples));
  const traces = chunks.flatMap((chunk) => chunk.trace ?? []);
  return speechFrom({
    samples,
    sampleRate,
    sentences: chunks.flatMap((chunk) => chunk.sentences),
    words: chunks.flatMap((chunk) => chunk.words),
    phones: chunks.flatMap((chunk) => chunk.phones),
    marks: chunks.flatMap((chunk) => chunk.marks),
    warnings: chunks.flatMap((chunk) => chunk.warnings),
    ...(traced && {
      trace: { units: traces.flatMap((trace) => trace.units), f0: traces.flatMap((trace) => trace.f0) },
    }),
  });
}
