// The parts of data/en.bin that a page can do without until a word needs them. The build calls this.
import { Blocks } from "@syntagm/kit";
import { type DataPart, viewOf } from "@syntagm/linguistic";
import { readEnglishData } from "../src/data.ts";
import { LAST } from "../src/dictionary.ts";

/** About 4 kB. Smaller parts would deflate worse, and larger ones bring more that a sentence does not need. */
const BLOCKS_PER_PART = 8;

/** The dictionary in short runs of blocks, and the models that most sentences never use. */
export function dataParts(data: Uint8Array): DataPart[] {
  const [dictionary, letterToSound, , , , senses, origins, spellings] = readEnglishData(data);
  const blocks = new Blocks(dictionary, () => false);
  const count = viewOf(dictionary).getUint32(0, true);
  const offsets = Array.from({ length: count + 1 }, (_, block) => blocks.offsetOf(block));
  /** The search for a block reads the first word of any. */
  const firstWordAt = (offset: number): Uint8Array => {
    const rest = dictionary.subarray(offset + 1);
    return rest.subarray(0, rest.findIndex((byte) => byte >= LAST) + 1);
  };
  const runs = Array.from({ length: Math.ceil(count / BLOCKS_PER_PART) }, (_, run): DataPart => {
    const own = offsets.slice(run * BLOCKS_PER_PART, (run + 1) * BLOCKS_PER_PART + 1);
    return { bytes: dictionary.subarray(own[0], own.at(-1)), probed: own.slice(0, -1).map(firstWordAt) };
  });
  return [...runs, ...[letterToSound, senses!, origins!, spellings!].map((bytes) => ({ bytes }))];
}
