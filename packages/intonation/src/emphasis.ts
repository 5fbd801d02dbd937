import { type Milliseconds, type Phonology, type Semitones, TARGET, TARGETS_PER_GROUP } from "@syntagm/utterance";
import { targetTimes } from "./communicative/targets.ts";
import type { GroupLayout, Layout } from "./layout.ts";
import { type Melody, pitchAt, ramp, shifted, withPointsAt } from "./melody.ts";
import { retyped } from "./prior/model.ts";

/** How far an emphasised accent stands above all the others. */
const EMPHASIS_LEAD: Readonly<Record<"moderate" | "strong", Semitones>> = { moderate: 3, strong: 4.5 };

/** The share of that lead by which an accent is widened even if it stands out already. */
const LEAST_SHARE = 1 / 3;

/** The share of its movement that speech keeps when it is in the background. */
const BACKGROUND = 0.6;

/** The time that the voice takes to climb to an emphatic peak. It comes down in half of that after the vowel. */
const PEAK_FLANK: Milliseconds = 160;

/** A statement with emphasis on its nucleus has the melody of expressive finality, in recordings and in synthesis. */
export function withEmphaticType(layout: Layout): Layout {
  const nucleus = layout.groups[layout.nucleus];
  const isEmphatic = layout.syntagm.type === "finality" && nucleus && isEmphasised(nucleus);
  return isEmphatic ? retyped(layout, "expressive-finality") : layout;
}

/** Widens the accents of emphasised words, and flattens reduced ones. The language's contours give the accent's shape. */
export function withEmphasis(melody: Melody, layout: Layout, { contours }: Phonology): Melody {
  const { groups, nucleus, syntagm } = layout;
  if (!groups.some(emphasisOf)) return melody;
  const focused = isEmphasised(groups[nucleus]!);
  let result = melody;
  groups.forEach((group, index) => {
    if (emphasisOf(group) === "reduced" || (focused && index < nucleus && !isEmphasised(group))) {
      result = flattened(result, group);
    }
  });
  const plain = result;
  const times = targetTimes(layout);
  const end = layout.segments.at(-1)!.end;
  groups.forEach((group, index) => {
    const emphasis = emphasisOf(group);
    if (!emphasis || emphasis === "reduced") return;
    const lead = EMPHASIS_LEAD[emphasis];
    const asks = index === nucleus && syntagm.type === "yes-no-question";
    const { point, isHigh } = accentTone(contours[asks ? syntagm.type : "expressive-finality"].nucleus);
    const peak = times[index * TARGETS_PER_GROUP + point] || group.centre.start;
    const lack = index === nucleus ? highestOutside(plain, group) + lead - pitchAt(plain, peak) : lead;
    const lift = isHigh ? Math.max(asks ? 0 : lack, LEAST_SHARE * lead) : -LEAST_SHARE * lead;
    const foot = Math.min(end, group.centre.end + PEAK_FLANK / 2);
    const corners = [peak - PEAK_FLANK, peak, foot].filter((time) => time > 0 && time < end);
    result = shifted(withPointsAt(result, corners), ({ time }) =>
      time <= peak ? lift * ramp(time, peak - PEAK_FLANK, peak) : lift * (1 - ramp(time, peak, foot)),
    );
  });
  return result;
}

/** The target point that marks an accent: its peak or, if the melody goes on rising after the vowel, the dip before. */
function accentTone(shape: readonly number[]): { point: number; isHigh: boolean } {
  const top = shape.indexOf(Math.max(...shape));
  if (top <= TARGET.vowelEnd) return { point: top, isHigh: true };
  return { point: shape.lastIndexOf(Math.min(...shape.slice(0, TARGET.afterVowel)), TARGET.vowelEnd), isHigh: false };
}

function emphasisOf({ group }: GroupLayout) {
  return group.words[group.accent]?.emphasis;
}

function isEmphasised(group: GroupLayout): boolean {
  const emphasis = emphasisOf(group);
  return emphasis === "moderate" || emphasis === "strong";
}

function contains({ head, centre, tail }: GroupLayout, time: Milliseconds): boolean {
  return time >= (head[0] ?? centre).start && time < (tail.at(-1) ?? centre).end;
}

function flattened(melody: Melody, group: GroupLayout): Melody {
  return shifted(melody, ({ time, pitch }) => (contains(group, time) && pitch > 0 ? (BACKGROUND - 1) * pitch : 0));
}

/** Never below the speaker's median, so that a phrase of one group has something to stand out from. */
function highestOutside(melody: Melody, group: GroupLayout): Semitones {
  return melody.reduce((top, { time, pitch }) => (contains(group, time) ? top : Math.max(top, pitch)), 0);
}
