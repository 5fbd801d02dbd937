import type { CommunicativeType, Milliseconds, Syntagm } from "@syntagm/utterance";
import { FAMILIES } from "../families.ts";
import { isSonorant, isVowel, type Layout, type Segment } from "../layout.ts";

/** Each type's letters in contour names. */
export const LETTERS: Readonly<Record<CommunicativeType, string>> = {
  finality: "F",
  "expressive-finality": "FE",
  "non-finality": "N",
  "yes-no-question": "Q",
  "wh-question": "W",
  exclamation: "E",
  enumeration: "L",
  parenthesis: "P",
  "wh-question-opening": "WO",
  "relative-clause": "R",
};

/** The class of a syntagm's contour: its type, its number of accent groups and which is the nucleus, as in `N_2_2`. */
export function contourName({ type, groups, nucleus }: Syntagm): string {
  return `${LETTERS[type]}_${groups.length}_${nucleus + 1}`;
}

/** The ways to class an accent group, from the broadest to the narrowest. Voice files depend on these and their classes. */
export const CLASSINGS = [
  "role",
  "type",
  "place",
  "elapsed",
  "remaining",
  "head",
  "tail",
  "onset",
  "vowel",
  "speech",
  "next",
  "sentence",
  "leader",
  "word",
  "contour",
] as const;

/** One way to class accent groups. */
export type Classing = (typeof CLASSINGS)[number];

/** Beyond this many, one more syllable or group makes no difference to the melody. */
const MANY = 3;

/** About one syllable. */
const TIME_STEP: Milliseconds = 200;

/** F0 has stopped drifting by this far from the edge of a syntagm. */
const LONGEST_DRIFT: Milliseconds = 2500;

/** The class of an accent group under each classing, in the order of `CLASSINGS`. */
export function classesOf(layout: Layout, index: number): Record<Classing, string> {
  const { syntagm, groups, nucleus, sentence } = layout;
  const { group, head, centre, tail } = groups[index]!;
  const family = FAMILIES[syntagm.type];
  const side = index < nucleus ? "pre" : index > nucleus ? "post" : index < groups.length - 1 ? "early" : "last";
  // Before the nucleus all types are much alike. From it on, only a family shares what it learns.
  const role = side === "pre" ? side : `${family}-${side}`;
  const opening = index === 0 ? "first" : "later";
  const word = group.words[group.accent];
  const next = groups[index + 1];
  const ending = next ? syllables(next.head) : (syntagm.pause ?? 0) > 0 ? syntagm.boundary : "joined";
  const closesSentence = layout.index === sentence.syntagms.length - 1;
  return {
    role,
    type: `${LETTERS[syntagm.type]} ${side}`,
    place: `${role} ${Math.min(index, MANY)} ${Math.min(groups.length - 1 - index, MANY)}`,
    elapsed: `${layout.index === 0 ? "opens" : "follows"} ${timeClass(centre.start)}`,
    remaining: `${family} ${closesSentence ? "closes" : "continues"} ${timeClass(layout.segments.at(-1)!.end - centre.start)}`,
    head: `${side === "pre" ? side : family} ${opening} ${syllables(head)}`,
    tail: `${role} ${syllables(tail)} ${consonantKind(tail[0])}`,
    onset: consonantKind(head.at(-1)),
    vowel: centre.sound.base,
    speech: `${role} ${word?.pos}`,
    next: next
      ? `${next.group.words[0]?.pos} ${Math.min(1, syllables(tail))}`
      : closesSentence
        ? `${role} end`
        : `${role} ${ending}`,
    sentence: `${role} ${opening} ${layout.index === 0 ? "opens" : "follows"}`,
    leader: group.accent > 0 ? `${opening} ${group.words[0]!.pos}` : "none",
    word: `=${word?.text}`,
    contour: `${contourName(syntagm)} ${index + 1}`,
  };
}

/** A time on a scale that doubles every two steps, since F0 drifts down fast at first and then slowly. */
function timeClass(time: Milliseconds): number {
  return Math.round(2 * Math.log2(1 + Math.min(time, LONGEST_DRIFT) / TIME_STEP));
}

function syllables(segments: readonly Segment[]): number {
  let count = 0;
  for (const segment of segments) if (isVowel(segment)) count++;
  return Math.min(count, MANY);
}

function consonantKind(segment: Segment | undefined): string {
  if (!segment) return "none";
  return isSonorant(segment) ? "sonorant" : segment.sound.voiced ? "voiced" : "voiceless";
}
