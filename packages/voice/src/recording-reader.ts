import { type Address, type Core, takeCore } from "@syntagm/simd";
import { CODECS, type Codec } from "./codecs.ts";
import { type BlockTools, malformed, naming } from "./container.ts";
import type { Decoder } from "./decoder.ts";
import { BlockReader } from "./indexed/block-reader.ts";
import { blockOfUnit } from "./indexed/blocks.ts";
import { spanHolding } from "./inventory.ts";
import type { Stage } from "./stage.ts";
import type { OpenVoice, Packets } from "./voice.ts";

/** Blocks from this much of the start of a file, where the most used audio is, stay in the core once they are read. */
const KEPT_BYTES = 3_000_000;

/** Decoded audio, and the position in the recordings of its first sample. */
export interface Excerpt {
  readonly samples: Float32Array;
  readonly origin: number;
}

type Recorded = Pick<OpenVoice, "inventory" | "recordings">;

/** Brings a voice's marks and audio into its core, as sentences need them. Audio that is all in memory is one block. */
export class RecordingReader {
  readonly #blocks: BlockReader | undefined;
  /** For each block in the core, where its packets' addresses are. */
  readonly #table: Address;
  /** Room for the blocks that stay, which are the first so many. */
  readonly #keptAt: Address;
  readonly #kept: number;
  /** For each block, the last sentence that it is in the core for. */
  readonly #presentUntil: Float64Array;
  #sentence = 0;

  private constructor(
    readonly core: Core,
    private readonly voice: Recorded,
    private readonly outside: Decoder | undefined,
    [before, after]: ReturnType<Codec["reach"]>,
    tools: BlockTools,
  ) {
    const { inventory, recordings } = voice;
    const stored = "blocks" in recordings;
    const blockPackets = stored ? recordings.blocks.packets : Int32Array.of(0, recordings.packetOffsets.length - 1);
    const count = blockPackets.length - 1;
    core.release();
    this.#blocks = stored ? new BlockReader(core, recordings, inventory, tools) : undefined;
    this.#table = core.allocate(4 * count);
    this.#kept = stored ? spanHolding(recordings.blocks.offsets, KEPT_BYTES) + 1 : 0;
    this.#keptAt = core.allocate(this.#blocks?.roomBefore(this.#kept) ?? 0);
    this.#presentUntil = new Float64Array(count);
    if (!stored && !outside) {
      const start = core.put(recordings.packets);
      core.put(Int32Array.of(core.put(recordings.packetOffsets.map((offset) => start + offset))), this.#table);
    }

    const { marks, voiced, pointMarks, fragmentMarks } = this.#blocks?.marking ?? {
      marks: core.put(inventory.marks),
      voiced: core.put(inventory.voiced),
      pointMarks: core.put(inventory.pointMarks),
      fragmentMarks: core.put(inventory.fragmentMarks),
    };
    const stage = core.stage<Stage>();
    const fragments = inventory.fragmentMarks.length - 1;
    stage.setMarks(marks, voiced, pointMarks, fragmentMarks, fragments, recordings.sampleRate, inventory.medianHz);
    stage.setPackets(recordings.packetSamples, before, after, core.put(blockPackets), count, outside ? 0 : this.#table);
    core.keep();
    core.host.decodeOutside = (first, end, samples) => this.#decodeOutside(first, end, samples);
  }

  /** Starts a decoder for a voice, wherever its audio is. */
  static async of(
    voice: Recorded,
    tools: BlockTools,
    core = takeCore(),
    codec = CODECS[voice.recordings.codec ?? "opus"]!,
  ): Promise<RecordingReader> {
    const { recordings } = voice;
    return new RecordingReader(core, voice, await codec.start(recordings, core), codec.reach(recordings), tools);
  }

  /** Frees the core's last work, and gives it the marks and audio of these units' fragments until the next `release`. */
  prepare(units: Int32Array): void {
    const { core, voice } = this;
    const { recordings } = voice;
    core.release();
    if (!("blocks" in recordings)) return;
    const [blocks, sentence] = [this.#blocks!, ++this.#sentence];
    for (let i = 0; i < units.length; i++) {
      // A recorded continuation lies in the same fragment.
      if (i > 0 && units[i] === units[i - 1]! + 1) continue;
      const block = blockOfUnit(recordings, units[i]!);
      if (this.#presentUntil[block]! >= sentence) continue;
      const stays = block < this.#kept;
      const at = stays ? this.#keptAt + blocks.roomBefore(block) : core.allocate(blocks.roomOf(block));
      blocks.read(block, at);
      core.view(Int32Array, this.#table + 4 * block, 1)[0] = at;
      this.#presentUntil[block] = stays ? Number.POSITIVE_INFINITY : sentence;
    }
  }

  /** Audio that covers the samples from `from` up to `to`, which must be in a fragment that has been prepared. */
  read(from: number, to: number): Excerpt {
    const { core } = this;
    const excerpt = core.put(Int32Array.of(0, to - from, from));
    core.stage<Stage>().readExcerpts(excerpt, 1);
    const [samples, length, origin] = core.view(Int32Array, excerpt, 3);
    return { samples: core.view(Float32Array, samples!, length!).slice(), origin: origin! };
  }

  #decodeOutside(first: number, end: number, at: Address): void {
    const { core, voice } = this;
    const { recordings } = voice;
    const stored = "blocks" in recordings;
    const [packets, origin] = stored ? this.#blockHolding(first, recordings.blocks.packets) : [recordings, 0];
    const samples = core.view(Float32Array, at, (end - first) * recordings.packetSamples);
    naming(stored ? recordings.fileName : undefined, () => {
      if (!this.outside!(packets, first - origin, end - origin, samples)) throw malformed("its audio does not decode");
    });
  }

  /** The block in the core that holds a packet, and the number of its own first. */
  #blockHolding(packet: number, starts: Int32Array): [Packets, first: number] {
    const { core } = this;
    const block = spanHolding(starts, packet);
    const [addresses] = core.view(Int32Array, this.#table + 4 * block, 1);
    const packetOffsets = core.view(Int32Array, addresses!, starts[block + 1]! - starts[block]! + 1);
    return [{ packets: core.view(Uint8Array, 0, packetOffsets.at(-1)!), packetOffsets }, starts[block]!];
  }
}
