import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Decoder } from "../fixtures/decoder.ts";
import { canDecode } from "./decoder.ts";
import { encodeAudio } from "./encoder/encode-audio.ts";
import { Mdct } from "./encoder/mdct.ts";
import { MODEL_BYTES } from "./model.ts";

const RATES = [8000, 16000, 24000, 48000];

function noise(seed) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1103515245) + 12345) | 0;
    return state / 2 ** 31;
  };
}

/** 0.6 s: a vowel with a gliding pitch, a closure, a burst at 0.41 s and a fricative. */
function syllable(rate, hertz) {
  const random = noise(hertz);
  return Float32Array.from({ length: 0.6 * rate }, (_, i) => {
    const time = i / rate;
    if (time >= 0.41) return random() * (0.02 + 0.4 * Math.exp(-300 * (time - 0.41)));
    let sum = 0;
    for (let k = 1; k < 12; k++) sum += Math.sin(2 * Math.PI * k * hertz * time * (1 + time / 4) + 1) / k;
    return 0.2 * sum * Math.max(0, Math.min(1, (0.3 - time) * 50)) + 1e-4 * random();
  });
}

function encode(fragments, rate, bitrate) {
  const packetCounts = fragments.map(({ length }) => (50 * length) / rate);
  return { rate, ...encodeAudio({ packetCounts, samplesOf: (i) => fragments[i] }, rate, bitrate) };
}

function decode(audio, first, end, decoder = new Decoder(audio.tables, audio.rate)) {
  const samples = new Float32Array((end - first) * decoder.packetSamples);
  decoder.decode(audio.packets, audio.packetOffsets, first, end, samples);
  return samples;
}

const power = (samples) => samples.reduce((sum, value) => sum + value * value, 0) / samples.length;
const decibels = (ratio) => 10 * Math.log10(ratio);
const snr = (original, coded) => decibels(power(original) / power(original.map((value, i) => value - coded[i])));
const sameBits = (a, b) => Buffer.compare(new Uint8Array(a.slice().buffer), new Uint8Array(b.slice().buffer)) === 0;

const fragments = [110, 170, 230].map((hertz) => syllable(24000, hertz));
const audio = encode(fragments, 24000, 24000);
const whole = decode(audio, 0, 90);
const during = (samples, from, to) => samples.subarray(24 * from, 24 * to);

describe("the transform", () => {
  it.each(RATES)("is the textbook DCT-IV at %i Hz", (rate) => {
    const size = rate / 50;
    const samples = Float32Array.from({ length: size }, noise(1));
    const expected = samples.map((_, k) =>
      samples.reduce(
        (sum, x, n) => sum + Math.sqrt(2 / size) * x * Math.cos((Math.PI / size) * (n + 0.5) * (k + 0.5)),
        0,
      ),
    );
    expect(snr(expected, new Mdct(size).transform(samples, Uint8Array.of(0)))).toBeGreaterThan(110);
  });
});

