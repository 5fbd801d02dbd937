import { malformed } from "../container.ts";
import type { InventoryHeader } from "../header.ts";
import { FEATURES, type Inventory, NO_UNIT } from "../inventory.ts";
import { readContexts } from "../stored-contexts.ts";
import { readMarks } from "../stored-marks.ts";
import { readSteps } from "../varints.ts";

/** Reads an inventory, and checks all that the selector and the acoustic processor rely on. */
export function readInventory(
  header: InventoryHeader,
  section: (name: string) => Uint8Array,
  samples: number,
): Inventory {
  const fragmentMarks = readSteps(section("FRAG"));
  const pointMarks = readSteps(section("CUTS"));
  const { marks, voiced } = readMarks(section("MARK"), fragmentMarks, samples);
  const halves = halvesOf(pointMarks, fragmentMarks);
  const features = section("FEAT");
  if (features.length !== halves.length * FEATURES) throw malformed("the features do not match the units");
  return {
    ...header,
    halves,
    contexts: readContexts(section("CTXT"), halves, header.symbols.length),
    features: new Int8Array(features.buffer, features.byteOffset, features.length),
    pointMarks,
    marks,
    voiced,
    fragmentMarks,
  };
}

function halvesOf(pointMarks: Int32Array, fragmentMarks: Int32Array): Uint8Array {
  const halves = new Uint8Array(pointMarks.length);
  let point = 0;
  for (let fragment = 1; fragment < fragmentMarks.length; fragment++) {
    const first = point;
    const lastMark = fragmentMarks[fragment]! - 1;
    for (; point < pointMarks.length && pointMarks[point]! < lastMark; point++) halves[point] = (point - first) & 1;
    const count = point - first;
    if (count < 3 || count % 2 === 0 || pointMarks[first]! <= fragmentMarks[fragment - 1]!)
      throw malformed("a fragment is not whole phones");
    halves[point - 1] = NO_UNIT;
  }
  if (point < pointMarks.length) throw malformed("units lie beyond the fragments");
  return halves;
}
