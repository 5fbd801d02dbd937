// A change of microphone or distance is often too slight to show in one take. But it lasts, so it shows in the mean of
// takes that follow one another. The stretches are found by circular binary segmentation.
import type { Decibels } from "@syntagm/utterance";

/** A stretch is a sitting of its own if it has this many takes, and their mean timbre is this far from the others' (RMS). */
const MIN_TAKES = 15;
const MIN_DIFFERENCE: Decibels = 2.5;
/** The ends of a stretch are first sought among this many places, and then moved take by take. */
const COARSE_PLACES = 40;

/** The stretch of timbres that differs most surely from the rest, if it differs enough. */
function oddStretch(timbres: readonly Float32Array[]): [from: number, to: number] | undefined {
  const count = timbres.length;
  if (count < 2 * MIN_TAKES) return undefined;
  const sums = [new Float64Array(timbres[0]!.length)];
  for (const timbre of timbres) sums.push(sums.at(-1)!.map((sum, band) => sum + timbre[band]!));
  let best = { from: 0, to: 0, difference: 0, evidence: 0 };
  const consider = (from: number, to: number): void => {
    const inside = to - from;
    if (inside < MIN_TAKES || count - inside < MIN_TAKES) return;
    const gaps = sums[count]!.map((all, band) => {
      const own = sums[to]![band]! - sums[from]![band]!;
      return own / inside - (all - own) / (count - inside);
    });
    const difference = Math.hypot(...gaps) / Math.sqrt(gaps.length);
    const evidence = difference ** 2 * inside * (count - inside);
    if (evidence > best.evidence) best = { from, to, difference, evidence };
  };
  const placeOf = (step: number): number => Math.round((step * count) / COARSE_PLACES);
  for (let from = 0; from < COARSE_PLACES; from++)
    for (let to = from + 1; to <= COARSE_PLACES; to++) consider(placeOf(from), placeOf(to));
  for (let place = 0; place <= count; place++) consider(place, best.to);
  for (let place = 0; place <= count; place++) consider(best.from, place);
  return best.difference >= MIN_DIFFERENCE ? [best.from, best.to] : undefined;
}

/** Parts takes, in the order of the corpus, into sittings. One with no timbre to go by stays with its neighbours. */
export function splitSittings<T>(takes: readonly T[], timbreOf: (take: T) => Float32Array | undefined): T[][] {
  const places = [...takes.keys()].filter((index) => timbreOf(takes[index]!));
  const stretch = oddStretch(places.map((index) => timbreOf(takes[index]!)!));
  if (!stretch) return [[...takes]];
  const [from, to] = [stretch[0] === 0 ? 0 : places[stretch[0]]!, places[stretch[1]] ?? takes.length];
  const parts = [takes.slice(from, to), [...takes.slice(0, from), ...takes.slice(to)]];
  return parts.flatMap((part) => splitSittings(part, timbreOf));
}
