import { checkIndex, checkPreamble, damaged, type FileTools, formatVersionOf, naming } from "./container.ts";
import { blockStart, isSound } from "./indexed/blocks.ts";
import { openIndexed } from "./indexed/open.ts";
import { readVersion1 } from "./version-1/read.ts";
import type { OpenFile, OpenVoice } from "./voice.ts";

/** A voice file, or as much of it as `checkPreamble` asks for. */
export interface VoiceFile {
  /** They are used in place, so they must not change afterwards. */
  readonly bytes: Uint8Array;
  /** Where the rest is, and the whole file's length. */
  readonly rest?: { readonly file: OpenFile; readonly size: number };
  /** What to call it in an error. */
  readonly name?: string | undefined;
}

/** Opens a voice. From version 2 on, only its index is read and checked. */
export function openVoice({ bytes, rest, name }: VoiceFile, tools: FileTools): OpenVoice {
  return naming(name, () => {
    const index = bytes.subarray(0, checkPreamble(bytes, rest?.size ?? bytes.length));
    checkIndex(index, tools);
    if (formatVersionOf(index) === 1) return readVersion1(index);
    return openIndexed(index, { file: rest?.file ?? bytes, fileName: name }, tools);
  });
}

/** Checks every block of a voice that is in memory. */
export function checkBlocks({ recordings }: OpenVoice, tools: FileTools): void {
  if (!("blocks" in recordings) || "descriptor" in recordings.file) return;
  const { file, fileName, blocks } = recordings;
  naming(fileName, () => {
    for (let block = 0; block < blocks.checksums.length; block++) {
      const bytes = file.subarray(blockStart(recordings, block), blockStart(recordings, block + 1));
      if (!isSound(recordings, block, bytes, tools)) throw damaged();
    }
  });
}
