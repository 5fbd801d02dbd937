import { codecOf } from "./codecs.ts";
import { type FileTools, malformed, naming } from "./container.ts";
import type { Decoder } from "./decoder.ts";
import { spanHolding } from "./inventory.ts";
import { BlockReader, blockOfUnit } from "./version-2/blocks.ts";
import type { OpenVoice, Recordings, StoredRecordings } from "./voice.ts";

/** Decoded audio, and the position in the recordings of its first sample. */
export interface Excerpt {
  readonly samples: Float32Array;
  readonly origin: number;
}

/** Decodes any part of a fragment. The result never depends on what was read before. */
export class RecordingReader {
  private readonly packetCount: number;

  private constructor(
    private readonly recordings: Recordings | StoredRecordings,
    private readonly decoder: Decoder,
    private readonly blocks?: BlockReader,
  ) {
    this.packetCount = "blocks" in recordings ? recordings.blocks.packets.at(-1)! : recordings.packetOffsets.length - 1;
  }

  /** Starts a decoder for recordings that are all in memory. */
  static async open(recordings: Recordings): Promise<RecordingReader> {
    return new RecordingReader(recordings, await codecOf(recordings).start(recordings));
  }

  /** Starts a decoder for a voice, wherever its audio is. */
  static async of({ recordings, inventory }: OpenVoice, tools: FileTools): Promise<RecordingReader> {
    const blocks = "blocks" in recordings ? new BlockReader(recordings, inventory, tools) : undefined;
    return new RecordingReader(recordings, await codecOf(recordings).start(recordings), blocks);
  }

  /** Makes sure that the inventory has the marks of these units' fragments. */
  prepare(units: Int32Array): void {
    const { recordings, blocks } = this;
    if (!("blocks" in recordings)) return;
    naming(recordings.fileName, () => {
      for (const unit of units) blocks!.prepare(blockOfUnit(recordings, unit));
    });
  }

  /**
   * Audio that covers the samples from `from` up to `to`, in an array of zeros from `allocate`. Nothing is cached: in
   * ordinary text only one excerpt in a hundred comes again within a minute.
   */
  read(from: number, to: number, allocate = (length: number): Float32Array => new Float32Array(length)): Excerpt {
    const { recordings } = this;
    let [low, high] = [0, this.packetCount];
    if ("blocks" in recordings) {
      const { packets } = recordings.blocks;
      const block = spanHolding(packets, from / recordings.packetSamples);
      [low, high] = [packets[block]!, packets[block + 1]!];
    }
    const span = codecOf(recordings).packetsFor(recordings, from, to);
    const first = Math.max(low, span[0]);
    const end = Math.min(high, span[1]);
    return this.decode(first, end, allocate(Math.max(0, end - first) * recordings.packetSamples));
  }

  private decode(first: number, end: number, samples: Float32Array): Excerpt {
    const { recordings, decoder } = this;
    return naming("blocks" in recordings ? recordings.fileName : undefined, () => {
      let sound: boolean;
      if ("blocks" in recordings) {
        const block = this.blocks!.read(spanHolding(recordings.blocks.packets, first));
        sound = decoder(block, first - block.firstPacket, end - block.firstPacket, samples);
      } else sound = decoder(recordings, first, end, samples);
      if (!sound) throw malformed("its audio does not decode");
      return { samples, origin: first * recordings.packetSamples };
    });
  }
}
