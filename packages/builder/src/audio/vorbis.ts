import { joinSamples } from "@syntagm/signal";
// @ts-expect-error Its types leave the class out.
import { WASMAudioDecoderCommon } from "@wasm-audio-decoders/common";
// @ts-expect-error It has no types. The package's entry would bring in the LGPL codec-parser, so this goes by path.
import Libvorbis from "../../../../node_modules/@wasm-audio-decoders/ogg-vorbis/src/EmscriptenWasm.js";
import type { PacketDecoder } from "./recording.ts";

interface Library {
  readonly HEAP: ArrayBuffer;
  malloc(bytes: number): number;
  create_decoder(...addresses: number[]): number;
  send_setup(decoder: number, first: boolean): void;
  init_dsp(decoder: number): void;
  decode_packets(decoder: number): void;
}

const MAX_PACKET_BYTES = 128 * 1024;
const MAX_ERRORS = 256;
/** The words through which the library talks, in the order in which it takes their addresses. */
const Cell = { packetBytes: 0, output: 1, channels: 2, rate: 3, samples: 4, errorCount: 5, errors: 6 } as const;

/** Starts libvorbis from a stream's three headers. */
export async function openVorbis([identity, , setup]: readonly Buffer[]): Promise<PacketDecoder> {
  const library: Library = (await new WASMAudioDecoderCommon().instantiate(Libvorbis)).wasm;
  const input = new Uint8Array(library.HEAP, library.malloc(MAX_PACKET_BYTES), MAX_PACKET_BYTES);
  const words = Cell.errors + MAX_ERRORS;
  const cells = new Uint32Array(library.HEAP, library.malloc(4 * words), words).fill(0);
  const order = [Cell.packetBytes, Cell.output, Cell.channels, Cell.rate, Cell.samples, Cell.errors, Cell.errorCount];
  const addresses = order.map((cell) => cells.byteOffset + 4 * cell);
  const decoder = library.create_decoder(input.byteOffset, ...addresses, MAX_ERRORS);
  const send = (packet: Uint8Array, call: () => void): void => {
    input.set(packet);
    cells[Cell.packetBytes] = packet.length;
    call();
    if (cells[Cell.errorCount]! > 0) throw new Error("a packet is damaged");
  };
  send(identity!, () => library.send_setup(decoder, true));
  send(setup!, () => library.send_setup(decoder, false));
  library.init_dsp(decoder);
  const decode = (packets: Uint8Array[]): Float32Array[] => {
    const channels = Array.from({ length: identity![11]! }, (): Float32Array[] => []);
    for (const packet of packets.filter(({ length }) => length > 0)) {
      send(packet, () => library.decode_packets(decoder));
      if (cells[Cell.samples] === 0) continue;
      new Uint32Array(library.HEAP, cells[Cell.output], channels.length).forEach((address, channel) => {
        channels[channel]!.push(new Float32Array(library.HEAP, address, cells[Cell.samples]).slice());
      });
    }
    return channels.map((pieces) => joinSamples(pieces));
  };
  // Each stream has an instance of the library to itself, which the garbage collector frees.
  return { sampleRate: identity!.readUInt32LE(12), preSkip: 0, decode, free: () => {} };
}
