import { type Lender, measureRange } from "@syntagm/intonation/training";
import type { Language } from "@syntagm/linguistic";
import { GENERAL_WEIGHTS } from "@syntagm/selector";
import { SyntagmError } from "@syntagm/utterance";
import type { Layer, Voice } from "@syntagm/voice";
import { learnAccent } from "./accent.ts";
import type { AnnotatedCorpus } from "./annotated-take.ts";
import type { BuildOptions } from "./build-options.ts";
import { learnHabits } from "./habits.ts";
import { type Examples, examplesOf } from "./network/examples.ts";
import { INSTALL_TENSORFLOW, loadTensorFlow } from "./network/tensorflow.ts";
import { trainNetwork } from "./network/train.ts";
import { checkSizeOptions, packVoice, type SizeOptions } from "./pack-voice.ts";
import { prosodySample } from "./prosody-sample.ts";
import type { Draft } from "./tuning/trial-voice.ts";
import { type RecordedUnits, recordedUnits } from "./units/recorded-units.ts";
import { Pool } from "./workers/pool.ts";

/** How to turn an annotated corpus into a voice. */
export interface VoiceOptions
  extends SizeOptions,
    Pick<BuildOptions, "pace" | "reflections" | "network" | "onProgress" | "onNotice"> {
  readonly name: string;
  readonly licence: string;
  /** The voice that gives what the recordings lack of prosody. */
  readonly lender?: Lender | undefined;
  /** Where the prosody models are trained, while this thread trains the network. By default it does both. */
  readonly pool?: Pool | undefined;
  /** May give a network that an earlier build trained on the same examples, in place of calling `train`. */
  readonly reuseNetwork?: ((examples: Examples, train: () => Promise<Layer[]>) => Promise<Layer[]>) | undefined;
}

/** Trains a speaker's models and packs their units. */
export async function makeVoice(corpus: AnnotatedCorpus, language: Language, options: VoiceOptions): Promise<Voice> {
  checkSizeOptions(options);
  const { name, licence, onProgress } = options;
  const { takes, sampleRate } = corpus;
  const recorded = Math.round(takes.reduce((sum, take) => sum + take.samples.length, 0) / sampleRate);
  const description = { name, language: language.code, licence, takes: takes.length, recorded };
  return packVoice(await draftVoice(corpus, language, options), description, options, onProgress);
}

/** Trains the prosody models and the network. */
export async function draftVoice(corpus: AnnotatedCorpus, language: Language, options: VoiceOptions): Promise<Draft> {
  const { pace, lender, pool = new Pool(1) } = options;
  const annotation = prosodySample(corpus.takes).flatMap((take) => take.sentences);
  const phonology = { phones: language.phones, contours: language.contours };
  const { median } = measureRange(annotation, phonology);
  const learnUnits = async () => {
    const accent = { ...learnAccent(corpus.takes, language), ...learnHabits(corpus.takes, language) };
    const units = recordedUnits(corpus, language.phones, median);
    if (!units.sentences.some(({ usable }) => usable.includes(1))) {
      throw new SyntagmError("no part of the recordings matches its transcript well enough to be used");
    }
    return { accent, units, network: await networkFor(units, options) };
  };
  const [prosody, { accent, units, network }] = await Promise.all([
    pool.run("trainProsody", { annotation: annotation.splice(0), phonology, pace, lender }),
    learnUnits(),
  ]);
  const planner = { voice: { accent, ...prosody }, language };
  return { planner, units, network, weights: GENERAL_WEIGHTS, reflections: options.reflections };
}

async function networkFor(
  units: RecordedUnits,
  { network = true, reuseNetwork, onProgress, onNotice }: VoiceOptions,
): Promise<Layer[]> {
  if (!network) return [];
  const tf = await loadTensorFlow();
  if (!tf) {
    onNotice?.(INSTALL_TENSORFLOW);
    return [];
  }
  const examples = examplesOf(units.sentences, units);
  const train = () => trainNetwork(tf, examples, (done, total) => onProgress?.({ stage: "network", done, total }));
  return reuseNetwork?.(examples, train) ?? train();
}
