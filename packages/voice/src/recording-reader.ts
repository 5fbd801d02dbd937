import { type Address, Core } from "@syntagm/simd";
import type { Hertz } from "@syntagm/utterance";
import { CODECS, type Codec } from "./codecs.ts";
import { type BlockTools, malformed, naming } from "./container.ts";
import type { Decoder } from "./decoder.ts";
import { type Block, BlockReader, blockOfUnit, type Marking } from "./indexed/blocks.ts";
import { spanHolding } from "./inventory.ts";
import type { OpenVoice, Packets } from "./voice.ts";

/** Blocks from this much of the start of a file, where the most used audio is, stay in the core once they are read. */
const KEPT_BYTES = 6_000_000;

/** Decoded audio, and the position in the recordings of its first sample. */
export interface Excerpt {
  readonly samples: Float32Array;
  readonly origin: number;
}

/** What ../assembly/recordings.ts exports. */
interface Stage {
  setMarks(
    marks: Address,
    voiced: Address,
    pointMarks: Address,
    fragmentMarks: Address,
    fragments: number,
    rate: Hertz,
    median: Hertz,
  ): void;
  setPackets(
    samples: number,
    before: number,
    after: number,
    blockPackets: Address,
    blocks: number,
    table: Address,
  ): void;
  readExcerpts(excerpts: Address, count: number): void;
}

type Recorded = Pick<OpenVoice, "inventory" | "recordings">;

/** Brings a voice's marks and audio into its core, as sentences need them. Audio that is all in memory is one block. */
export class RecordingReader {
  readonly #blocks: BlockReader | undefined;
  /** The first packet of each block, and then the number of packets. */
  readonly #blockPackets: Int32Array;
  readonly #marks: Readonly<Record<keyof Marking, Address>>;
  /** For each block in the core, where its packets' addresses are. */
  readonly #table: Address;
  /** Room for the blocks that stay, and a 1 for each that is there. */
  readonly #keptAt: Address;
  readonly #kept: Uint8Array;
  #views: (Marking & { readonly table: Int32Array }) | undefined;

  private constructor(
    readonly core: Core,
    private readonly voice: Recorded,
    private readonly outside: Decoder | undefined,
    [before, after]: ReturnType<Codec["reach"]>,
    tools: BlockTools,
  ) {
    const { inventory, recordings } = voice;
    const { fragmentMarks, medianHz } = inventory;
    const stored = "blocks" in recordings;
    this.#blocks = stored ? new BlockReader(recordings, inventory, tools) : undefined;
    this.#blockPackets = stored ? recordings.blocks.packets : Int32Array.of(0, recordings.packetOffsets.length - 1);
    const count = this.#blockPackets.length - 1;
    core.release();
    // Memory that is never written to costs nothing.
    const place = (array: ArrayBufferView, bytes: number): Address => (stored ? core.allocate(bytes) : core.put(array));
    const markCount = fragmentMarks.at(-1)!;
    this.#marks = {
      marks: place(inventory.marks, 4 * markCount),
      voiced: place(inventory.voiced, markCount),
      pointMarks: place(inventory.pointMarks, 4 * inventory.halves.length),
    };
    const { marks, voiced, pointMarks } = this.#marks;
    this.#table = core.allocate(4 * count);
    const kept = !stored || outside ? 0 : spanHolding(recordings.blocks.offsets, KEPT_BYTES) + 1;
    this.#kept = new Uint8Array(kept);
    this.#keptAt = core.allocate(this.#placeOf(kept));
    if (!stored && !outside) this.#bring(0, recordings, core.allocate(sizeOf(recordings)));

    const stage = core.stage<Stage>();
    stage.setMarks(
      marks,
      voiced,
      pointMarks,
      core.put(fragmentMarks),
      fragmentMarks.length - 1,
      recordings.sampleRate,
      medianHz,
    );
    stage.setPackets(
      recordings.packetSamples,
      before,
      after,
      core.put(this.#blockPackets),
      count,
      outside ? 0 : this.#table,
    );
    core.keep();
    core.host.decodeOutside = (first, end, samples) => this.#decodeOutside(first, end, samples);
  }

