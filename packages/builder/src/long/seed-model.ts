// A first model of a speaker's sounds, borrowed from a built-in voice, for a text that nothing else can place.
import { listVoices, Synthesizer } from "@syntagm/engine";
import type { Language } from "@syntagm/linguistic";
import type { Hertz, Seconds } from "@syntagm/utterance";
import { DIMENSIONS, extractFeatures } from "../align/features.ts";
import { TRAINING_STEP } from "../align/flat-start.ts";
import { fitMixture, type Mixture, moments, scoreFrame } from "../align/mixture.ts";
import { SILENCE_STATE, STATES_PER_SOUND, soundsOf, stateOf } from "../align/script.ts";
import { FRAME_RATE, type HeardRun } from "./runs.ts";

/** The built-in voice reads this much of the text, which holds all but the rarest sounds. */
const READ_CHARACTERS = 2500;
/** High enough that the slowest reading still fills the band of the features. */
const RATE: Hertz = 24000;
/** The reading is tried at these speeds, as on a tape. A slower one has the lower formants of a longer vocal tract. */
const SPEEDS = [1, 0.92, 0.84];
/** A state with fewer frames stands for any speech. */
const MIN_FRAMES = 4;

/** What a built-in voice said, and where each of the aligner's states lies in it. Plain data. */
export interface SeedSpeech {
  readonly samples: Float32Array;
  readonly spans: readonly { readonly state: number; readonly start: Seconds; readonly end: Seconds }[];
  readonly stateCount: number;
}

/** Has the language's built-in voice read the middle of a text. Undefined if there is no such voice. */
export async function speakSeed(text: string, language: Language): Promise<SeedSpeech | undefined> {
  const voice = listVoices().find((one) => one.default && one.language === language.code)?.name;
  if (voice === undefined) return undefined;
  const from = Math.max(0, (text.length - READ_CHARACTERS) >> 1);
  const synthesizer = await Synthesizer.load({ voice });
  const { samples, phones } = await synthesizer.synthesize(text.slice(from, from + READ_CHARACTERS), {
    sampleRate: RATE,
  });
  const bases = soundsOf(language.phones).map(({ base }) => base);
  const spans = phones.flatMap(({ symbol, startTime, endTime }) => {
    const base = language.phones.get(symbol)?.base;
    const step = (endTime - startTime) / STATES_PER_SOUND;
    return Array.from({ length: base === undefined ? 0 : STATES_PER_SOUND }, (_, part) => ({
      state: stateOf(bases.indexOf(base!), part),
      start: startTime + part * step,
      end: startTime + (part + 1) * step,
    }));
  });
  return spans.length > 0 ? { samples, spans, stateCount: stateOf(bases.length, 0) } : undefined;
}

/** The states of the reading at some speed, after its features are given the mean and variance of the speaker's. */
function borrowedStates(seed: SeedSpeech, speed: number, wanted: ReturnType<typeof moments>): Mixture[] {
  const { frames, values } = extractFeatures(seed.samples, RATE * speed, TRAINING_STEP);
  const framesOf = Array.from({ length: seed.stateCount }, (): number[] => []);
  const frameAt = (time: Seconds): number => Math.min(frames, Math.round((time * FRAME_RATE) / speed));
  for (const { state, start, end } of seed.spans)
    for (let frame = frameAt(start); frame < frameAt(end); frame++) framesOf[state]!.push(frame * DIMENSIONS);
  const spoken = framesOf.flat();
  const own = moments(values, spoken);
  for (const at of spoken) {
    for (let i = 0; i < DIMENSIONS; i++)
      values[at + i] =
        wanted.mean[i]! + (values[at + i]! - own.mean[i]!) * Math.sqrt(wanted.variance[i]! / own.variance[i]!);
  }
  return framesOf.map((at) => fitMixture(values, at.length < MIN_FRAMES ? spoken : at, 1, wanted.variance));
}

/** The borrowed model that best explains some runs. Its silence is the recording's own. */
export function seedModel(runs: readonly HeardRun[], seed: SeedSpeech): Mixture[] {
  const values = new Float32Array(runs.reduce((sum, run) => sum + run.values.length, 0));
  const [speech, silence]: [number[], number[]] = [[], []];
  let filled = 0;
  for (const run of runs) {
    values.set(run.values, filled);
    for (let frame = 0; frame < run.frames; frame++, filled += DIMENSIONS)
      (frame >= run.speechStart && frame < run.speechEnd ? speech : silence).push(filled);
  }
  const wanted = moments(values, speech);
  const fitOf = (states: readonly Mixture[]): number =>
    speech.reduce((sum, at) => sum + states.reduce((best, state) => scoreFrame(state, values, at, best), -Infinity), 0);
  const tried = SPEEDS.map((speed) => borrowedStates(seed, speed, wanted)).map((states) => ({
    states,
    fit: fitOf(states),
  }));
  const { states } = tried.reduce((a, b) => (b.fit > a.fit ? b : a));
  return silence.length > 0 ? states.with(SILENCE_STATE, fitMixture(values, silence, 1, wanted.variance)) : states;
}
