// A first model of a speaker's sounds, borrowed from a built-in voice.
import { listVoices, Synthesizer } from "@syntagm/engine";
import { loadLanguage } from "@syntagm/engine/internal";
import type { Language } from "@syntagm/linguistic";
import type { Hertz, PhoneClass, Seconds } from "@syntagm/utterance";
import { DIMENSIONS, extractFeatures } from "../align/features.ts";
import { TRAINING_STEP } from "../align/flat-start.ts";
import { fitMixture, type Mixture, moments, scoreFrame } from "../align/mixture.ts";
import { SILENCE_STATE, STATES_PER_SOUND, soundsOf, stateOf } from "../align/script.ts";
import { scriptLines } from "../script/built-in-script.ts";
import { FRAME_RATE, type HeardRun } from "./runs.ts";

/** The built-in voice reads this much, which holds all but the rarest sounds. */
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

/** 0 for the same sound. Where the voice has not said a sound, as in another language, the nearest stands for it. */
const distance = (a: PhoneClass, b: PhoneClass): number =>
  Math.hypot(a.place - b.place, a.openness - b.openness) +
  Number(a.manner !== b.manner) +
  Number(a.voiced !== b.voiced) / 2 +
  Number(a.ipa !== b.ipa) / 10;

/** Has the language's built-in voice read from its script, or the default voice if the language has none. */
export async function speakSeed(language: Language): Promise<SeedSpeech> {
  const voice = listVoices().find((one) => one.default && one.language === language.code)?.name;
  const synthesizer = await Synthesizer.load({ voice });
  const own = await loadLanguage(synthesizer.voice.language);
  const text = (await scriptLines(own.code)).join(" ").slice(0, READ_CHARACTERS);
  const { samples, phones } = await synthesizer.synthesize(text, { sampleRate: RATE });
  const sounds = soundsOf(language.phones);
  const spoken = phones.flatMap(({ symbol }) => own.phones.get(symbol) ?? []);
  const spans = sounds.flatMap(({ base }, sound) => {
    const wanted = [...language.phones.values()].findLast((phone) => phone.base === base)!;
    const nearest = spoken.reduce((a, b) => (distance(b, wanted) < distance(a, wanted) ? b : a));
    const examples = phones.filter(({ symbol }) => own.phones.get(symbol)?.base === nearest.base);
    return examples.flatMap(({ startTime, endTime }) => {
      const at = (part: number): Seconds => startTime + (part * (endTime - startTime)) / STATES_PER_SOUND;
      return Array.from({ length: STATES_PER_SOUND }, (_, part) => ({
        state: stateOf(sound, part),
        start: at(part),
        end: at(part + 1),
      }));
    });
  });
  return { samples, spans, stateCount: stateOf(sounds.length, 0) };
}

/** The states of the reading at some speed, after its features are given the mean and variance of the speaker's. */
function borrowedStates(seed: SeedSpeech, speed: number, wanted: ReturnType<typeof moments>): Mixture[] {
  const { frames, values } = extractFeatures(seed.samples, RATE * speed, TRAINING_STEP);
  const framesOf = Array.from({ length: seed.stateCount }, (): number[] => []);
  const frameAt = (time: Seconds): number => Math.min(frames, Math.round((time * FRAME_RATE) / speed));
  for (const { state, start, end } of seed.spans)
    for (let frame = frameAt(start); frame < frameAt(end); frame++) framesOf[state]!.push(frame * DIMENSIONS);
  const spoken = [...new Set(framesOf.flat())];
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
