// Recordings may stray far from a prediction, and sound more natural for it, but they must follow an edit. So each phone
// of a plan notes what was predicted for it, and rendering looks for what has changed since.
import { DURATION_MODELS, TEMPOS } from "@syntagm/duration";
import { INTONATION_MODELS, INTONATION_STYLES } from "@syntagm/intonation";
import {
  type Decibels,
  type EditedPhone,
  type Hertz,
  type Milliseconds,
  mapPhones,
  type PlannedPhone,
  type PlannedSentence,
  type Semitones,
  type Sentence,
  SyntagmError,
  toSemitones,
  wordsOf,
} from "@syntagm/utterance";
import type { LoadedVoice } from "../load/voice.ts";
import type { ProsodyOptions, RenderOptions } from "../options.ts";
import { inOwnRange } from "./own-range.ts";

/** Smaller changes come of rounding: to tenths by the planner, or to whole numbers by an editor. */
const SAME_PITCH: Semitones = 0.1;
const SAME_LENGTH: Milliseconds = 0.55;

interface Prediction {
  readonly ms: Milliseconds;
  readonly hz: readonly Hertz[];
  readonly level: Decibels | undefined;
}

/** Plans a sentence afresh, in the voice that is to speak it. */
type Predict = (bare: Sentence, options: ProsodyOptions) => PlannedSentence;

/** A phone of a plan, and what was predicted for it. */
type Pair = readonly [phone: PlannedPhone, prediction: Prediction];

const predictionOf = ({ ms, f0, level }: PlannedPhone): Prediction => ({ ms, hz: f0.map(({ hz }) => hz), level });
const phonesByWord = (sentence: PlannedSentence): PlannedPhone[][] =>
  wordsOf(sentence).map(({ syllables }) => syllables.flatMap(({ phones }) => phones));

/** A sentence as a plan holds it. The note is text, so that a program that changes every `ms` or `hz` passes it by. */
export function withPredictions(sentence: PlannedSentence): PlannedSentence {
  return mapPhones(sentence, (phone) => {
    const { ms, hz, level } = predictionOf(phone);
    return { ...phone, predicted: `${ms}/${hz.join(" ")}/${level ?? ""}` };
  });
}

function noteOf({ predicted }: PlannedPhone): Prediction | undefined {
  const [ms, hz, level] = String(predicted).split("/");
  if (hz === undefined) return undefined;
  const note = { ms: Number(ms), hz: hz ? hz.split(" ").map(Number) : [], level: level ? Number(level) : undefined };
  const sound = [note.ms, ...note.hz].every((value) => value >= 1 && value <= 10_000);
  return sound && Math.abs(note.level ?? 0) <= 120 ? note : undefined;
}

/**
 * A sentence with its edits marked. Where values were scaled, the predicted ones are put back and the
 * change is left to PSOLA: the same units are then chosen, and the word moves by just that much from how it sounded.
 * Any other value that differs from its prediction is marked to be met exactly.
 */
export function withEdits(
  sentence: PlannedSentence,
  voice: LoadedVoice,
  predict: Predict,
  { modify = "needed" }: RenderOptions,
): PlannedSentence {
  if (modify !== "needed") return mapPhones(sentence, (phone) => ({ ...phone, edit: undefined }));
  let again: Prediction[] | undefined;
  let index = 0;
  const words = phonesByWord(sentence).map((phones) => {
    const pairs = phones.map((phone, i): Pair => {
      const note = noteOf(phone);
      if (note) return [phone, note];
      again ??= predictAgain(sentence, voice, predict);
      return [phone, again[index + i]!];
    });
    index += phones.length;
    return pairs;
  });
  const shifts = words.map(shiftsOf);
  const hasPoints = words.map((pairs) => pairs.some(([{ f0 }, { hz }]) => f0.length + hz.length > 0));
  // A word with no point of its own lies on the line between its neighbours, and moves as far as both of them do.
  const shiftsBetween = (word: number): Semitones[] | undefined => {
    const [before, after] = [hasPoints.lastIndexOf(true, word), hasPoints.indexOf(true, word)];
    const sides = [...(before < 0 ? [] : [shifts[before]?.at(-1)]), ...(after < 0 ? [] : [shifts[after]?.[0]])];
    const known = sides.filter((shift) => shift !== undefined).sort((a, b) => Math.abs(a) - Math.abs(b));
    return known.length === 0 && sides.length > 0 ? undefined : words[word]!.map(() => known[0] ?? 0);
  };
  const edited = words.flatMap((pairs, word) =>
    editsOfWord(pairs, hasPoints[word] ? shifts[word] : shiftsBetween(word)),
  );
  return mapPhones(sentence, (_, i) => edited[i]!);
}

