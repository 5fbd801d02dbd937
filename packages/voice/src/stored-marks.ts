import { spareCore } from "@syntagm/simd";
import { malformed } from "./container.ts";
import type { Inventory } from "./inventory.ts";
import type { Stage } from "./stage.ts";

/** What ../assembly/blocks.ts finds wrong, from 1 on. */
const FAULTS = [
  "a period is impossible",
  "marks lie beyond the audio",
  "the units do not match the marks",
  "the packets do not match the audio",
];

type Marks = Pick<Inventory, "marks" | "voiced">;

/**
 * A code for each of the marks `first` up to `end`, which count from the sample `origin`. A period is much like the one
 * before it, so the change fits in a byte with the voicing bit.
 */
export function writeMarks({ marks, voiced }: Marks, first: number, end: number, origin: number): Int32Array {
  let period = 0;
  return marks.slice(first, end).map((mark, i) => {
    const change = mark - (i > 0 ? marks[first + i - 1]! : origin) - period;
    period += change;
    return 2 * ((change << 1) ^ (change >> 31)) + voiced[first + i]!;
  });
}

/** Throws what the core found wrong with marks or packets, if anything. */
export function refuse(fault: number): void {
  if (fault > 0) throw malformed(FAULTS[fault - 1]!);
}

/** Reads the codes of all the marks, in audio of so many samples. */
export function readMarks(codes: Uint8Array, fragmentMarks: Int32Array, samples: number): Marks {
  const count = fragmentMarks.at(-1)!;
  if (fragmentMarks[0] !== 0 || fragmentMarks.length < 2 || count > codes.length)
    throw malformed("the fragments do not match the marks");
  const core = spareCore();
  const [marks, voiced, starts] = [core.allocate(4 * count), core.allocate(count), core.put(fragmentMarks)];
  const fragments = fragmentMarks.length - 1;
  refuse(core.stage<Stage>().readMarks(core.put(codes), codes.length, starts, fragments, 0, samples, marks, voiced));
  return { marks: core.view(Int32Array, marks, count).slice(), voiced: core.view(Uint8Array, voiced, count).slice() };
}
