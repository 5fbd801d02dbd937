import { growTree, tabulate } from "@syntagm/cart/training";
import type { Example } from "../examples.ts";
import { analyzeEvents } from "./analyze.ts";
import { type EventPlace, TILT_PARAMETERS } from "./events.ts";
import { canTakeAccent, eventFeatures, type ParameterTrees, syllableFeatures, type Tilt } from "./model.ts";

/** A leaf's mean is drawn towards its parent's, which does the work of pruning. */
const TREE = { minLeaf: 20, priorWeight: 60 } as const;

/** A tree gets a leaf for every so many examples, up to a limit that keeps the voice small. */
const EXAMPLES_PER_LEAF = 60;
const MOST_LEAVES = 80;

const sized = (examples: number) => ({ ...TREE, maxLeaves: Math.min(MOST_LEAVES, 1 + examples / EXAMPLES_PER_LEAF) });

/** Analyses the recordings into events, and learns where they fall and what their parameters are. */
export function trainTilt(examples: readonly Example[]): Tilt {
  const analysed = examples.map(analyzeEvents);
  const accents = new Set(analysed.flat().flatMap(({ type, syllable }) => (type === "accent" ? [syllable] : [])));
  const candidates = examples.flatMap(({ syllables, weights }) =>
    syllables.filter((syllable) => canTakeAccent(syllable) && weights[syllable.index]! > 0),
  );
  const placement = growTree(
    tabulate(candidates, syllableFeatures()),
    { values: Float64Array.from(candidates, (syllable) => (accents.has(syllable) ? 100 : 0)), outputs: 1 },
    sized(candidates.length),
  );

  const treesOf = (type: EventPlace["type"]) => {
    const settings = analysed.flatMap((places) =>
      places.flatMap((event, index) => (event.type === type ? [{ places, index }] : [])),
    );
    const table = tabulate(settings, eventFeatures());
    return Object.fromEntries(
      TILT_PARAMETERS.map((name) => {
        const values = Float64Array.from(settings, ({ places, index }) => places[index]![name]);
        return [name, growTree(table, { values, outputs: 1 }, sized(settings.length))];
      }),
    ) as ParameterTrees;
  };
  return {
    placement,
    start: treesOf("start"),
    accent: treesOf("accent"),
    boundary: treesOf("boundary"),
  };
}
