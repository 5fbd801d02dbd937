// What the builder says, as the page says it.
import type { BuildProgress, BuildResult, DroppedTake, Verdict } from "@syntagm/builder";
import type { Building, BuildOutcome } from "../protocol.ts";

/** The builder's stages, each with the part of the bar that it fills. */
const STAGES: Readonly<Record<string, readonly [doing: string, from: number, to: number]>> = {
  decoding: ["Reading your recordings", 0, 0.1],
  measuring: ["Listening to the room and the microphone", 0.1, 0.2],
  sampling: ["Learning your sounds", 0.2, 0.3],
  training: ["Learning your sounds", 0.3, 0.5],
  aligning: ["Finding each sound in your recordings", 0.5, 0.7],
  network: ["Learning how your sounds fit together", 0.7, 0.85],
  packing: ["Putting your voice together", 0.85, 1],
};

/** Where a build starts. */
export const STARTING: Building = { doing: "Getting ready", share: 0 };

/** How far a build has come. The bar never goes back, and it waits during a stage that is not known here. */
export function advance(before: Building, { stage, done, total }: BuildProgress): Building {
  const [doing, from, to] = STAGES[stage] ?? [before.doing, 0, 0];
  return { doing, share: Math.max(before.share, from + ((to - from) * done) / Math.max(1, total)) };
}

/** The verdict opens with these. Whoever reads it may have little voice left to do better with. */
const OPENINGS: Readonly<Record<Verdict["grade"], string>> = {
  good: "Your voice should be clear, and easy to understand.",
  fair: "Your voice should be easy enough to follow, with a few rough spots.",
  poor: "Your voice is still rough, and some words will be hard to make out.",
  unusable: "There is not enough speech for a voice yet.",
};

const REASONS: Partial<Record<DroppedTake["kind"], string>> = {
  mismatch: "what was heard differs from the text",
  "other-speaker": "it sounds unlike the others",
};

/** Commands, flags, phonetic signs, files, and what the page shows in a way of its own. */
const NOT_FOR_THE_PAGE =
  /`syntagm |[ (]--[a-z]|\[\S{1,4}\]|metadata\.csv|^Mend the |^There are \d+ speakers|^The voice is built from /;
/** The builder's advice names sounds and sentences, where the studio's script already has them in order. */
const MORE_EXAMPLES = /^Record more examples/;

/** A text of the builder's without the sentences that mean nothing on the page. */
export function inPlainWords(text: string): string {
  if (MORE_EXAMPLES.test(text)) return "Go on with the next sentences: they hold sounds that your voice still lacks.";
  return text
    .split(/(?<=\.) +/)
    .filter((sentence) => !NOT_FOR_THE_PAGE.test(sentence))
    .join(" ");
}

/** What the page shows of a finished build. */
export function outcomeOf({ verdict, dropped }: Pick<BuildResult, "verdict" | "dropped">): BuildOutcome {
  const plain = (texts: readonly string[]): string[] => texts.map(inPlainWords).filter(Boolean);
  return {
    summary: verdict.summary.replace(/^[^.]*\./, OPENINGS[verdict.grade]),
    advice: plain(verdict.improvements),
    findings: plain(verdict.findings),
    leftOut: dropped.map(({ id, kind, reason }) => ({ name: id, reason: REASONS[kind] ?? reason })),
    otherSpeakers: dropped.some(({ kind }) => kind === "other-speaker"),
  };
}
