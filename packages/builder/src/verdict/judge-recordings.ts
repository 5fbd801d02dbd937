import type { Language } from "@syntagm/linguistic";
import type { Hertz, Seconds } from "@syntagm/utterance";
import type { DroppedTake } from "../annotated-take.ts";
import { WIDE_RATE } from "../audio/audio-file.ts";
import { ADVISED_MINUTES, FEW_EXAMPLES, LEAST_MINUTES, spokenLength } from "../coverage.ts";
import type { Condition } from "../survey/screen.ts";
import type { FoundSpeaker } from "../survey/speakers.ts";
import { coverageOfTexts, FEW_QUESTIONS, sentencesToRecord } from "./text-coverage.ts";
import type { Verdict } from "./verdict.ts";

/** What a verdict rests on. It may come from a sample of the takes, or from a whole analysis. */
export interface Evidence {
  readonly language: Language;
  readonly sampleRate: Hertz;
  readonly restore: boolean;
  /** Of the usable recordings. */
  readonly length: Seconds;
  readonly condition: Condition;
  /** The transcripts of the usable takes. */
  readonly texts: readonly string[];
  readonly unrecorded: readonly string[];
  /** The sentences of the language's built-in script. */
  readonly script: readonly string[];
  /** How the transcripts were read. */
  readonly notes: readonly string[];
  /** Takes that were left out for a fault, and their share of all the speaker's takes. */
  readonly faulty: readonly DroppedTake[];
  readonly faultyShare: number;
  /** Many takes are too long or too short for their transcripts. Only a check, which aligns nothing, needs this. */
  readonly lengthsDisagree?: boolean;
}

/** Something that holds the voice back. */
interface Shortcoming {
  /** A rule of thumb for ranking: a voice is fair from 1 in all, and poor from 3. */
  readonly harm: number;
  /** For the summary, as a noun. */
  readonly name?: string;
  readonly finding?: string | undefined;
  readonly advice: string;
  /** If the advice is not among the first three, it is given as a finding. */
  readonly mustBeTold?: boolean;
}

const [FAIR_FROM, POOR_FROM] = [1, 3];
/** A voice hardly gains from more than this. */
const AMPLE_MINUTES = 90;
const SHOWN = 3;
/** The loss of this share of the recordings is always told. */
const NOTABLE_LOSS = 0.05;

const percent = (share: number): string => `${Math.max(1, Math.round(100 * share))}%`;
const someOf = (share: number): string => (share > 0.95 ? "The recordings" : `${percent(share)} of the recordings`);
const listed = (items: readonly string[], most = SHOWN): string =>
  items.slice(0, most).join(", ") + (items.length > most ? ", …" : "");

function ofText({ language, length, texts, unrecorded, script }: Evidence): (Shortcoming | false)[] {
  const minutes = length / 60;
  const coverage = coverageOfTexts(texts, language);
  const rare = [...new Map([...language.phones.values()].map(({ base, ipa }) => [base, ipa]))]
    .filter(([base]) => (coverage.counts.get(base) ?? 0) < FEW_EXAMPLES)
    .map(([, ipa]) => `[${ipa}]`);
  const lacksQuestions = coverage.questions < FEW_QUESTIONS;
  const lacking = [rare.length > 0 && `the sounds ${listed(rare, 6)}`, lacksQuestions && "questions"]
    .filter(Boolean)
    .join(" and of ");
  const recorded = new Set(texts);
  const spare = lacking ? [...script.filter((line) => !recorded.has(line)), ...unrecorded] : [];
  const next = sentencesToRecord(coverage, spare, language, SHOWN).map((sentence) => `"${sentence}"`);
  const more = Math.ceil((minutes < ADVISED_MINUTES ? ADVISED_MINUTES : minutes < 60 ? 60 : AMPLE_MINUTES) - minutes);
  return [
    minutes < AMPLE_MINUTES && {
      // Word errors rise steadily each time that the corpus is halved.
      harm:
        minutes < ADVISED_MINUTES
          ? 0.8 + 1.1 * Math.log2(ADVISED_MINUTES / Math.max(0.1, minutes))
          : 0.3 * (ADVISED_MINUTES / minutes),
      name: minutes < ADVISED_MINUTES ? "too little speech" : undefined,
      advice: `Record ${more} more minute${more === 1 ? "" : "s"}. \`syntagm script -f book.txt --language ${language.code} --minutes ${more}\` chooses what to read.`,
    },
    lacking !== "" && {
      harm: Math.min(0.4, 0.1 * rare.length) + (lacksQuestions ? 0.15 : 0),
      mustBeTold: rare.length > 0,
      advice: `Record more examples of ${lacking}.${next.length > 0 ? ` Start with these: ${next.join(" ")}` : ""}`,
    },
  ];
}

