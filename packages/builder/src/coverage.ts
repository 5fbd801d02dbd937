import { type PhoneClass, type PhoneSet, phonesOf, type Seconds, SyntagmError } from "@syntagm/utterance";
import type { AnnotatedCorpus } from "./annotated-take.ts";

/** A sound of the language, and how many usable examples of it were recorded. */
export interface SoundCount extends Pick<PhoneClass, "base" | "ipa" | "manner"> {
  readonly count: number;
}

/** How much of a language a corpus holds. */
export interface Coverage {
  readonly length: Seconds;
  readonly sounds: readonly SoundCount[];
  /** Each pair of sounds that was recorded with no pause between, as two bases and a space. */
  readonly pairs: ReadonlySet<string>;
}

/** With less, the aligner cannot learn the sounds. */
export const LEAST_MINUTES = 1;
/** Ten well-chosen minutes sound nearly as good as 45, but have about two more word errors in a hundred. */
export const ADVISED_MINUTES = 30;
/** A sound with fewer examples has none to suit most of its contexts. */
export const FEW_EXAMPLES = 5;

/** Counts the sounds and pairs that can become units. */
export function measureCoverage({ takes, sampleRate }: AnnotatedCorpus, phoneSet: PhoneSet): Coverage {
  const counts = new Map<string, number>();
  const pairs = new Set<string>();
  for (const { sentences, phones } of takes) {
    const bases = sentences.flatMap(phonesOf).map(({ phone }) => phoneSet.get(phone.symbol)!.base);
    bases.forEach((base, index) => {
      const [before, own] = [phones[index - 1], phones[index]!];
      if (own.suspect) return;
      counts.set(base, (counts.get(base) ?? 0) + 1);
      if (before?.end === own.start && !before.suspect) pairs.add(`${bases[index - 1]} ${base}`);
    });
  }
  // A sound's stressed phone comes last, and has its plainest IPA.
  const sounds = new Map<string, SoundCount>();
  for (const { base, ipa, manner } of phoneSet.values())
    sounds.set(base, { base, ipa, manner, count: counts.get(base) ?? 0 });
  const length = takes.reduce((sum, { samples }) => sum + samples.length, 0) / sampleRate;
  return { length, sounds: [...sounds.values()], pairs };
}

/** A length of time as people say it. */
export function spokenLength(length: Seconds): string {
  return length < 120 ? `${Math.floor(length)} seconds` : `${Math.floor(length / 60)} minutes`;
}

/** Throws if there is too little for any voice. */
export function checkAmount({ length, sounds }: Coverage, droppedCount: number): void {
  if (length >= 60 * LEAST_MINUTES) return;
  const missing = sounds
    .filter(({ count }) => count === 0)
    .map(({ base, ipa }) => (base === ipa ? base : `${base} [${ipa}]`));
  const left = droppedCount > 0 ? ` (${droppedCount} were left out)` : "";
  const lacking = missing.length > 0 ? `These sounds are missing: ${missing.join(", ")}. ` : "";
  throw new SyntagmError(
    `only ${spokenLength(length)} of the recordings can be used${left}: a voice needs at least ${LEAST_MINUTES} minute, and ${ADVISED_MINUTES} to be clear. ${lacking}\`syntagm script\` chooses sentences that cover every sound`,
  );
}
