import { PACKET } from "@syntagm/codec/encoder";
import type { Hertz, Milliseconds } from "@syntagm/utterance";
import { CONTEXT_SLOTS, Slot } from "@syntagm/voice";
import type { CutSentence } from "./cut-take.ts";

export { PACKET };

/** What interpolation reads beyond a fragment's outer marks. */
const GUARD: Milliseconds = 0.5;

/** Phones `first` up to `end` of a sentence, with no pause among them. */
export interface Fragment {
  readonly sentence: CutSentence;
  readonly first: number;
  readonly end: number;
}

/** The unbroken runs of the phones that `keep` accepts. By default that is all usable ones. */
export function fragmentsOf(
  sentences: readonly CutSentence[],
  keep = (sentence: CutSentence, phone: number): boolean => sentence.usable[phone] === 1,
): Fragment[] {
  const fragments: Fragment[] = [];
  for (const sentence of sentences) {
    for (let first = 0, phone = 0; phone < sentence.usable.length; phone++) {
      if (!keep(sentence, phone)) first = phone + 1;
      else if (sentence.contexts[phone * CONTEXT_SLOTS + Slot.next] === 0 || !keep(sentence, phone + 1)) {
        fragments.push({ sentence, first, end: phone + 1 });
        first = phone + 1;
      }
    }
  }
  return fragments;
}

/** The first and last of its sentence's marks that a fragment holds. */
export function marksOf({ sentence, first, end }: Fragment): [first: number, last: number] {
  return [sentence.cuts[3 * first]! - 1, sentence.cuts[3 * end - 1]! + 1];
}

/** The audio that is stored for a fragment: where it starts and ends in the take, and how many packets it fills. */
export function audioOf(fragment: Fragment, sampleRate: Hertz): { start: number; end: number; packets: number } {
  const [first, last] = marksOf(fragment);
  const { marks } = fragment.sentence;
  const perMs = sampleRate / 1000;
  const start = marks[first]! - GUARD * perMs;
  const end = marks[last]! + GUARD * perMs;
  return { start, end, packets: Math.ceil((end - start) / (PACKET * perMs)) };
}