function ofSound({ condition, restore, sampleRate }: Evidence): (Shortcoming | false | undefined)[] {
  const { noise, hum, echo, narrow, isWide, cutOff, sittings } = condition;
  const relief = restore ? 0.5 : 1;
  const done = (what: string): string => (restore ? ` The build ${what}.` : "");
  return [
    noise && {
      harm: (relief * noise.share * (38 - noise.snr)) / 7,
      name: "noise",
      finding: `${someOf(noise.share)} have hiss or other steady noise, ${Math.round(noise.snr)} dB under the speech.${done("lowers it")}`,
      advice: "Record with less noise: turn off fans, and move to a hand's span from the microphone.",
    },
    hum && {
      harm: 0.5 * relief * hum.share,
      finding: `${someOf(hum.share)} have mains hum at ${hum.mains} Hz.${done("removes it")}`,
      advice: "Get rid of the hum: run the computer on its battery, and keep the microphone's cable from power leads.",
    },
    echo && {
      harm: echo === "strong" ? 2.5 : 1,
      name: "echo",
      finding: `The recordings have ${echo} echo from the room, which the build cannot remove.`,
      advice: "Record with less echo: closer to the microphone, in a small room with curtains, cushions or clothes.",
    },
    narrow > 0.1 && {
      harm: 1.5 * Math.sqrt(narrow),
      name: "a telephone's narrow band",
      finding: `${someOf(narrow)} have nothing above 4 kHz, as if upsampled from 8 kHz, so the voice will sound like a telephone.`,
      advice:
        "Use the original recordings if these are copies, or record with a wired microphone and not over Bluetooth or a call.",
    },
    isWide &&
      sampleRate < WIDE_RATE && {
        harm: 0.45,
        advice: `Build without --sample-rate ${sampleRate}: the recordings hold sound above 8 kHz, and the voice will be brighter for it.`,
      },
    cutOff.ids.length > 0 && {
      harm: 0.8 * cutOff.share,
      finding: `${someOf(cutOff.share)} have their first or last sound cut off (${listed(cutOff.ids)}). The build leaves those sounds out.`,
      advice: "Leave half a second of silence at both ends of each recording.",
    },
    sittings.length > 0 && {
      harm: Math.min(2, 0.06 * Math.max(...sittings.map(({ difference }) => difference))),
      name: "sittings that differ in tone",
      finding: `The recordings come from ${sittings.length + 1} sittings that differ in tone, by up to ${Math.round(Math.max(...sittings.map(({ difference }) => difference)))} dB (${listed(sittings.map(({ example }) => example))}). If they are different people, put each in a folder and choose one with --speaker.`,
      advice: "Keep the same microphone, distance and room for every sitting.",
    },
  ];
}

