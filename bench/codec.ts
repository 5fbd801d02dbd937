// Compares the voices' codec with Opus at equal size, on a folder of one speaker's recordings: their speed, and folders
// of WAVs for the judge. docs/internals/codec.md gives the commands.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { Application, createEncoder, EncoderCtl } from "libopus-wasm";
import { decodeAudio } from "../packages/builder/src/audio/decode-audio.ts";
import { encodeAudio, PACKET } from "../packages/codec/src/encoder/index.ts";
import { wavData, wavHeader } from "../packages/encoders/src/wav.ts";
import type { Inventory, Recordings } from "../packages/voice/src/index.ts";
import { PLAIN_TOOLS, RecordingReader } from "../packages/voice/src/index.ts";
import { markdownTable } from "./markdown-table.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    limit: { type: "string", default: "24" },
    kbits: { type: "string", default: "24,32,40" },
    out: { type: "string", default: ".cache/codec" },
    /** How many runs of 0.2 s are timed. */
    reads: { type: "string", default: "5000" },
  },
});
const RUN_PACKETS = 10;

const folder = positionals[0];
if (!folder) throw new Error("name a folder of recordings at 8, 16, 24 or 48 kHz");
const names = readdirSync(folder).sort().slice(0, Number(values.limit));
const recordings = await Promise.all(names.map((name) => decodeAudio(readFileSync(join(folder, name)))));
const { sampleRate } = recordings[0]!;
const packetSamples = (PACKET * sampleRate) / 1000;
const clips = recordings.map(({ samples }) => samples.subarray(0, samples.length - (samples.length % packetSamples)));
const packetCounts = clips.map(({ length }) => length / packetSamples);
const total = packetCounts.reduce((sum, count) => sum + count);
const seconds = (total * PACKET) / 1000;
const bitrateOf = ({ packets }: Recordings): number => (8 * packets.length) / seconds;

function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

function writeClips(label: string, signals: readonly Float32Array[]): void {
  mkdirSync(join(values.out, label), { recursive: true });
  signals.forEach((samples, i) => {
    const file = join(values.out, label, `${String(i + 1).padStart(4, "0")}.wav`);
    writeFileSync(file, Buffer.concat([wavHeader(sampleRate, samples.length), wavData(samples)]));
  });
}

/** Opus as version-1 voices hold it: CELT with prediction off, fed ahead by its delay. */
async function encodeOpus(bitrate: number): Promise<Recordings> {
  const encoder = await createEncoder({
    sampleRate: sampleRate as 16000,
    channels: 1,
    application: Application.RestrictedLowDelay,
    frameSize: packetSamples,
    bitrate: Math.round(bitrate),
    vbrConstraint: false,
    complexity: 10,
  });
  encoder.encoderCtl(EncoderCtl.SetPredictionDisabled, 1);
  const delay = encoder.getLookahead();
  const encoded: Uint8Array[] = [];
  const offsets = [0];
  for (const clip of clips) {
    for (let at = -packetSamples; at < clip.length; at += packetSamples) {
      const frame = new Int16Array(packetSamples).map((_, i) => Math.round(32767 * (clip[at + delay + i] ?? 0)));
      const packet = encoder.encode(frame);
      if (at < 0) continue;
      encoded.push(packet);
      offsets.push(offsets.at(-1)! + packet.length);
    }
  }
  encoder.free();
  return { sampleRate, packetSamples, packets: Buffer.concat(encoded), packetOffsets: Int32Array.from(offsets) };
}

/** Writes the decoded clips, and times runs with whatever margins the codec needs. */
async function measure(label: string, coded: Recordings): Promise<string[]> {
  // Reading audio needs no units.
  const none = new Int32Array(1);
  const inventory = {
    marks: none,
    voiced: new Uint8Array(1),
    pointMarks: none,
    fragmentMarks: none,
  } as Partial<Inventory>;
  const reader = await RecordingReader.of({ inventory: inventory as Inventory, recordings: coded }, PLAIN_TOOLS);
  const decode = (from: number, to: number): Float32Array => {
    reader.core.release();
    const { samples, origin } = reader.read(from, to);
    return samples.subarray(from - origin, to - origin);
  };
  const ends = packetCounts.map((_, i) => packetCounts.slice(0, i + 1).reduce((sum, count) => sum + count));
  writeClips(
    label,
    ends.map((end, i) => decode((end - packetCounts[i]!) * packetSamples, end * packetSamples)),
  );
  const read = (count: number): void => {
    for (let i = 0; i < count; i++) {
      const from = packetSamples + ((i * 104_729) % ((total - RUN_PACKETS - 2) * packetSamples));
      decode(from, from + RUN_PACKETS * packetSamples);
    }
  };
  const reads = Number(values.reads);
  read(reads / 4);
  const started = cpuSeconds();
  read(reads);
  const speed = (reads * RUN_PACKETS * PACKET) / 1000 / (cpuSeconds() - started);
  return [label, (bitrateOf(coded) / 1000).toFixed(1), speed.toFixed(0)];
}

/** Times the encoder's main pass, which starts when it last asks for the first fragment. */
function encodeMdct(bitrate: number): Recordings {
  let started = 0;
  const samplesOf = (i: number): Float32Array => {
    if (i === 0) started = cpuSeconds();
    return clips[i]!;
  };
  const audio = encodeAudio({ packetCounts, samplesOf }, sampleRate, bitrate);
  console.error(`Encoded at ${(seconds / (cpuSeconds() - started)).toFixed(0)} times real time, after training`);
  return { codec: "mdct", sampleRate, packetSamples, ...audio };
}

writeClips("original", clips);
const rows: string[][] = [];
for (const kbits of values.kbits.split(",")) {
  const ours = encodeMdct(1000 * Number(kbits));
  // Opus overshoots the rate that it is given, so it is asked again for less.
  const size = bitrateOf(ours);
  const opus = await encodeOpus((size * size) / bitrateOf(await encodeOpus(size)));
  rows.push(await measure(`mdct-${kbits}`, ours), await measure(`opus-${kbits}`, opus));
}
console.log(markdownTable([["Coding", "kbit/s", "Reading, × real time"], ...rows]));
