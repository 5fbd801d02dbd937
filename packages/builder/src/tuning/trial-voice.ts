import type { Planner } from "@syntagm/engine/internal";
import { Selector, type UnitRange } from "@syntagm/selector";
import type { CostWeights, Inventory, Layer } from "@syntagm/voice";
import { assembleInventory, pointsIn } from "../units/assemble.ts";
import type { CutSentence } from "../units/cut-take.ts";
import type { Fragment } from "../units/fragments.ts";
import type { RecordedUnits } from "../units/recorded-units.ts";

/** All of a voice that is settled before its units are. */
export interface Draft {
  readonly planner: Planner;
  readonly units: RecordedUnits;
  readonly network: readonly Layer[];
  readonly weights: CostWeights;
  readonly reflections?: boolean | undefined;
}

/** A voice with no audio, for trying out the search. */
export interface TrialVoice {
  readonly inventory: Inventory;
  readonly selector: Selector;
  /** The units that each recorded sentence gave. */
  readonly ranges: ReadonlyMap<CutSentence, UnitRange>;
}

/** Makes a searchable voice from some of a draft's fragments, which must be in their recorded order. */
export function trialVoice({ planner, units, network, weights }: Draft, fragments: readonly Fragment[]): TrialVoice {
  const inventory = assembleInventory(fragments, units);
  const ranges = new Map<CutSentence, UnitRange>();
  let point = 0;
  for (const fragment of fragments) {
    const first = ranges.get(fragment.sentence)?.first ?? point;
    point += pointsIn(fragment);
    ranges.set(fragment.sentence, { first, end: point });
  }
  return {
    inventory,
    ranges,
    selector: new Selector({ inventory, network, weights, recordings: units }, planner.language.phones),
  };
}