  /** Starts a decoder for a voice, wherever its audio is. */
  static async of(
    voice: Recorded,
    tools: BlockTools,
    core = new Core(),
    codec = CODECS[voice.recordings.codec ?? "opus"]!,
  ): Promise<RecordingReader> {
    const { recordings } = voice;
    return new RecordingReader(core, voice, await codec.start(recordings, core), codec.reach(recordings), tools);
  }

  /** Frees the core's last work, and gives it the marks and audio of these units' fragments until the next `release`. */
  prepare(units: Int32Array): void {
    const { recordings } = this.voice;
    this.core.release();
    if (!("blocks" in recordings)) return;
    const { blockPoints } = recordings;
    const present = new Set<number>();
    for (let i = 0, block = 0; i < units.length; i++) {
      if (i > 0 && units[i]! >= blockPoints[block]! && units[i]! < blockPoints[block + 1]!) continue;
      block = blockOfUnit(recordings, units[i]!);
      const stays = block < this.#kept.length;
      if (stays ? this.#kept[block] : present.has(block)) continue;
      const packets = this.#read(block);
      if (!this.outside)
        this.#bring(block, packets, stays ? this.#keptAt + this.#placeOf(block) : this.core.allocate(sizeOf(packets)));
      if (stays) this.#kept[block] = 1;
      else present.add(block);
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

  /** The core's arrays. A view is empty once the memory has grown. */
  get views(): Marking & { readonly table: Int32Array } {
    const { core } = this;
    const { fragmentMarks, halves } = this.voice.inventory;
    if (!this.#views?.table.length)
      this.#views = {
        marks: core.view(Int32Array, this.#marks.marks, fragmentMarks.at(-1)!),
        voiced: core.view(Uint8Array, this.#marks.voiced, fragmentMarks.at(-1)!),
        pointMarks: core.view(Int32Array, this.#marks.pointMarks, halves.length),
        table: core.view(Int32Array, this.#table, this.#blockPackets.length - 1),
      };
    return this.#views;
  }

  /** Where a block that stays lies in its room. It takes no more than its bytes in the file and its addresses. */
  #placeOf(block: number): number {
    const { recordings } = this.voice;
    if (!("blocks" in recordings)) return 0;
    return 4 * ((recordings.blocks.offsets[block]! >> 2) + this.#blockPackets[block]! + 2 * block);
  }

  #read(block: number): Block {
    return this.#named(() => this.#blocks!.read(block, this.views));
  }

  #named<T>(read: () => T): T {
    const { recordings } = this.voice;
    return naming("blocks" in recordings ? recordings.fileName : undefined, read);
  }

  /** Writes the address of each packet and of their end, and then the packets. */
  #bring(block: number, { packets, packetOffsets }: Packets, at: Address): void {
    const start = this.core.put(packets, at + packetOffsets.byteLength);
    const addresses = this.core.view(Int32Array, at, packetOffsets.length);
    for (let i = 0; i < addresses.length; i++) addresses[i] = start + packetOffsets[i]!;
    this.views.table[block] = at;
  }

  #decodeOutside(first: number, end: number, at: Address): void {
    const { recordings } = this.voice;
    const block =
      "blocks" in recordings ? this.#read(spanHolding(this.#blockPackets, first)) : { ...recordings, firstPacket: 0 };
    const samples = this.core.view(Float32Array, at, (end - first) * recordings.packetSamples);
    this.#named(() => {
      if (!this.outside!(block, first - block.firstPacket, end - block.firstPacket, samples))
        throw malformed("its audio does not decode");
    });
  }
}

function sizeOf({ packets, packetOffsets }: Packets): number {
  return packetOffsets.byteLength + packets.length;
}
