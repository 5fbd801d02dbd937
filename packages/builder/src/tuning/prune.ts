import type { Hertz, Milliseconds } from "@syntagm/utterance";
import { CONTEXT_SLOTS, Slot } from "@syntagm/voice";
import { pointsIn } from "../units/assemble.ts";
import type { CutSentence } from "../units/cut-take.ts";
import { audioOf, type Fragment, fragmentsOf, marksOf, PACKET } from "../units/fragments.ts";
import type { Draft } from "./trial-voice.ts";
import { countUses, partOf, type Uses } from "./unit-uses.ts";
import { type Worth, type Worths, weighUnits } from "./unit-worth.ts";

/** A round keeps at least this share. Uses then move to the units that are left, and are counted afresh. */
const ROUND_SHARE = 0.65;
/** Each round may read another part of the text, so the earlier rounds' counts still count this much. */
const EARLIER_USES = 0.8;
/** What a fragment stores beyond its phones: spare marks and half a packet of rounding. */
const FRAGMENT_OVERHEAD: Milliseconds = 30;
/** What a cut point takes in a deflated index, and its cut in a block. */
const POINT_BYTES = 12;
/** Halving a range of 2⁴⁰ this often pins the price to a twentieth of a percent. */
const BISECTIONS = 16;

/** What the sizes of fragments depend on. */
export interface Coding {
  readonly sampleRate: Hertz;
  readonly bitrate: number;
}

/** About how many bytes of a voice file some fragments take. */
export function estimateSize(fragments: readonly Fragment[], { sampleRate, bitrate }: Coding): number {
  let bytes = 0;
  for (const fragment of fragments) {
    const [first, last] = marksOf(fragment);
    bytes += audioOf(fragment, sampleRate).packets * ((bitrate * PACKET) / 8000 + 1);
    bytes += pointsIn(fragment) * POINT_BYTES + last - first;
  }
  return bytes;
}

/**
 * Weighs units in rounds, dropping the least useful each time until little more than `bytes` of them are left.
 * `keepWithin` makes the last cut.
 */
export function weighForSize(
  draft: Draft,
  coding: Coding,
  bytes: number,
  text: string | undefined,
  onProgress?: (done: number, total: number) => void,
): Worths {
  let fragments = fragmentsOf(draft.units.sentences);
  const whole = estimateSize(fragments, coding);
  const share = Math.min(1, Math.max(1, bytes) / whole);
  const rounds = Math.max(1, Math.ceil(Math.log(share) / Math.log(ROUND_SHARE)));
  let earlier: Uses = new Map();
  for (let round = 1; ; round++) {
    onProgress?.(round - 1, rounds);
    const uses = countUses(draft, fragments, text === undefined ? draft.units.sentences : partOf(text, round - 1));
    for (const [sentence, counts] of uses)
      earlier.get(sentence)?.forEach((count, unit) => {
        counts[unit]! += EARLIER_USES * count;
      });
    earlier = uses;
    const worths = weighUnits(fragments, uses, draft.units.table);
    const allowed = whole * share ** (round / rounds);
    if (round < rounds) fragments = keepWithin(worths, coding, allowed);
    if (round === rounds || estimateSize(fragments, coding) > allowed) {
      onProgress?.(rounds, rounds);
      return worths;
    }
  }
}

/** The most valuable fragments whose estimated size is within `bytes`. If those that must stay are larger, they are the result. */
export function keepWithin(worths: Worths, coding: Coding, bytes: number): Fragment[] {
  const atPrice = (logPrice: number): Fragment[] =>
    [...worths].flatMap(([sentence, worth]) => {
      const kept = bestPhones(sentence, worth, 2 ** logPrice, coding);
      return fragmentsOf([sentence], (_, phone) => kept[phone] === 1);
    });
  let [cheap, dear] = [-25, 15];
  for (let i = 0; i < BISECTIONS; i++) {
    const middle = (cheap + dear) / 2;
    if (estimateSize(atPrice(middle), coding) > bytes) cheap = middle;
    else dear = middle;
  }
  return atPrice(dear);
}

/**
 * Which phones of a sentence to keep when a millisecond has a price. Each new fragment costs extra and each link gains, so a
 * poor phone between two good ones may stay. A Viterbi search with two states, dropped and kept.
 */
function bestPhones(
  { marks, cuts, contexts }: CutSentence,
  { phones: worth, links }: Worth,
  price: number,
  { sampleRate }: Coding,
): Uint8Array {
  const keptBefore = { dropped: new Uint8Array(worth.length), kept: new Uint8Array(worth.length) };
  let dropped = 0;
  let kept = Number.NEGATIVE_INFINITY;
  for (let phone = 0; phone < worth.length; phone++) {
    const ms = (1000 * (marks[cuts[3 * phone + 2]!]! - marks[cuts[3 * phone]!]!)) / sampleRate;
    const afterPause = contexts[phone * CONTEXT_SLOTS + Slot.previous] === 0;
    const opening = dropped - price * FRAGMENT_OVERHEAD;
    const continuing = kept + links[phone]! - (afterPause ? price * FRAGMENT_OVERHEAD : 0);
    keptBefore.dropped[phone] = Number(kept > dropped);
    keptBefore.kept[phone] = Number(continuing > opening);
    const required = worth[phone] === Number.POSITIVE_INFINITY;
    dropped = required ? Number.NEGATIVE_INFINITY : Math.max(kept, dropped);
    kept =
      worth[phone] === 0
        ? Number.NEGATIVE_INFINITY
        : Math.max(opening, continuing) + (required ? 0 : worth[phone]! - price * ms);
  }
  const choice = new Uint8Array(worth.length);
  for (let phone = worth.length - 1, state = Number(kept > dropped); phone >= 0; phone--) {
    choice[phone] = state;
    state = keptBefore[state ? "kept" : "dropped"][phone]!;
  }
  return choice;
}
