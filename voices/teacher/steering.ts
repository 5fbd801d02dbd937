/** Chooses the melodies that the teacher is made to follow. They are the language's contours, varied from take to take. */
import {
  type GeneralContour,
  mapPhones,
  type Phonology,
  type Semitones,
  type Sentence,
  type Syntagm,
} from "@syntagm/utterance";
import { generalMelody } from "../../packages/intonation/src/communicative/general.ts";
import { layoutsOf } from "../../packages/intonation/src/layout.ts";
import type { Teacher } from "./teacher.ts";

/** A pitch against the speaker's median. `phone` counts the line's phones, and its fraction is a place within one. */
export type Anchor = readonly [phone: number, pitch: Semitones];

/** The share of continuations that are steered. The rest keep the teacher's own, which have more variety. */
const STEERED_CONTINUATIONS = 0.9;
/** A take's movements are this much wider or narrower, at most. */
const RANGE_VARIATION = 0.2;
/** The most by which a whole melody is raised or lowered, and by which each of its shapes is. */
const REGISTER_VARIATION: Semitones = 0.6;
const SHAPE_VARIATION = 0.15;
/** Below this a voice breaks into creak, which carries no melody. */
const LOWEST_PITCH: Semitones = -4.5;

function isEmphatic({ groups, nucleus }: Syntagm): boolean {
  const { words, accent } = groups[nucleus]!;
  return words[accent]!.emphasis !== undefined;
}

/** How much of a syntagm is steered. Where the nucleus alone tells the type, the teacher's livelier start is kept. */
function extent(syntagm: Syntagm, teacher: Teacher, random: () => number): "all" | "from-nucleus" | "none" {
  if (teacher.steersStatements) return "all";
  if (syntagm.type === "finality") return isEmphatic(syntagm) ? "from-nucleus" : "none";
  if (syntagm.type === "enumeration" || syntagm.type === "yes-no-question") return "from-nucleus";
  if (syntagm.type !== "non-finality") return "all";
  return syntagm.boundary !== "unmarked" && random() < STEERED_CONTINUATIONS ? "from-nucleus" : "none";
}

function varied(contour: GeneralContour, spread: () => number): GeneralContour {
  const vary = (shape: readonly number[]): number[] => {
    const [start, end] = [SHAPE_VARIATION * spread(), SHAPE_VARIATION * spread()];
    return shape.map((value, index) => value + start + ((end - start) * index) / (shape.length - 1));
  };
  return {
    beforeNucleus: vary(contour.beforeNucleus),
    nucleus: vary(contour.nucleus),
    afterNucleus: vary(contour.afterNucleus),
    ...(contour.truncatedNucleus && { truncatedNucleus: vary(contour.truncatedNucleus) }),
  };
}

/** The anchors of each steered stretch of a sentence. */
export function steeredMelodies(
  sentence: Sentence,
  phonology: Phonology,
  teacher: Teacher,
  random: () => number,
): Anchor[][] {
  const spread = (): number => 2 * random() - 1;
  // With every phone one unit long, a time is a phone's number and a fraction of it.
  const counted = mapPhones(sentence, ({ symbol }) => ({ symbol, ms: 1 }));
  const melodies: Anchor[][] = [];
  let phonesBefore = 0;
  for (const layout of layoutsOf(counted, phonology)) {
    const { syntagm, groups, nucleus, segments } = layout;
    const steered = extent(syntagm, teacher, random);
    if (steered !== "none") {
      const type = syntagm.type === "finality" && isEmphatic(syntagm) ? "expressive-finality" : syntagm.type;
      const unit = teacher.deviation * (1 + RANGE_VARIATION * spread());
      const register = REGISTER_VARIATION * spread();
      const from = steered === "all" ? 0 : groups[nucleus]!.centre.start;
      melodies.push(
        generalMelody(layout, varied(teacher.contours?.[type] ?? phonology.contours[type], spread), unit)
          .filter(({ time }) => time >= from)
          .map(({ time, pitch }) => [phonesBefore + time, Math.max(LOWEST_PITCH, pitch + register)]),
      );
    }
    phonesBefore += segments.length;
  }
  return melodies;
}
