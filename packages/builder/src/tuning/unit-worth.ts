import type { PhoneTable } from "@syntagm/selector";
import { CONTEXT_SLOTS, Slot, syntagmPlaceOf } from "@syntagm/voice";
import { isMessage } from "../message.ts";
import type { CutSentence } from "../units/cut-take.ts";
import type { Fragment } from "../units/fragments.ts";
import type { Uses } from "./unit-uses.ts";

/** A unit that no sentence chose might still be chosen by the next. It counts as this many uses, less if it fits its label badly. */
const UNSEEN_USES = 0.2;
/** Losing a unit hurts less the more others its diphone has: by their number to this power. */
const CROWDING = -0.4;
/** Joins fall mid-phone, so a half-phone is seldom used without its neighbour. This share of its worth needs both. */
const LINKED_SHARE = 0.8;
const LAST_SYLLABLE = 3;
const RISING = 2;

/** What the phones of one sentence are worth keeping. */
export interface Worth {
  /** For each phone alone: 0 if it is not among the fragments, and infinity if it must stay. */
  readonly phones: Float64Array;
  /** What is gained by keeping a phone together with the one before it. */
  readonly links: Float64Array;
}

/** The worth of every sentence that still has fragments. */
export type Worths = ReadonlyMap<CutSentence, Worth>;

/** A half-phone, with its own uses and those of the half that it touches in the next phone, if that is still there. */
interface Member {
  readonly worth: Worth;
  readonly phone: number;
  /** The index in `links` that it shares with that half. */
  readonly link: number | undefined;
  readonly uses: number;
  readonly pairUses: number;
}

/** Half-phones that can stand in for each other have the same number. */
function diphoneOf({ contexts }: CutSentence, phone: number, half: number, { bases }: PhoneTable): number {
  const at = phone * CONTEXT_SLOTS;
  const { stretch, ending } = syntagmPlaceOf(contexts[at + Slot.placeInSyntagm]!);
  // The last syllable of a syntagm is long, and fades or rises, so nothing from elsewhere can stand in for it.
  const closing = stretch !== LAST_SYLLABLE ? 0 : ending === RISING ? 2 : 1;
  return ((2 * contexts[at + Slot.phone]! + half) * 3 + closing) * 256 + bases[contexts[at + Slot.previous + half]!]!;
}

/** Weighs the phones of some fragments by their uses. Messages must stay, and the best unit of every diphone. */
export function weighUnits(fragments: readonly Fragment[], counted: Uses, table: PhoneTable): Worths {
  const worths = new Map<CutSentence, Worth>();
  const diphones = new Map<number, Member[]>();
  for (const { sentence, first, end } of fragments) {
    const { length } = sentence.usable;
    const worth = worths.get(sentence) ?? { phones: new Float64Array(length), links: new Float64Array(length) };
    worths.set(sentence, worth);
    if (isMessage(sentence.take)) worth.phones.fill(Number.POSITIVE_INFINITY, first, end);
    const usesOf = (unit: number): number =>
      counted.get(sentence)![unit]! +
      UNSEEN_USES / (1 + sentence.contexts[(unit >> 1) * CONTEXT_SLOTS + Slot.misfit]! / 8);
    for (let unit = 2 * first; unit < 2 * end; unit++) {
      const [phone, half] = [unit >> 1, unit & 1];
      const touched = unit + 2 * half - 1;
      const link = touched >= 2 * first && touched < 2 * end ? phone + half : undefined;
      const uses = usesOf(unit);
      const key = diphoneOf(sentence, phone, half, table);
      if (!diphones.has(key)) diphones.set(key, []);
      diphones
        .get(key)!
        .push({ worth, phone, link, uses, pairUses: uses + (link === undefined ? 0 : usesOf(touched)) });
    }
  }

  for (const members of diphones.values()) {
    for (const { worth, phone, link, uses } of members) {
      const value = uses * members.length ** CROWDING;
      worth.phones[phone]! += link === undefined ? value : (1 - LINKED_SHARE) * value;
      if (link !== undefined) worth.links[link]! += LINKED_SHARE * value;
    }
    const best = members.reduce((a, b) => (b.pairUses > a.pairUses ? b : a));
    best.worth.phones[best.phone] = Number.POSITIVE_INFINITY;
  }
  return worths;
}