function ofLosses({ faulty, faultyShare, lengthsDisagree }: Evidence): (Shortcoming | false | undefined)[] {
  const undecoded = faulty.filter(({ kind }) => kind === "needs-ffmpeg");
  const conflicts = faulty.filter(({ kind }) => kind === "conflict");
  const others = faulty.filter(({ kind }) => !["needs-ffmpeg", "conflict", "rejected"].includes(kind));
  const shareOf = (count: number): number => (faultyShare * count) / faulty.length;
  return [
    undecoded.length > 0 && {
      harm: 0.5,
      mustBeTold: true,
      advice: `Install ffmpeg: without it, ${percent(shareOf(undecoded.length))} of the recordings cannot be read.`,
    },
    conflicts.length > 0 && {
      harm: Math.min(0.6, 2 * shareOf(conflicts.length)),
      mustBeTold: true,
      advice: `Choose between the two transcripts of ${listed(conflicts.map(({ id }) => id))} (${conflicts[0]!.reason}).`,
    },
    others.length > 0 && {
      harm: Math.min(0.6, 2 * shareOf(others.length)),
      mustBeTold: shareOf(others.length) >= NOTABLE_LOSS,
      advice: `Mend the ${percent(shareOf(others.length))} of the recordings that are left out, such as ${others[0]!.id} (${others[0]!.reason}).`,
    },
    lengthsDisagree && {
      harm: POOR_FROM,
      name: "transcripts that seem not to match",
      advice:
        "Check the transcripts: many recordings are too long or too short for theirs, as happens after a skipped row.",
    },
  ];
}

function aboutSpeakers(speakers: readonly FoundSpeaker[]): string[] {
  if (speakers.length === 0) return [];
  const describe = ({ name, share, hint }: FoundSpeaker): string =>
    `"${name}" (${[percent(share), hint].filter(Boolean).join(", ")})`;
  const [used, others] = [speakers.filter(({ used }) => used), speakers.filter(({ used }) => !used)];
  return [
    `There are ${speakers.length} speakers. The voice is built from ${describe(used.at(-1)!)}, and leaves out ${listed(others.map(describe), 8)}. Choose another with --speaker NAME, or keep everyone with --speaker all.`,
  ];
}

const OUTLOOKS = {
  good: "This voice should be good: clear, and easy to understand",
  fair: "This voice should be fair: easy enough to follow, but with faults that a listener will notice",
  poor: "This voice will be poor: rough, with some words that are hard to make out",
  unusable: `No voice can be built yet, since that takes at least ${LEAST_MINUTES} minute`,
};

/** Weighs all that is known of some recordings. */
export function judgeRecordings(evidence: Evidence): Verdict {
  const { length, condition } = evidence;
  const shortcomings = [...ofText(evidence), ...ofSound(evidence), ...ofLosses(evidence)]
    .filter((one): one is Shortcoming => Boolean(one))
    .sort((a, b) => b.harm - a.harm);
  // Only what has a name spoils a voice. The rest would make a sound one better still.
  const spoilers = shortcomings.filter(({ name }) => name);
  const harm = spoilers.reduce((sum, one) => sum + one.harm, 0);
  const grade =
    length < 60 * LEAST_MINUTES ? "unusable" : harm >= POOR_FROM ? "poor" : harm >= FAIR_FROM ? "fair" : "good";
  const names = new Intl.ListFormat("en-GB").format(spoilers.map(({ name }) => name!));
  const reasons = grade === "fair" || grade === "poor" ? ` It is held back by ${names}.` : "";
  return {
    grade,
    summary: `${OUTLOOKS[grade]}. There are about ${spokenLength(length)} of usable recordings.${reasons}`,
    improvements: shortcomings.slice(0, SHOWN).map(({ advice }) => advice),
    findings: [
      ...aboutSpeakers(condition.speakers),
      ...shortcomings.flatMap(
        ({ finding, advice, mustBeTold }, rank) => finding ?? (rank >= SHOWN && mustBeTold ? advice : []),
      ),
      ...evidence.notes,
    ],
    minutes: length / 60,
    speakers: condition.speakers.map(({ name }) => name),
  };
}
