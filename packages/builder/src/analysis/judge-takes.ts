import type { Hertz, Seconds } from "@syntagm/utterance";
import { FRAME } from "../align/features.ts";
import type { AnnotatedTake } from "../annotated-take.ts";
import { isMessage } from "../message.ts";
import type { AnalysedTake } from "../workers/tasks.ts";
import { frameToSample } from "./annotate.ts";
import type { AnnotationSource } from "./annotation-store.ts";
import type { Norms } from "./outliers.ts";
import type { SampleSource } from "./sample-store.ts";
import type { Take } from "./take.ts";

/** A take that was aligned, whether or not it is fit to use. */
export interface TakeAlignment {
  readonly take: AnnotatedTake;
  /** Where its samples start in its file, and how long that file is. */
  readonly offset: Seconds;
  readonly length: Seconds;
  /** The GOP of its worst stretch, and the middle of that stretch in its samples. */
  readonly gop: number;
  readonly worstAt: Seconds;
  /** Why it is left out, if it is. */
  readonly fault: string | undefined;
}

/** A take after everything that needs no other take. */
export type DescribedTake = Take &
  Omit<AnalysedTake, "samples"> & {
    readonly readSamples: SampleSource;
    readonly readSentences: AnnotationSource;
  };

/** A function of its own, so that the getters keep nothing else of the analysis in memory. */
function withSources(
  take: Omit<AnnotatedTake, "samples" | "sentences">,
  readSamples: SampleSource,
  readSentences: AnnotationSource,
): AnnotatedTake {
  return Object.defineProperties(take, {
    samples: { get: readSamples, enumerable: true },
    sentences: { get: readSentences, enumerable: true },
  }) as AnnotatedTake;
}

/** Judges each take and phone against the rest of the corpus. */
export function judgeTakes(takes: readonly DescribedTake[], norms: Norms, sampleRate: Hertz): TakeAlignment[] {
  return takes.map(({ id, text, readSamples, readSentences, offset, length, analysis, cutOff = [] }) => {
    const { f0, pitchMarks, gop } = analysis;
    // A laugh or a sigh belongs to a message, so only other words altogether count against it.
    const mismatched = isMessage({ id }) ? !norms.isPlausible(analysis) : norms.isMismatched(analysis);
    const slips = mismatched ? norms.slipsOf(analysis, readSamples().length / frameToSample(1, sampleRate)) : undefined;
    const phones = analysis.phones.map((phone, index) => {
      const isCut = (index === 0 && cutOff[0]) || (index === analysis.phones.length - 1 && cutOff[1]);
      const { misfit, suspect } = norms.judgePhone(phone);
      const [start, middle, end] = [phone.start, phone.middle, phone.end].map((at) => frameToSample(at, sampleRate));
      return {
        start: start!,
        middle: middle!,
        end: end!,
        misfit,
        suspect: suspect || isCut === true || slips?.has(phone) === true,
      };
    });
    const worstAt = (analysis.worstFrame * FRAME) / 1000;
    const fault =
      mismatched && !slips
        ? `the recording does not match its transcript, most of all near ${(offset + worstAt).toFixed(1)} s`
        : undefined;
    const take = withSources({ id, text, phones, f0, pitchMarks }, readSamples, readSentences);
    return { take, offset, length, gop, worstAt, fault };
  });
}
