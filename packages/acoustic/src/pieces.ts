import type { Milliseconds } from "@syntagm/utterance";
import { fragmentAround } from "@syntagm/voice";
import { READ_AHEAD } from "./constants.ts";
import type { UnitSource } from "./request.ts";
import { type Signal, signalOf, silence } from "./work-area.ts";

/** How much of the recording is decoded beyond a voiced cut, for moving it and blending across it. */
const MARGIN: Milliseconds = 20;

/** Units that were recorded one after another, and so need no join. */
export interface Piece {
  /** The index of its first unit in the stretch. */
  readonly firstUnit: number;
  /** The mark at which each unit starts, and then the one at which the last ends. Joins may move the outer two. */
  readonly cuts: number[];
  /** The first and last mark that `audio` covers. */
  readonly low: number;
  readonly high: number;
  readonly audio: Signal;
}

/** Groups units into pieces and decodes them. */
export function piecesOf(units: Int32Array, { inventory, reader, sampleRate }: UnitSource): Piece[] {
  const { marks, pointMarks, voiced } = inventory;
  const margin = (MARGIN * sampleRate) / 1000;
  const pieces: Piece[] = [];
  for (let next = 0; next < units.length; ) {
    const firstUnit = next;
    const cuts = [pointMarks[units[next]!]!];
    do cuts.push(pointMarks[units[next++]! + 1]!);
    while (units[next] === units[next - 1]! + 1);

    const start = cuts[0]!;
    const end = cuts.at(-1)!;
    const [first, last] = fragmentAround(inventory, start);
    let low = start - 1;
    let high = end + 1;
    if (firstUnit > 0 && voiced[start]) while (low > first && marks[start]! - marks[low]! < margin) low--;
    if (next < units.length && voiced[end]) while (high < last && marks[high]! - marks[end]! < margin) high++;
    const { samples, origin } = reader.read(marks[low]! - READ_AHEAD, marks[high]! + READ_AHEAD, silence);
    pieces.push({ firstUnit, cuts, low, high, audio: signalOf(samples, origin) });
  }
  return pieces;
}