describe("the codec", () => {
  it.each(RATES)("keeps the waveform at %i Hz", (rate) => {
    const original = syllable(rate, 140);
    const coded = encode([original], rate, 64000);
    expect(snr(original.subarray(0, rate / 4), decode(coded, 0, 30))).toBeGreaterThan(30);
  });

  it.each([8000, 32000, 96000])("spends the %i bits a second that it is given", (bitrate) => {
    const spent = (8 * encode(fragments, 24000, bitrate).packets.length) / 1.8;
    expect(Math.abs(spent / bitrate - 1)).toBeLessThan(0.05);
  });

  it("gives coarse packets a third of the bits, and the others their full quality", () => {
    const source = { packetCounts: [30, 30], samplesOf: () => fragments[1] };
    const coarse = [0, 1].map((grade) => new Uint8Array(30).fill(grade));
    const graded = { rate: 24000, ...encodeAudio({ ...source, coarse }, 24000, 40000) };
    const fineBytes = graded.packetOffsets[30];
    expect(graded.packets.length - fineBytes).toBeLessThan(fineBytes / 2);
    const [fine, rough] = [0, 30].map((first) => snr(fragments[1], decode(graded, first, first + 30)));
    expect(rough).toBeGreaterThan(10);
    expect(fine - rough).toBeGreaterThan(10);
  });

  it("spends little on a closure", () => {
    const bytes = (packet) => audio.packetOffsets[packet + 1] - audio.packetOffsets[packet];
    expect(bytes(17)).toBeLessThan(bytes(7) / 3);
  });

  it("keeps a burst's noise out of the closure before it", () => {
    // Unsplit packets give -28 dB.
    expect(decibels(power(during(whole, 390, 405)) / power(during(whole, 410, 415)))).toBeLessThan(-33);
  });

  it("keeps a fricative's treble when it cannot afford its waveform", () => {
    const coded = decode(encode(fragments, 24000, 8000), 0, 30);
    expect(snr(during(fragments[0], 450, 600), during(coded, 450, 600))).toBeLessThan(3);
    const treble = (samples) => power(during(samples, 450, 600).map((value, i, all) => value - (all[i - 1] ?? 0)));
    expect(Math.abs(decibels(treble(coded) / treble(fragments[0])))).toBeLessThan(1.5);
  });

  it("decodes a fragment to its very ends without its neighbours", () => {
    const alone = decode(audio, 30, 60);
    expect(sameBits(alone, during(whole, 600, 1200))).toBe(true);
    expect(snr(during(fragments[1], 0, 3), alone)).toBeGreaterThan(15);
  });

  it("decodes any run as it decodes the whole, but for half a packet at each end", () => {
    const decoder = new Decoder(audio.tables, 24000);
    fc.assert(
      fc.property(fc.nat(80), fc.integer({ min: 2, max: 10 }), (first, count) => {
        const run = during(decode(audio, first, first + count, decoder), 10, 20 * count - 10);
        expect(sameBits(run, during(whole, 20 * first + 10, 20 * (first + count) - 10))).toBe(true);
      }),
    );
  });

  it("codes silence, a full-scale square wave, and nothing at all", () => {
    expect(power(decode(encode([new Float32Array(1600)], 16000, 32000), 0, 5))).toBe(0);
    const square = Float32Array.from({ length: 1600 }, (_, i) => (i & 32 ? 1 : -1));
    expect(snr(square, decode(encode([square], 16000, 128000), 0, 5))).toBeGreaterThan(30);
    expect([...encode([], 16000, 32000).packetOffsets]).toEqual([0]);
  });

  it("decodes audio that the first release of the format stored", () => {
    const stored = gunzipSync(readFileSync(new URL("../fixtures/syllables.bin.gz", import.meta.url)));
    const [tables, sizes] = [stored.subarray(0, MODEL_BYTES), stored.subarray(MODEL_BYTES, MODEL_BYTES + 90)];
    const packetOffsets = [0];
    for (const size of sizes) packetOffsets.push(packetOffsets.at(-1) + size);
    const samples = decode({ rate: 24000, tables, packets: stored.subarray(MODEL_BYTES + 90), packetOffsets }, 0, 90);
    fragments.forEach((original, i) => {
      expect(snr(during(original, 0, 300), samples.subarray(i * original.length))).toBeGreaterThan(25);
      const fricative = during(samples, 600 * i + 450, 600 * i + 600);
      expect(Math.abs(decibels(power(fricative) / power(during(original, 450, 600))))).toBeLessThan(2);
    });
  });

  it("names the rates that it has", () => {
    expect(() => encode([], 22050, 32000)).toThrow(/8000, 16000, 24000, 48000 Hz, not at 22050/);
    expect(canDecode(audio.tables, 24000, 480)).toBe(true);
    expect(canDecode(audio.tables, 12000, 240)).toBe(false);
    expect(canDecode(audio.tables, 24000, 240)).toBe(false);
    expect(canDecode(audio.tables.subarray(2), 24000, 480)).toBe(false);
  });
});

it("turns damaged packets, offsets and tables into finite samples, and recovers", () => {
  const random = noise(7);
  const garbage = (length) => Uint8Array.from({ length }, () => 128 * (random() + 1));
  for (const tables of [audio.tables, garbage(MODEL_BYTES), new Uint8Array(MODEL_BYTES).fill(255)]) {
    const decoder = new Decoder(tables, 24000);
    const before = decode(audio, 0, 4, decoder);
    fc.assert(
      fc.property(fc.array(fc.integer({ min: -50, max: 6000 }), { maxLength: 5 }), (packetOffsets) => {
        expect(decode({ packets: garbage(5000), packetOffsets }, 0, 4, decoder).every(Number.isFinite)).toBe(true);
      }),
    );
    expect(sameBits(decode(audio, 0, 4, decoder), before)).toBe(true);
  }
});
