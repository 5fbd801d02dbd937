import type { Manner, Milliseconds, PhoneClass, Phonology } from "@syntagm/utterance";
import { CONTEXT_COUNT, equivalenceClass, FACTORS, type Kind } from "./context.ts";
import type { Coefficients, Lengths, LengthTable } from "./tables.ts";

/** Typical lengths of short voiced sounds in read speech. The vowel is unaccented. */
const BASIC: Readonly<Record<Manner, Milliseconds>> = {
  vowel: 58,
  stop: 62,
  affricate: 90,
  fricative: 66,
  nasal: 66,
  liquid: 68,
  glide: 66,
};

/** Factors of length for what a sound is. */
const INTRINSIC = { voiceless: 1.35, long: 1.5, accented: 1.45 } as const;

/** Factors of length for where a sound stands. Those that hold are multiplied. */
const CONTEXTUAL: { readonly [K in Kind]: Readonly<Record<keyof (typeof FACTORS)[K], number>> } = {
  accented: { open: 1.03, falling: 1, last: 1.35, nuclear: 1.08 },
  unaccented: { open: 1, falling: 1, first: 0.95, last: 1.55 },
  consonant: { beforeConsonant: 0.9, betweenVowels: 1, byPause: 1.3, beforeAccent: 1.2 },
};

/** The length of a sound for no speaker in particular, outside any context. */
export function basicLength({ manner, voiced, long }: PhoneClass): Milliseconds {
  return BASIC[manner] * (voiced ? 1 : INTRINSIC.voiceless) * (long ? INTRINSIC.long : 1);
}

/** The lengths of a sound for no speaker in particular. */
export function generalLengths(sound: PhoneClass, kind: Kind): Lengths {
  const ms = basicLength(sound) * (kind === "accented" ? INTRINSIC.accented : 1);
  const bits: Readonly<Record<string, number>> = FACTORS[kind];
  const percent = Array.from({ length: CONTEXT_COUNT }, (_, context) =>
    Math.round(
      Object.entries(CONTEXTUAL[kind]).reduce(
        (product, [name, factor]) => (context & bits[name]! ? product * factor : product),
        100,
      ),
    ),
  );
  return { ms: Math.round(ms), percent };
}

/** One sound for each of the language's equivalence classes of this kind, by the name of the class. */
export function classesOf(phonology: Phonology, kind: Kind): Map<string, PhoneClass> {
  const sounds = [...phonology.phones.values()].filter(({ manner }) => (manner === "vowel") !== (kind === "consonant"));
  return new Map(sounds.map((sound) => [equivalenceClass(sound), sound]));
}

/** General lengths for every equivalence class of the language. */
export function untrainedCoefficients(phonology: Phonology): Coefficients {
  const table = (kind: Kind): LengthTable => ({
    phones: {},
    classes: Object.fromEntries(
      [...classesOf(phonology, kind)].map(([name, sound]) => [name, generalLengths(sound, kind)]),
    ),
  });
  return { accented: table("accented"), unaccented: table("unaccented"), consonant: table("consonant") };
}
