import { type GeneralContour, type Milliseconds, TARGET, TARGETS_PER_GROUP } from "@syntagm/utterance";
import { isVowel, type Layout } from "../layout.ts";
import type { Melody } from "../melody.ts";
import { melodyThrough, targetTimes } from "./targets.ts";

/** How far the accents before the nucleus step down from the first to the last, in contour units. */
const DECLINATION = 0.7;

/** Spreads a language's contour over the accent groups of a syntagm: ten values a group, in contour units. */
export function generalContour(
  { groups, nucleus }: Layout,
  times: readonly Milliseconds[],
  contour: GeneralContour,
): number[] {
  const after = groups.length - 1 - nucleus;
  const lastTimes = times.slice(-TARGETS_PER_GROUP);
  const values: number[] = [];
  groups.forEach(({ tail }, index) => {
    // With no syllable left to carry it, the end of the melody moves into the accented one.
    const crowded = index === groups.length - 1 && !tail.some(isVowel);
    for (let point = 0; point < TARGETS_PER_GROUP; point++) {
      const place = crowded ? crowdedPlace(lastTimes, point) : point;
      if (index < nucleus) {
        values.push(contour.beforeNucleus[point]! + DECLINATION * (0.5 - (index + 0.5) / nucleus));
      } else if (index === nucleus && crowded && contour.truncatedNucleus) {
        values.push(contour.truncatedNucleus[point]!);
      } else if (index === nucleus) {
        values.push(valueAt(contour.nucleus, after > 0 ? Math.min(place, TARGET.afterVowel) : place));
      } else {
        // One tail runs through all the groups after the nucleus.
        values.push(valueAt(contour.afterNucleus, ((index - nucleus - 1) * TARGET.last + place) / after));
      }
    }
  });
  return values;
}

/** A language's contour as a syntagm's melody. `unit` is the pitch that one contour unit stands for. */
export function generalMelody(layout: Layout, contour: GeneralContour, unit: number): Melody {
  const times = targetTimes(layout);
  return melodyThrough(times, generalContour(layout, times, contour), unit);
}

/** The place in a shape for a point, when the shape's tail is spread evenly over the vowel and its sonorant coda. */
function crowdedPlace(times: readonly Milliseconds[], point: number): number {
  const { vowelStart, vowelEnd, last } = TARGET;
  if (point <= vowelStart) return point;
  const start = times[vowelStart]!;
  const end = Number.isNaN(times[last]) ? times[vowelEnd]! : times[last]!;
  const share = (times[point]! - start) / (end - start);
  return Number.isNaN(share) ? last : vowelStart + share * (last - vowelStart);
}

function valueAt(shape: readonly number[], place: number): number {
  const below = shape[Math.floor(place)]!;
  return below + (place % 1) * (shape[Math.ceil(place)]! - below);
}
