import type { Hertz } from "@syntagm/utterance";
import { audioOf, type Fragment, PACKET } from "../units/fragments.ts";
import type { Uses } from "./unit-uses.ts";

/** How often each packet of a fragment is heard: the uses of the half-phones in it, by how much of it they fill. */
function packetUses(fragment: Fragment, uses: Uses, sampleRate: Hertz): Float64Array {
  const { sentence, first, end } = fragment;
  const { start, packets } = audioOf(fragment, sampleRate);
  const placeOf = (cut: number): number =>
    (sentence.marks[sentence.cuts[cut]!]! - start) / ((PACKET * sampleRate) / 1000);
  const heard = new Float64Array(packets);
  for (let unit = 2 * first; unit < 2 * end; unit++) {
    const cut = unit + (unit >> 1);
    const [from, to] = [placeOf(cut), placeOf(cut + 1)];
    for (let packet = Math.floor(from); packet < to; packet++)
      heard[packet]! += uses.get(sentence)![unit]! * (Math.min(to, packet + 1) - Math.max(from, packet));
  }
  return heard;
}

/** For each fragment, 1 for each packet among the `share` that are heard least. Of equals, the later are chosen. */
export function coarsePackets(
  fragments: readonly Fragment[],
  uses: Uses,
  share: number,
  sampleRate: Hertz,
): Uint8Array[] {
  const heard = fragments.map((fragment) => packetUses(fragment, uses, sampleRate));
  const sorted = Float64Array.from(heard.flatMap((packets) => [...packets])).sort();
  const count = Math.floor(share * sorted.length);
  const limit = sorted[count] ?? Number.POSITIVE_INFINITY;
  let fineAtLimit = sorted.lastIndexOf(limit) + 1 - count;
  return heard.map((packets) =>
    Uint8Array.from(packets, (use) => Number(use < limit || (use === limit && fineAtLimit-- <= 0))),
  );
}
