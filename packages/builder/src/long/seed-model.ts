import { type PhoneClass, quantile } from "@syntagm/utterance";
import { BANDS, CEPSTRA, DIMENSIONS } from "../align/features.ts";
import { fitMixture, type Mixture, varianceOf } from "../align/mixture.ts";
import type { HeardRun } from "./runs.ts";

/** Kinds of sound that can be told apart in anyone's speech by level and spectral tilt alone. */
const KINDS = ["silence", "hiss", "weak", "murmur", "vowel"] as const;
type Kind = (typeof KINDS)[number];

/** About the share of speech that is hiss, and of the rest, the shares under which it is weak and a murmur. */
const HISS_SHARE = 0.12;
const WEAK_SHARE = 0.17;
const MURMUR_SHARE = 0.45;
/** The mel bands of about 150 to 1,200 Hz, where voice is strong, and those from 2.5 kHz up, where hiss is. */
const [LOW_BANDS, HIGH_BANDS] = [
  [1, 9],
  [15, BANDS],
] as const;
const SIBILANT = /[sʃʂɕzʒʐʑ]/;

/** What each of a sound's three states may sound like. */
function kindsOf({ manner, voiced, ipa }: SeedSound): Kind[][] {
  const steady = (...kinds: Kind[]): Kind[][] => [kinds, kinds, kinds];
  const closure: Kind[] = voiced ? ["weak", "silence", "murmur"] : ["weak", "silence"];
  if (manner === "vowel") return [["vowel", "murmur"], ["vowel"], ["vowel", "murmur"]];
  if (manner === "nasal") return steady("murmur");
  if (manner === "liquid" || manner === "glide") return steady("murmur", "vowel");
  if (manner === "stop") return [closure, closure, ["weak", "hiss", "murmur"]];
  if (manner === "affricate") return [closure, ["hiss"], ["hiss"]];
  if (SIBILANT.test(ipa)) return steady("hiss");
  return voiced ? steady("weak", "murmur") : steady("weak", "hiss", "silence");
}

/** Gives the mean log power of some bands from a frame's cepstra, by the inverse cosine transform. */
function bandLevel(values: Float32Array, [from, to]: readonly [number, number]): (at: number) => number {
  const weights = Array.from({ length: CEPSTRA }, (_, order) => {
    let sum = 0;
    for (let band = from; band < to; band++) sum += Math.cos((Math.PI * order * (band + 0.5)) / BANDS);
    return ((order === 0 ? 1 : Math.SQRT2) * sum) / (to - from);
  });
  return (at) => weights.reduce((sum, weight, order) => sum + weight * values[at + order]!, 0);
}

/** What level and tilt are measured by: the first two cepstra, or the low bands and their lead over the high ones. */
export type Ranking = "cepstra" | "bands";

/** What the seed needs to know of a sound. */
export type SeedSound = Pick<PhoneClass, "manner" | "voiced" | "ipa">;

/**
 * A first, coarse model of a speaker, made with no transcript: frames are sorted into a few kinds by rank, and each
 * state gets the kinds that phonetics expects of it. It cannot tell words apart, but it can tell sentences apart.
 */
export function seedModel(runs: readonly HeardRun[], sounds: readonly SeedSound[], ranking: Ranking): Mixture[] {
  const values = new Float32Array(runs.reduce((sum, run) => sum + run.values.length, 0));
  const [speech, silence]: [number[], number[]] = [[], []];
  let filled = 0;
  for (const run of runs) {
    values.set(run.values, filled);
    for (let frame = 0; frame < run.frames; frame++, filled += DIMENSIONS)
      (frame >= run.speechStart && frame < run.speechEnd ? speech : silence).push(filled);
  }
  const part = (frames: readonly number[], measure: (at: number) => number, share: number): [number[], number[]] => {
    const measures = frames.map(measure);
    const limit = quantile(measures, share);
    return [frames.filter((_, i) => measures[i]! <= limit), frames.filter((_, i) => measures[i]! > limit)];
  };
  const [low, high] = [bandLevel(values, LOW_BANDS), bandLevel(values, HIGH_BANDS)];
  const level = ranking === "bands" ? low : (at: number) => values[at]!;
  const tilt = (at: number): number => (ranking === "bands" ? low(at) - high(at) : values[at + 1]!);
  const [hiss, rest] = part(speech, tilt, HISS_SHARE);
  const [quiet, vowel] = part(rest, level, MURMUR_SHARE);
  const [weak, murmur] = part(quiet, level, WEAK_SHARE / MURMUR_SHARE);
  const prior = varianceOf(values, [...speech, ...silence]);
  const frames = { silence, hiss, weak, murmur, vowel };
  const gaussians = new Map(
    KINDS.map((kind) => [kind, fitMixture(values, frames[kind].length > 0 ? frames[kind] : speech, 1, prior)]),
  );
  const mixtureOf = (kinds: readonly Kind[]): Mixture =>
    Float64Array.from(kinds.flatMap((kind) => [...gaussians.get(kind)!]));
  return [mixtureOf(["silence"]), ...sounds.flatMap(kindsOf).map(mixtureOf)];
}
