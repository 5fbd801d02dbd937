import type { Seconds } from "@syntagm/utterance";
import {
  ADTS,
  type AudioCodec,
  type EncodedPacket,
  EncodedPacketSink,
  FilePathSource,
  FLAC,
  Input,
  MP3,
  OGG,
} from "mediabunny";

/** An encoded file. Unless it is the last, it must end in a tenth of a second of silence. */
export interface Part {
  readonly path: string;
  /** Of the audio that was encoded. */
  readonly seconds: Seconds;
}

/** Parts as one stream. */
export interface Track {
  readonly codec: AudioCodec;
  readonly decoderConfig: AudioDecoderConfig;
  readonly starts: readonly Seconds[];
  readonly seconds: Seconds;
  /** Their timestamps count from the start of their own part. */
  packets(): AsyncGenerator<EncodedPacket>;
}

/** A part is read once, from start to end. */
const CACHE_BYTES = 1 << 20;
const BATCH_BYTES = 1 << 16;

function open({ path }: Part): Input {
  const source = new FilePathSource(path, { maxCacheSize: CACHE_BYTES });
  return new Input({ source, formats: [OGG, FLAC, MP3, ADTS] });
}

/**
 * An encoder delays its audio, and flushes it in a few more packets. Those hold only silence and are dropped, but for
 * the last part's. So all parts have the first one's delay, which a player skips, and the times stay exact.
 */
export async function readParts(parts: readonly Part[]): Promise<Track> {
  const first = open(parts[0]!);
  const track = (await first.getPrimaryAudioTrack())!;
  const [codec, decoderConfig] = [(await track.getCodec())!, (await track.getDecoderConfig())!];
  const { duration } = (await new EncodedPacketSink(track).getFirstPacket())!;
  first.dispose();
  const counts = parts.slice(0, -1).map(({ seconds }) => Math.round(seconds / duration));
  const starts = [0];
  for (const count of counts) starts.push(starts.at(-1)! + count * duration);

  async function* packets(): AsyncGenerator<EncodedPacket> {
    for (const [index, part] of parts.entries()) {
      const input = open(part);
      try {
        let left = counts[index] ?? Number.POSITIVE_INFINITY;
        for await (const packet of new EncodedPacketSink((await input.getPrimaryAudioTrack())!).packets()) {
          if (left-- === 0) break;
          yield packet;
        }
      } finally {
        input.dispose();
      }
    }
  }
  return { codec, decoderConfig, starts, seconds: starts.at(-1)! + parts.at(-1)!.seconds, packets };
}

/** The bytes of a track whose packets frame themselves, as those of MP3 and ADTS do. */
export async function* bytesOf(track: Track): AsyncGenerator<Buffer> {
  let batch: Uint8Array[] = [];
  let size = 0;
  for await (const { data } of track.packets()) {
    batch.push(data);
    size += data.length;
    if (size < BATCH_BYTES) continue;
    yield Buffer.concat(batch);
    [batch, size] = [[], 0];
  }
  if (size > 0) yield Buffer.concat(batch);
}
