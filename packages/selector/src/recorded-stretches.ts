import type { Syllable } from "@syntagm/utterance";
import { CONTEXT_SLOTS, hashOfWord, type Inventory, NO_UNIT, Slot, syntagmPlaceOf } from "@syntagm/voice";
import type { PhoneTable } from "./phone-table.ts";

/** A word that a recording may hold, in any of its ways of being said. */
export interface SoughtWord {
  readonly text: string;
  readonly variants: readonly (readonly Syllable[])[];
}

/** How a word was recorded. */
export interface RecordedWord {
  readonly syllables: readonly Syllable[];
  readonly pauseFollows: boolean;
}

const ENDS_WORD = 1;

/** Finds the stretches of speech that a voice holds whole, from one pause to the next. */
export class RecordedStretches {
  /** The first unit of each fragment that follows a pause, by the hash of its first word. */
  readonly #starts: number[][] = [];

  constructor(
    private readonly inventory: Inventory,
    private readonly phones: PhoneTable,
  ) {
    const { halves, contexts } = inventory;
    for (let unit = 0; unit < halves.length; unit = halves.indexOf(NO_UNIT, unit) + 1) {
      if (contexts[unit * CONTEXT_SLOTS + Slot.previous] !== 0) continue;
      const hash = contexts[unit * CONTEXT_SLOTS + Slot.word]!;
      this.#starts[hash] ??= [];
      this.#starts[hash].push(unit);
    }
  }

  /** Each way in which whole stretches say these words, with the fewest pauses first. */
  *readingsOf(words: readonly SoughtWord[], from = 0, hopeless = new Set<number>()): Generator<RecordedWord[]> {
    if (from === words.length) return yield [];
    if (hopeless.has(from)) return;
    hopeless.add(from);
    const hashes = words.map(({ text }) => hashOfWord(text));
    const stretches: RecordedWord[][] = [];
    for (const unit of this.#starts[hashes[from]!] ?? []) {
      const stretch = this.#mayHold(unit, hashes, from) && this.#wordsAt(unit, words, from);
      if (stretch) stretches.push(stretch);
    }
    for (const stretch of stretches.sort((a, b) => b.length - a.length)) {
      for (const rest of this.readingsOf(words, from + stretch.length, hopeless)) {
        hopeless.delete(from);
        yield [...stretch, ...rest];
      }
    }
  }

  /** The units of whole stretches that have just these phones, words, pauses and endings, if the voice has them all. */
  unitsFor(wanted: Uint8Array): Int32Array | undefined {
    const units = new Int32Array((2 * wanted.length) / CONTEXT_SLOTS);
    for (let first = 0, end = 1; 2 * first < units.length; first = end++) {
      while (wanted[(end - 1) * CONTEXT_SLOTS + Slot.next] !== 0) end++;
      const own = wanted.subarray(first * CONTEXT_SLOTS, end * CONTEXT_SLOTS);
      const takes = (this.#starts[own[Slot.word]!] ?? []).map((unit) => ({ unit, misfit: this.#misfit(unit, own) }));
      const [best] = takes.filter(({ misfit }) => misfit >= 0).sort((a, b) => a.misfit - b.misfit);
      if (!best) return undefined;
      for (let i = 0; i < 2 * (end - first); i++) units[2 * first + i] = best.unit + i;
    }
    return units;
  }

  #slot(unit: number, slot: number): number {
    return this.inventory.contexts[unit * CONTEXT_SLOTS + slot]!;
  }

  /** Whether the second word of the stretch at a unit, if it has one, has the right hash. Hundreds open with "the". */
  #mayHold(start: number, hashes: readonly number[], from: number): boolean {
    const { halves, contexts } = this.inventory;
    let unit = start;
    while (halves[unit] === 0 && !(contexts[unit * CONTEXT_SLOTS + Slot.placeInSyllable]! & ENDS_WORD)) unit += 2;
    if (halves[unit] !== 0 || contexts[unit * CONTEXT_SLOTS + Slot.next] === 0) return true;
    return contexts[(unit + 2) * CONTEXT_SLOTS + Slot.word] === hashes[from + 1];
  }

  /** The words of the stretch that starts at a unit, if they are those from `from` on. */
  #wordsAt(start: number, words: readonly SoughtWord[], from: number): RecordedWord[] | undefined {
    const { halves } = this.inventory;
    const found: RecordedWord[] = [];
    for (let unit = start, index = from; index < words.length; index++) {
      const { text, variants } = words[index]!;
      if (halves[unit] !== 0 || this.#slot(unit, Slot.word) !== hashOfWord(text)) return undefined;
      let end = unit + 2;
      while (halves[end] === 0 && !(this.#slot(end - 2, Slot.placeInSyllable) & ENDS_WORD)) end += 2;
      const syllables = variants.find((variant) => this.#says(unit, end, variant));
      if (!syllables) return undefined;
      const pauseFollows = this.#slot(end - 2, Slot.next) === 0;
      found.push({ syllables, pauseFollows });
      if (pauseFollows) return found;
      unit = end;
    }
    return undefined;
  }

  #says(first: number, end: number, syllables: readonly Syllable[]): boolean {
    let unit = first;
    for (const { phones } of syllables) {
      for (const { symbol } of phones) {
        if (unit === end || this.#slot(unit, Slot.phone) !== this.phones.indexOf(symbol)) return false;
        unit += 2;
      }
    }
    return unit === end;
  }

  /** How badly the stretch at a unit fitted its labels, or −1 if it is not the wanted one. */
  #misfit(start: number, wanted: Uint8Array): number {
    let misfit = 0;
    let unit = start;
    for (let at = 0; at < wanted.length; at += CONTEXT_SLOTS, unit += 2) {
      const same = [Slot.phone, Slot.next, Slot.word].every((slot) => this.#slot(unit, slot) === wanted[at + slot]);
      if (this.inventory.halves[unit] !== 0 || !same) return -1;
      misfit += this.#slot(unit, Slot.misfit);
    }
    const { ending } = syntagmPlaceOf(wanted[wanted.length - CONTEXT_SLOTS + Slot.placeInSyntagm]!);
    return syntagmPlaceOf(this.#slot(unit - 2, Slot.placeInSyntagm)).ending === ending ? misfit : -1;
  }
}
