// Reads the marks and the sizes of the packets that a file stores with each block of its audio, and checks them.
import { Values } from "../../simd/assembly/arrays";
import { LONGEST_UNIT, NO_UNIT } from "../src/constants";

/** No period is longer, even at 48 kHz. The bound keeps a forged file from asking for vast buffers. */
const LONGEST_PERIOD = 2400;

/** What can be wrong, in the order of `FAULTS` in ../src/stored-marks.ts. */
enum Fault {
  none,
  period,
  beyond,
  units,
  packets,
}

/** The bytes that are still to be read. */
let cursor: usize = 0;
let stop: usize = 0;

/** The next number in LEB128. It is negative if it is too large or cut off. */
function nextVarint(): i32 {
  for (let value = 0, shift = 0; shift <= 28 && cursor < stop; shift += 7) {
    const byte = <i32>load<u8>(cursor++);
    value |= (byte & 0x7f) << shift;
    if (byte < 0x80) return value;
  }
  return -1;
}

/** Reads the marks of some fragments into their places. `starts` has the first mark of each, and then their end. */
export function readMarks(
  bytes: usize,
  length: i32,
  starts: Values<i32>,
  fragments: i32,
  origin: i32,
  audioEnd: f64,
  marks: Values<i32>,
  voiced: Values<u8>,
): Fault {
  cursor = bytes;
  stop = bytes + length;
  let period = 0;
  let position = origin;
  for (let fragment = 0; fragment < fragments; fragment++) {
    for (let mark = starts[fragment]; mark < starts[fragment + 1]; mark++) {
      const code = nextVarint();
      period += (code >> 2) ^ -((code >> 1) & 1);
      position += period;
      if (
        (code | position) < 0 ||
        period < i32(mark > starts[0]) ||
        (period > LONGEST_PERIOD && mark > starts[fragment])
      )
        return Fault.period;
      voiced[mark] = <u8>(code & 1);
      marks[mark] = position;
    }
  }
  return <f64>position < audioEnd ? Fault.none : Fault.beyond;
}

/** Arrays of an inventory that is read on demand, and of its `BlockTable`, in the order that `BlockReader` writes them. */
@unmanaged
class Index {
  marks: Values<i32>;
  voiced: Values<u8>;
  pointMarks: Values<i32>;
  fragmentMarks: Values<i32>;
  halves: Values<u8>;
  lengths: Values<u16>;
  blockFragments: Values<i32>;
  blockPoints: Values<i32>;
  blockPackets: Values<i32>;
  packetSamples: i32;
}

function readCuts(index: Index, block: i32): Fault {
  const marks = index.marks;
  let fragment = index.fragmentMarks.from(index.blockFragments[block]);
  for (let point = index.blockPoints[block], mark = fragment[0]; point < index.blockPoints[block + 1]; point++) {
    const before = mark;
    const step = nextVarint();
    mark += step;
    if (step < 0 || mark <= fragment[0] || mark >= fragment[1] - 1) return Fault.units;
    const endsUnit = point > 0 && index.halves[point - 1] !== NO_UNIT;
    if (endsUnit && <i32>index.lengths[point - 1] !== min(LONGEST_UNIT, marks[mark] - marks[before]))
      return Fault.units;
    index.pointMarks[point] = mark;
    if (index.halves[point] === NO_UNIT) fragment = fragment.from(1);
  }
  return Fault.none;
}

/** Writes the address of each of a block's packets, and of their end. If it `isNew`, its marks and cuts are read too. */
export function readBlock(
  index: Index,
  block: i32,
  bytes: usize,
  length: i32,
  isNew: bool,
  addresses: Values<usize>,
): Fault {
  const firstPacket = index.blockPackets[block];
  const count = index.blockPackets[block + 1] - firstPacket;
  cursor = bytes;
  stop = bytes + length;
  const markingLength = <usize>nextVarint();
  if (markingLength > stop - cursor) return Fault.packets;
  const sizes = cursor + markingLength;
  if (isNew) {
    const first = index.blockFragments[block];
    const fault = readMarks(
      cursor,
      <i32>markingLength,
      index.fragmentMarks.from(first),
      index.blockFragments[block + 1] - first,
      <i32>(<f64>firstPacket * index.packetSamples),
      <f64>(firstPacket + count) * index.packetSamples,
      index.marks,
      index.voiced,
    );
    if (fault) return fault;
    if (readCuts(index, block)) return Fault.units;
  }

  cursor = sizes;
  stop = bytes + length;
  addresses[0] = 0;
  for (let i = 0; i < count; i++) {
    const size = <usize>nextVarint();
    if (size > <usize>length - addresses[i]) return Fault.packets;
    addresses[i + 1] = addresses[i] + size;
  }
  for (let i = 0; i <= count; i++) addresses[i] += cursor;
  return addresses[count] === stop ? Fault.none : Fault.packets;
}
