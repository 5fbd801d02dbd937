import { addressOf, Records, Values } from "../../simd/assembly/arrays";
import { allocate, releaseFrom } from "../../simd/assembly/memory";
import { Target } from "../../utterance/assembly/phrase";
import { Milliseconds } from "../../utterance/assembly/units";
import { samplesIn } from "../../voice/assembly/recordings";
import { Modify } from "./modify";
import { renderStretch } from "./stretch";

/** The sentence so far. It is the last thing in memory, but for the work of one stretch. */
let sentence: usize = 0;
let length = 0;

/** Makes the sentence longer, which ends the work that lay above it. Returns the address of the new samples. */
function extend(count: i32): usize {
  length += count;
  releaseFrom(sentence);
  return allocate(4 * <usize>length) + 4 * <usize>(length - count);
}

function addPause(pause: Milliseconds): void {
  const count = <i32>Math.round(samplesIn(pause));
  memory.fill(extend(count), 0, 4 * <usize>count);
}

/**
 * Joins two units for each of some phones, and puts in the pauses. Writes the samples at which each unit starts and
 * ends, and after the last start, the sentence's length. Returns the address of the samples.
 */
export function render(
  phones: i32,
  units: Values<i32>,
  targets: Records<Target>,
  lead: Milliseconds,
  modify: Modify,
  reflections: bool,
  trace: bool,
  starts: Values<i32>,
  ends: Values<i32>,
): usize {
  sentence = allocate(0);
  length = 0;
  addPause(lead);
  for (let first = 0, last = 0; last < phones; last++) {
    if (targets[last].pause < 0) continue;
    const count = last + 1 - first;
    const traceFrom = trace ? length : -1;
    const speech = renderStretch(
      count,
      units.from(2 * first),
      targets.from(first),
      modify,
      reflections,
      traceFrom,
      ends.from(2 * first),
    );
    for (let unit = 2 * first; unit < 2 * last + 2; unit++) {
      starts[unit] = unit > 2 * first ? ends[unit - 1] : length;
      ends[unit] += length;
    }
    memory.copy(extend(speech.length), addressOf(speech.samples), 4 * <usize>speech.length);
    addPause(targets[last].pause);
    first = last + 1;
  }
  starts[2 * phones] = length;
  return sentence;
}
