import { type PhoneTarget, type PlannedSentence, phonesOf, phoneTargets } from "@syntagm/utterance";
import { describeContexts, type Inventory } from "@syntagm/voice";
import type { DensityNetwork } from "./network/density-network.ts";
import { networkInputs } from "./network/inputs.ts";
import type { PhoneTable } from "./phone-table.ts";

/** What the search looks for in one phone. */
export interface Target extends PhoneTarget {
  /** The network's output, in a voice that has one. */
  readonly prediction: Float32Array | undefined;
}

/** A sentence as the search sees it. */
export interface Targets {
  readonly phones: readonly Target[];
  /** `CONTEXT_SLOTS` bytes for each phone. */
  readonly contexts: Uint8Array;
}

/** Describes a planned sentence in the terms that the inventory's units are described in. */
export function targetsOf(
  sentence: PlannedSentence,
  { medianHz }: Inventory,
  table: PhoneTable,
  network: DensityNetwork | undefined,
  count?: number,
): Targets {
  const phones = phonesOf(sentence);
  const contexts = describeContexts(phones, table.phoneSet, table.indexOf);
  return {
    contexts,
    phones: phoneTargets(phones, medianHz)
      .slice(0, count)
      .map(({ ms, pitchAt, salient }, index) => ({
        ms,
        pitchAt,
        salient,
        prediction: network?.predict(networkInputs(phones, contexts, index, table)),
      })),
  };
}
