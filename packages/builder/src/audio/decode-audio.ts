import { joinSamples, resample } from "@syntagm/signal";
import { type Hertz, type Seconds, SyntagmError } from "@syntagm/utterance";
import { ByteReader } from "./byte-reader.ts";
import { decodeWithFfmpeg } from "./ffmpeg.ts";
import { decodeFlac } from "./flac.ts";
import { audioFormat } from "./formats.ts";
import { decodeOgg } from "./ogg.ts";
import { decodePcm } from "./pcm.ts";
import { type Blocks, type Channels, ForeignCodec, type Recording, toMono } from "./recording.ts";
import { decodeWav } from "./wav.ts";

/** A file's content, and what else is known of it. */
export interface AudioSource {
  readonly bytes: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
  /** In lower case and without its dot. The format is told by content, so it matters only where there is no header. */
  readonly extension: string;
  /** Where FFmpeg can find the file, if it must. */
  readonly path?: string | undefined;
}

/** Rates outside these come from a damaged header, or hold too little of speech. */
const MIN_RATE: Hertz = 6000;
const MAX_RATE: Hertz = 384_000;
const ID3_HEADER_BYTES = 10;
/** Channels are mixed over at least this long, so that a pause cannot decide whether they cancel. */
const MIX_LENGTH: Seconds = 30;
/**
 * How MP4, WebM, AIFF, CAF, AMR, SPHERE, AU, Wave64, WMA, AAC and MP2 start. Browsers and recorders save them under
 * whatever name they are asked for, and TIMIT's `.WAV` files are SPHERE.
 */
const OTHER_CONTAINER =
  /^(?:.{4}ftyp|.E\xdf\xa3|FORM|caff|#!AMR|NIST_1A|\.snd|riff|0&\xb2u|\xff[\xf0\xf1\xf8\xf9\xf4\xf5\xfc\xfd])/s;

/** Taggers put ID3 before FLAC as well as MP3, and a picture in it can look like a frame. */
async function skipTag(reader: ByteReader): Promise<void> {
  const header = await reader.peek(ID3_HEADER_BYTES);
  if (header.toString("latin1", 0, 3) !== "ID3") return;
  await reader.take(ID3_HEADER_BYTES + header.subarray(6).reduce((sum, byte) => 128 * sum + byte, 0));
}

async function chooseDecoder(reader: ByteReader, extension: string): Promise<[name: string, Blocks]> {
  if ((await reader.peek(1)).length === 0) throw new SyntagmError("the file is empty");
  const format = audioFormat(extension);
  if (!format?.bare) await skipTag(reader);
  const start = await reader.peek(12);
  const magic = start.toString("latin1");
  if (/^(?:RIFF|RIFX|RF64)(?!.{4}AVI)/s.test(magic)) return ["WAV", decodeWav(reader)];
  if (magic.startsWith("fLaC")) return ["FLAC", decodeFlac(reader)];
  if (magic.startsWith("OggS")) return ["Ogg", decodeOgg(reader)];
  if (format?.bare) {
    const { codec: encoding, sampleRate } = format.bare;
    if (encoding === "g722" || encoding === "gsm") throw new ForeignCodec(`this .${extension} file`, encoding);
    const sampleBytes = encoding === "integer" ? 2 : 1;
    return ["raw", decodePcm(reader, { encoding, sampleBytes, bigEndian: false, channels: 1, sampleRate })];
  }
  const isOtherContainer = OTHER_CONTAINER.test(magic);
  const hasFrameSync = start[0] === 0xff && (start[1]! & 0xe6) === 0xe2;
  if (hasFrameSync || (extension === "mp3" && !isOtherContainer))
    return ["MP3", (await import("./mp3.ts")).decodeMp3(reader)];
  if (isOtherContainer || format?.loss === Infinity) throw new ForeignCodec(`this .${extension} file`);
  throw new SyntagmError("the file is not WAV, FLAC, MP3 or Ogg");
}

/** With the decoders that are built in, or else with FFmpeg. */
async function* decodeBlocks({ bytes, extension, path }: AudioSource): Blocks {
  const reader = new ByteReader(bytes);
  let name = "audio";
  let begun = false;
  try {
    const [kind, blocks] = await chooseDecoder(reader, extension);
    name = kind;
    for await (const block of blocks) {
      begun = true;
      yield block;
    }
  } catch (error) {
    if (error instanceof SyntagmError) throw error;
    if (!(error instanceof ForeignCodec))
      throw new SyntagmError(`the ${name} file cannot be read: ${(error as Error).message}`);
    if (path === undefined || begun)
      throw new SyntagmError(`the ${name} file cannot be read: convert the recording to WAV or FLAC`);
    yield* decodeWithFfmpeg(path, error);
  } finally {
    await reader.close();
  }
}

/** Decodes a recording to mono, in pieces of bounded length and all at one rate. */
export async function* streamAudio(source: AudioSource): AsyncGenerator<Recording> {
  let held: Channels[] = [];
  let heldLength: Seconds = 0;
  let sampleRate: Hertz | undefined;
  const mix = (): Recording => {
    const channels = held[0]!.channels.map((_, i) => joinSamples(held.map((block) => block.channels[i]!)));
    const mono = toMono({ channels, sampleRate: held[0]!.sampleRate });
    [held, heldLength] = [[], 0];
    // The links of a chained stream may differ in rate.
    sampleRate ??= mono.sampleRate;
    if (mono.sampleRate === sampleRate) return mono;
    return { samples: resample(mono.samples, mono.sampleRate, sampleRate), sampleRate };
  };
  for await (const block of decodeBlocks(source)) {
    if (block.sampleRate < MIN_RATE || block.sampleRate > MAX_RATE)
      throw new SyntagmError(`its sample rate is ${block.sampleRate} Hz; it must be ${MIN_RATE} to ${MAX_RATE} Hz`);
    const [first = block] = held;
    const isAlike = first.sampleRate === block.sampleRate && first.channels.length === block.channels.length;
    if (!isAlike || heldLength >= MIX_LENGTH) yield mix();
    held.push(block);
    heldLength += block.channels[0]!.length / block.sampleRate;
  }
  if (held.length > 0) yield mix();
  if (sampleRate === undefined) throw new SyntagmError("the recording is silent");
}

/** Decodes a recording into one array. It stops soon after `limit`. */
export async function decodeUpTo(source: AudioSource, limit: Seconds): Promise<Recording> {
  const pieces: Recording[] = [];
  let length: Seconds = 0;
  for await (const piece of streamAudio(source)) {
    pieces.push(piece);
    length += piece.samples.length / piece.sampleRate;
    if (length > limit) break;
  }
  return { samples: joinSamples(pieces.map(({ samples }) => samples)), sampleRate: pieces[0]!.sampleRate };
}

/** Decodes a whole recording to mono. `AudioSource` describes `extension` and `path`. */
export function decodeAudio(bytes: Uint8Array, extension = "", path?: string): Promise<Recording> {
  return decodeUpTo({ bytes: [bytes], extension, path }, Infinity);
}
