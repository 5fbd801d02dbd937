/** Finds what a built voice says worst, and chooses the lines that would mend it. */
import { loadVoice, planText, prepareVoice } from "@syntagm/engine/internal";
import { type PhoneInContext, phonesOf } from "@syntagm/utterance";
import { CONTEXT_SLOTS, describeContexts, Slot, syntagmPlaceOf } from "@syntagm/voice";
import { type Candidate, greedyCover } from "../../packages/builder/src/script/coverage.ts";

/** What a chosen half-phone costs when it lacks each thing, in about the proportions of the search's own weights. */
const FAULTS = { neighbour: 3, placeInSyllable: 1, ending: 1.5, accent: 0.5, join: 0.7 };
const ACCENTED = 3;
const LAST_SYLLABLE = 3;
/** The silence around a take, which the teacher spends time on too. */
const TAKE_MARGINS = 0.4;

/** The last syllable of a syntagm is of its own kind, for each way of ending. */
function endingOf(context: Uint8Array): number {
  const { stretch, ending } = syntagmPlaceOf(context[Slot.placeInSyntagm]!);
  return stretch === LAST_SYLLABLE ? 1 + ending : 0;
}

const isAccented = (context: Uint8Array): boolean => context[Slot.prominence]! >= ACCENTED;
const contextAt = (contexts: Uint8Array, index: number): Uint8Array =>
  contexts.subarray(index * CONTEXT_SLOTS, (index + 1) * CONTEXT_SLOTS);

function costOf(wanted: Uint8Array, found: Uint8Array, half: number, joined: boolean): number {
  const differs = (slot: number): boolean => wanted[slot] !== found[slot];
  return (
    FAULTS.neighbour * Number(differs(Slot.phone) || differs(Slot.previous + half)) +
    FAULTS.placeInSyllable * Number(differs(Slot.placeInSyllable)) +
    FAULTS.ending * Number(endingOf(wanted) !== endingOf(found)) +
    FAULTS.accent * Number(isAccented(wanted) !== isAccented(found)) +
    FAULTS.join * Number(joined)
  );
}

/** What a recording would have to share with a half-phone to stand for it: its diphone, its triphone or its word. */
function keysOf({ within, phoneIndex }: PhoneInContext, context: Uint8Array, half: number): string[] {
  const place = `${half} ${context[Slot.phone]} ${endingOf(context)} ${isAccented(context)}`;
  return [
    `${place} ${context[Slot.placeInSyllable]} ${context[Slot.previous + half]}`,
    `${place} [${context[Slot.previous]} ${context[Slot.next]}]`,
    `${place} ${within.word.text} ${within.syllableIndex} ${phoneIndex}`,
  ];
}

/** Speaks all of `lines` with a voice file, and returns the `minutes` of them that hold most of what went wrong. */
export async function lackingLines(path: string, lines: readonly string[], minutes: number): Promise<string[]> {
  const prepared = await prepareVoice(await loadVoice(path));
  const { inventory } = prepared.voice;
  const numbers = new Map<string, number>();
  const tallies: { cost: number; count: number }[] = [];
  const candidates = lines.map((line): Candidate => {
    const features: number[] = [];
    let seconds = TAKE_MARGINS;
    for (const plan of planText(line, prepared, {})) {
      const phones = phonesOf(plan);
      const contexts = describeContexts(phones, prepared.language.phones, (symbol) =>
        inventory.symbols.indexOf(symbol),
      );
      prepared.selector.select(plan).forEach((unit, index, units) => {
        const [phone, half] = [index >> 1, index & 1];
        const wanted = contextAt(contexts, phone);
        const joined = unit !== units[index - 1]! + 1 && (half === 1 || wanted[Slot.previous] !== 0);
        const cost = costOf(wanted, contextAt(inventory.contexts, unit), half, joined);
        for (const key of keysOf(phones[phone]!, wanted, half)) {
          if (!numbers.has(key)) numbers.set(key, tallies.push({ cost: 0, count: 0 }) - 1);
          const feature = numbers.get(key)!;
          tallies[feature]!.cost += cost;
          tallies[feature]!.count++;
          features.push(feature);
        }
      });
      for (const { phone } of phonesOf(plan)) seconds += phone.ms / 1000;
    }
    return { features: Int32Array.from(features).sort(), seconds };
  });
  // A line earns nothing for mending itself, so what the text has only once is worthless.
  const worths = Float64Array.from(tallies, ({ cost, count }) => (cost * (count - 1)) / count);
  return greedyCover(candidates, worths, 60 * minutes).map((index) => lines[index]!);
}
