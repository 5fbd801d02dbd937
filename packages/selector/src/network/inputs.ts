import { COMMUNICATIVE_TYPES, PARTS_OF_SPEECH, type PhoneInContext } from "@syntagm/utterance";
import { CONTEXT_SLOTS, SLOT_VALUES, Slot } from "@syntagm/voice";
import { BROAD_CLASSES, type PhoneTable } from "../phone-table.ts";

/** Counts fall in buckets that widen as they grow: 0, 1, 2, 3-4, 5-7, 8-12, more. */
const BUCKETS = [0, 1, 2, 3, 3, 4, 4, 4, 5, 5, 5, 5, 5, 6];

/** Which inputs of the network are 1, and how many inputs it has. */
export interface NetworkInputs {
  readonly active: readonly number[];
  readonly size: number;
}

/** Inputs as they are listed, one one-hot group after another. */
class Groups {
  size = 0;

  constructor(readonly active: number[]) {}

  choose(value: number, values: number): void {
    this.active.push(this.size + (value < values ? value : values - 1));
    this.size += values;
  }

  count(value: number): void {
    this.choose(value < BUCKETS.length ? BUCKETS[value]! : 6, 7);
  }
}

/**
 * One phone's surroundings as one-hot groups, added to the end of `active`. Stored networks depend on their order, so it
 * is part of the voice format.
 */
export function networkInputs(
  phones: readonly PhoneInContext[],
  contexts: Uint8Array,
  index: number,
  { bases, broadClasses }: PhoneTable,
  active: number[] = [],
): NetworkInputs {
  const groups = new Groups(active);
  const at = index * CONTEXT_SLOTS;
  for (let slot: number = Slot.phone; slot <= Slot.next; slot++) {
    const symbol = contexts[at + slot]!;
    // A symbol and its base share one group, so that the three stresses of a vowel learn from each other.
    active.push(groups.size + bases[symbol]!);
    groups.choose(symbol, bases.length);
    groups.choose(broadClasses[symbol]!, BROAD_CLASSES);
  }
  const twoBefore = contexts[at + Slot.previous] && contexts[at - CONTEXT_SLOTS + Slot.previous];
  const twoAfter = contexts[at + Slot.next] && contexts[at + CONTEXT_SLOTS + Slot.next];
  groups.choose(broadClasses[twoBefore ?? 0]!, BROAD_CLASSES);
  groups.choose(broadClasses[twoAfter ?? 0]!, BROAD_CLASSES);
  groups.choose(contexts[at + Slot.prominence]!, SLOT_VALUES.prominence);
  groups.choose(contexts[at + Slot.placeInSyllable]!, SLOT_VALUES.placeInSyllable);
  groups.choose(contexts[at + Slot.placeInWord]!, SLOT_VALUES.placeInWord);
  groups.choose(contexts[at + Slot.placeInSyntagm]!, SLOT_VALUES.placeInSyntagm);

  const { phoneIndex, within } = phones[index]!;
  const { syllable, syllableIndex, word, syntagm, groupIndex, syllablesBefore, syllablesAfter } = within;
  const before = at - (phoneIndex + 1) * CONTEXT_SLOTS;
  const after = at + (syllable.phones.length - phoneIndex) * CONTEXT_SLOTS;
  groups.choose(syllablesBefore > 0 ? 1 + contexts[before + Slot.prominence]! : 0, SLOT_VALUES.prominence + 1);
  groups.choose(syllablesAfter > 0 ? 1 + contexts[after + Slot.prominence]! : 0, SLOT_VALUES.prominence + 1);
  groups.choose(syllable.phones.length - 1, 5);
  groups.choose(word.syllables.length - 1, 4);
  groups.choose(word.syllables.length - 1 - syllableIndex, 3);
  groups.choose(PARTS_OF_SPEECH.indexOf(word.pos), PARTS_OF_SPEECH.length);
  groups.choose(COMMUNICATIVE_TYPES.indexOf(syntagm.type), COMMUNICATIVE_TYPES.length);
  groups.count(syllablesBefore);
  groups.count(syllablesAfter);
  groups.count(groupIndex);
  groups.count(syntagm.groups.length - 1 - groupIndex);
  groups.choose(within.syntagmIndex, 3);
  groups.choose(phones[phones.length - 1]!.within.syntagmIndex - within.syntagmIndex, 3);
  return groups;
}
