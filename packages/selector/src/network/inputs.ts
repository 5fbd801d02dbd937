import { COMMUNICATIVE_TYPES, PARTS_OF_SPEECH, type PhoneInContext } from "@syntagm/utterance";
import { CONTEXT_SLOTS, SLOT_VALUES, Slot } from "@syntagm/voice";
import { BROAD_CLASSES, type PhoneTable } from "../phone-table.ts";

/** Counts fall in buckets that widen as they grow: 0, 1, 2, 3-4, 5-7, 8-12, more. */
const BUCKETS = [0, 1, 2, 3, 3, 4, 4, 4, 5, 5, 5, 5, 5, 6];

/** How many inputs are 1 for a phone. The last of them tell of its syllable. */
export const ACTIVE_INPUTS = 28;
const OF_SYLLABLE = 13;

/** Which inputs of the network are 1, `ACTIVE_INPUTS` for each phone, and how many inputs it has. */
export interface NetworkInputs {
  readonly active: Uint16Array;
  readonly size: number;
}

/** Inputs as they are listed, one one-hot group after another. */
class Groups {
  /** Where the next is listed, and how many inputs the groups before it have. */
  at = 0;
  size = 0;

  constructor(readonly active: Uint16Array) {}

  choose(value: number, values: number): void {
    this.active[this.at++] = this.size + (value < values ? value : values - 1);
    this.size += values;
  }

  count(value: number): void {
    this.choose(value < BUCKETS.length ? BUCKETS[value]! : 6, 7);
  }
}

/** Each phone's surroundings as one-hot groups. Stored networks depend on their order, so it is part of the voice format. */
export function networkInputs(
  phones: readonly PhoneInContext[],
  contexts: Uint8Array,
  table: PhoneTable,
): NetworkInputs {
  const active = new Uint16Array(phones.length * ACTIVE_INPUTS);
  const groups = new Groups(active);
  let size = 0;
  phones.forEach(({ phoneIndex }, index) => {
    groups.at = index * ACTIVE_INPUTS;
    groups.size = 0;
    describePhone(groups, contexts, index * CONTEXT_SLOTS, table);
    if (phoneIndex > 0)
      active.copyWithin(groups.at, groups.at - ACTIVE_INPUTS, groups.at - ACTIVE_INPUTS + OF_SYLLABLE);
    else size = describeSyllable(groups, phones, contexts, index);
  });
  return { active, size };
}

function describePhone(groups: Groups, contexts: Uint8Array, at: number, { bases, broadClasses }: PhoneTable): void {
  for (let slot = Slot.phone; slot <= Slot.next; slot++) {
    const symbol = contexts[at + slot]!;
    // A symbol and its base share one group, so that the three stresses of a vowel learn from each other.
    groups.active[groups.at++] = groups.size + bases[symbol]!;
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
}

/** Lists the groups of the syllable that starts at a phone, which are the last, and returns the number of all inputs. */
function describeSyllable(
  groups: Groups,
  phones: readonly PhoneInContext[],
  contexts: Uint8Array,
  first: number,
): number {
  const { within } = phones[first]!;
  const { syllable, syllableIndex, word, syntagm, groupIndex, syllablesBefore, syllablesAfter } = within;
  const before = (first - 1) * CONTEXT_SLOTS;
  const after = (first + syllable.phones.length) * CONTEXT_SLOTS;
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
  return groups.size;
}

/** The inputs that are 1 for one phone. */
export function inputsOfPhone({ active }: Pick<NetworkInputs, "active">, index: number): Uint16Array {
  return active.subarray(index * ACTIVE_INPUTS, (index + 1) * ACTIVE_INPUTS);
}