function editsOfWord(pairs: readonly Pair[], shifts: readonly Semitones[] | undefined): EditedPhone[] {
  const stretch = stretchOf(pairs);
  return pairs.map(([phone, prediction], i) => {
    const shift = shifts?.[i] ?? 0;
    const gain = (phone.level ?? 0) - (prediction.level ?? 0);
    const exactLength = stretch === undefined && !isSameLength(phone.ms, prediction.ms);
    const scaled = stretch !== undefined && stretch !== 1;
    const moved = phone.level !== undefined && prediction.level !== undefined;
    if (!scaled && !exactLength && shifts && shift === 0 && gain === 0) return { ...phone, edit: undefined };
    return {
      symbol: phone.symbol,
      ms: scaled ? prediction.ms : phone.ms,
      f0: shift === 0 ? phone.f0 : phone.f0.map(({ at }, point) => ({ at, hz: prediction.hz[point]! })),
      level: moved ? prediction.level : phone.level,
      edit: {
        stretch: stretch ?? 1,
        shift,
        gain: moved ? gain : 0,
        exactLength,
        exactPitch: !shifts,
        exactLevel: !moved && phone.level !== undefined,
      },
    };
  });
}

const isSameLength = (a: Milliseconds, b: Milliseconds): boolean => Math.abs(a - b) <= SAME_LENGTH;

/** The factor by which a whole word's lengths were scaled, if they were. */
function stretchOf(pairs: readonly Pair[]): number | undefined {
  if (pairs.every(([phone, { ms }]) => isSameLength(phone.ms, ms))) return 1;
  const factor = pairs.reduce((sum, [{ ms }]) => sum + ms, 0) / pairs.reduce((sum, [, { ms }]) => sum + ms, 0);
  const even = pairs.every(([phone, { ms }]) => Math.abs(phone.ms - factor * ms) <= SAME_LENGTH * (1 + factor));
  return even && pairs.length > 1 ? factor : undefined;
}

/** The shift of each of a word's phones, if those that changed were all moved by one interval. */
function shiftsOf(pairs: readonly Pair[]): Semitones[] | undefined {
  if (pairs.some(([{ f0 }, { hz }]) => f0.length !== hz.length)) return undefined;
  const moves = pairs.map(([{ f0 }, { hz }]) => f0.map((point, i) => toSemitones(point.hz, hz[i]!)));
  const changed = moves.map((points) => points.some((move) => Math.abs(move) > SAME_PITCH));
  const all = moves.filter((_, i) => changed[i]).flat();
  const shift = all.reduce((sum, move) => sum + move / all.length, 0);
  const pitches = new Set(pairs.flatMap(([{ f0 }], i) => (changed[i] ? f0.map(({ hz }) => hz) : [])));
  const isOneNote = pitches.size === 1 && all.some((move) => move !== all[0]);
  if (isOneNote || all.some((move) => Math.abs(move - shift) > 1.5 * SAME_PITCH)) return undefined;
  // A phone with no point of its own goes with the one before it, or at the word's start with the one after.
  let moving = changed[moves.findIndex((points) => points.length > 0)];
  return moves.map((points, i) => {
    if (points.length > 0) moving = changed[i];
    return moving ? shift : 0;
  });
}

/**
 * Predictions for phones that have no note, as in the plans of earlier releases. A plan does not say which options made
 * it, so they are tried until most of its words are explained. What no model of the voice explains counts as an edit.
 */
function predictAgain(sentence: PlannedSentence, voice: LoadedVoice, predict: Predict): Prediction[] {
  const own = phonesByWord(inOwnRange(sentence, voice));
  const bare = mapPhones(sentence, ({ symbol }) => ({ symbol }));
  const bestOf = (choices: readonly ProsodyOptions[], explains: (pairs: readonly Pair[]) => unknown) => {
    let best = { options: choices[0]!, pairs: [] as Pair[], explained: -1 };
    for (const options of choices) {
      if (best.explained > own.length / 2) break;
      try {
        const words = phonesByWord(predict(bare, options)).map((phones, word) =>
          phones.map((phone, i): Pair => [own[word]![i]!, predictionOf(phone)]),
        );
        const explained = words.filter(explains).length;
        if (explained > best.explained) best = { options, pairs: words.flat(), explained };
      } catch (error) {
        // The voice lacks this model.
        if (!(error instanceof SyntagmError) || options === choices[0]) throw error;
      }
    }
    return best;
  };
  const timings = DURATION_MODELS.flatMap((duration) => TEMPOS.map((tempo) => ({ duration, tempo })));
  const { options } = bestOf([{}, ...timings], stretchOf);
  const melodies = INTONATION_MODELS.flatMap((intonation) =>
    INTONATION_STYLES.map((style) => ({ ...options, intonation, style })),
  );
  const written = phonesByWord(sentence).flat();
  return bestOf([options, ...melodies], shiftsOf).pairs.map(([{ f0 }, prediction], i) => {
    const toPlanRange = f0[0] ? written[i]!.f0[0]!.hz / f0[0].hz : 1;
    return { ...prediction, hz: prediction.hz.map((hz) => hz * toPlanRange) };
  });
}
