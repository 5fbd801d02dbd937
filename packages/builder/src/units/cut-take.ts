import type { PhoneTable } from "@syntagm/selector";
import { type Decibels, type Hertz, type Milliseconds, type PlannedSentence, phonesOf } from "@syntagm/utterance";
import { CONTEXT_SLOTS, describeContexts, pauseFollows, SLOT_VALUES, Slot } from "@syntagm/voice";
import type { AlignedPhone, AnnotatedTake } from "../annotated-take.ts";
import { isMessage } from "../message.ts";
import type { PointFeatures } from "./point-features.ts";
import { markTake, type TakeMarks } from "./take-marks.ts";

/** A phone next to a pause takes this much of the silence, so that its attack or decay is whole under the fade. */
const ATTACK: Milliseconds = 8;
const DECAY: Milliseconds = 20;
/** Marks run this far past the ends of a take, so that a phone at its very edge still has spare ones. */
const PADDING: Milliseconds = 100;
/** If a cut had to move further than this to give every half a period, the phones there are too short to be real. */
const LARGEST_MOVE: Milliseconds = 20;
/** A vowel or a nasal this far under the speech was never said, and lies on a breath or a click. */
const FAINTEST_VOICE: Decibels = -24;

/** A recorded sentence, cut into half-phones. Each array has an entry, or a group of entries, for each phone. */
export interface CutSentence extends TakeMarks {
  readonly take: AnnotatedTake;
  /** Its place in `take.sentences`. */
  readonly index: number;
  /** Three indices into `marks`: the phone's start, middle and end. */
  readonly cuts: Int32Array;
  /** `FEATURES` values for each of those three. */
  readonly features: Float32Array;
  readonly contexts: Uint8Array;
  /** 1 if the phone may become a unit. */
  readonly usable: Uint8Array;
}

/** What was said in a cut sentence. */
export const annotationOf = ({ take, index }: CutSentence): PlannedSentence => take.sentences[index]!;

/** Cuts each sentence of a take at the marks nearest to the aligner's boundaries. */
export function cutTake(
  take: AnnotatedTake,
  sampleRate: Hertz,
  table: PhoneTable,
  measurer: PointFeatures,
): CutSentence[] {
  const perMs = sampleRate / 1000;
  const { marks, voiced } = markTake(take, sampleRate, PADDING * perMs);
  const isWhole = isMessage(take);
  let done = 0;
  let mark = 1;
  return take.sentences.map((sentence, sentenceIndex) => {
    const phones = phonesOf(sentence);
    const contexts = describeContexts(phones, table.phoneSet, table.indexOf);
    const cuts = new Int32Array(3 * phones.length);
    const usable = new Uint8Array(phones.length);
    phones.forEach(({ phone }, index) => {
      const aligned = take.phones[done + index]!;
      const opens = index === 0 || pauseFollows(phones, index - 1);
      const wanted = wantedCuts(aligned, take.phones[done + index - 1], take.phones[done + index + 1], perMs);
      const manner = table.phoneSet.get(phone.symbol)?.manner;
      const isLost = (manner === "vowel" || manner === "nasal") && (phone.level ?? 0) < FAINTEST_VOICE;
      // A message is wanted whole. The search still knows of a phone in it that fits badly, by its misfit.
      let sound = isWhole || !(aligned.suspect || isLost);
      wanted.forEach((position, point) => {
        if (point > 0) mark++;
        if (point > 0 || opens)
          while (mark + 1 < marks.length && marks[mark + 1]! - position < position - marks[mark]!) mark++;
        cuts[3 * index + point] = Math.min(mark, marks.length - 2);
        sound &&= mark < marks.length - 1 && (isWhole || Math.abs(marks[mark]! - position) <= LARGEST_MOVE * perMs);
      });
      usable[index] = Number(sound);
      contexts[index * CONTEXT_SLOTS + Slot.misfit] = Math.max(
        0,
        Math.min(SLOT_VALUES.misfit - 1, Math.round(8 * aligned.misfit)),
      );
    });
    done += phones.length;
    const features = measurer.measure(
      take,
      Array.from(cuts, (cut) => marks[cut]!),
    );
    return { take, index: sentenceIndex, marks, voiced, cuts, features, contexts, usable };
  });
}

function wantedCuts(
  { start, middle, end }: AlignedPhone,
  previous: AlignedPhone | undefined,
  next: AlignedPhone | undefined,
  perMs: number,
): number[] {
  const roomBefore = previous ? (start - previous.end) / 2 : Number.POSITIVE_INFINITY;
  const roomAfter = next ? (next.start - end) / 2 : Number.POSITIVE_INFINITY;
  return [start - Math.min(ATTACK * perMs, roomBefore), middle, end + Math.min(DECAY * perMs, roomAfter)];
}
