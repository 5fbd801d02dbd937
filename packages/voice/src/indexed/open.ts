import { spareCore } from "@syntagm/simd";
import { damaged, declaredLength, type FileTools, malformed } from "../container.ts";
import { checkHeader, type Header, type InventoryHeader } from "../header.ts";
import { FEATURES, type Inventory } from "../inventory.ts";
import { readNetwork } from "../network-section.ts";
import type { Stage } from "../stage.ts";
import { readContexts } from "../stored-contexts.ts";
import type { BlockTable, OpenVoice, StoredRecordings } from "../voice.ts";
import { readIndex } from "./index-layout.ts";

/** What an index holds. */
export interface Content extends Header {
  /** `contexts` has a row for each phone. A point with a length of 0 ends its fragment. */
  readonly inventory: InventoryHeader &
    Required<Pick<Inventory, "contexts" | "features" | "lengths" | "fragmentMarks">>;
  readonly networkWeights: Uint8Array;
  readonly blocks: BlockTable;
}

/** A voice whose audio is in its file. */
export interface StoredVoice extends OpenVoice {
  readonly recordings: StoredRecordings;
}

/** Opens an index whose checksum is right, and checks all that the selector relies on. */
export function openIndexed(
  index: Uint8Array,
  where: Pick<StoredRecordings, "file" | "fileName">,
  tools: FileTools,
): StoredVoice {
  const { networkWeights, blocks, ...header } = checkHeader(readIndex(index, tools)) as Content;
  const { contexts, features, lengths, fragmentMarks, symbols } = header.inventory;
  const complete =
    [networkWeights, contexts].every((array) => array instanceof Uint8Array) &&
    features instanceof Int8Array &&
    lengths instanceof Uint16Array &&
    [fragmentMarks, blocks?.offsets, blocks?.fragments, blocks?.packets, blocks?.checksums].every(
      (array) => array instanceof Int32Array,
    );
  if (!complete) throw malformed("an array is missing");
  if (features.length !== lengths.length * FEATURES) throw malformed("the features do not match the units");

  const { offsets, fragments, packets, checksums } = blocks;
  if (![offsets, fragments, packets].every((starts) => starts.length === checksums.length + 1 && rises(starts)))
    throw malformed("its blocks are out of order");
  const audioBytes = offsets.at(-1)!;
  if (index.length + audioBytes !== declaredLength(index)) throw damaged();
  const marks = fragmentMarks.at(-1)!;
  if (!rises(fragmentMarks) || fragments.at(-1) !== fragmentMarks.length - 1 || marks + packets.at(-1)! > audioBytes)
    throw malformed("the fragments do not match the blocks");

  const { halves, blockPoints } = halvesOf(lengths, fragments);
  return {
    ...header,
    network: readNetwork(header.network, networkWeights),
    inventory: {
      ...header.inventory,
      halves,
      contexts: readContexts(contexts, halves, symbols.length),
      pointMarks: new Int32Array(),
      marks: new Int32Array(),
      voiced: new Uint8Array(),
    },
    recordings: { ...header.recordings, blocks, blockPoints, indexLength: index.length, ...where },
  };
}

function rises(series: Int32Array): boolean {
  const core = spareCore();
  return core.stage<Stage>().rises(core.put(series), series.length) === 1;
}

function halvesOf(lengths: Uint16Array, blockFragments: Int32Array): { halves: Uint8Array; blockPoints: Int32Array } {
  const core = spareCore();
  const [halves, blockPoints] = [core.allocate(lengths.length), core.allocate(blockFragments.byteLength)];
  const blocks = blockFragments.length - 1;
  if (
    !core
      .stage<Stage>()
      .findHalves(core.put(lengths), lengths.length, core.put(blockFragments), blocks, halves, blockPoints)
  )
    throw malformed("its fragments are not whole phones");
  return {
    halves: core.view(Uint8Array, halves, lengths.length).slice(),
    blockPoints: core.view(Int32Array, blockPoints, blocks + 1).slice(),
  };
}
