import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { resample } from "@syntagm/signal";
import { phonesOf } from "@syntagm/utterance";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { scratchFolder } from "../../../../test/scratch-folder.ts";
import type { AnnotatedCorpus } from "../annotated-take.ts";
import { analyzeCorpus } from "./analyze-corpus.ts";
import { BURST, formantTake, hzAt, RATE, toyLanguage, writeCorpus } from "./fixtures/formant-corpus.ts";

const MS = RATE / 1000;
const folder = mkdtempSync(join(tmpdir(), "syntagm-analysis-"));
const good = Array.from({ length: 40 }, (_, number) => formantTake(number));
const [first] = good;
const share = (values, test) => values.filter(test).length / values.length;
const progress = [];
let corpus: AnnotatedCorpus;
let pairs = [];
const takeNamed = (id) => corpus.takes.find((take) => take.id === id);

beforeAll(async () => {
  writeCorpus(folder, [
    ...good,
    { ...first, id: "inverted", samples: first.samples.map((x) => 0.2 - x / 10) },
    { ...first, id: "fast", rate: 44100, samples: resample(first.samples, RATE, 44100) },
    { ...first, id: "swapped", text: good[1].text },
    { ...first, id: "partial", text: first.text.split(" ").slice(0, 3).join(" ") },
    { ...first, id: "short", samples: first.samples.slice(3000, 6000) },
    { ...first, id: "silent", samples: new Float32Array(RATE) },
    { ...first, id: "wordless", text: "..." },
    { ...first, id: "clipped", samples: first.samples.map((x) => Math.max(-0.1, Math.min(0.1, x))) },
    { ...first, id: "hum", samples: first.samples.map((_, i) => 0.01 * Math.sin(i / 25)) },
    { ...first, id: "padded", samples: Float32Array.from([...new Float32Array(5 * RATE), ...first.samples]) },
    { ...first, id: "damaged" },
    { ...first, id: "excluded" },
  ]);
  writeFileSync(join(folder, "wavs/damaged.wav"), "RIFF");
  corpus = await analyzeCorpus(folder, {
    language: toyLanguage,
    include: (id) => id !== "excluded",
    onProgress: (step) => progress.push(step),
  });
  pairs = good.flatMap(({ id, phones }) => {
    const take = takeNamed(id);
    return take.sentences.flatMap(phonesOf).map(({ phone }, i) => ({ truth: phones[i], found: take.phones[i], phone }));
  });
});
afterAll(() => rmSync(folder, { recursive: true }));

describe("analyzeCorpus", () => {
  it("finds the phones that were said, variants included", () => {
    expect(pairs.map(({ phone }) => phone.symbol)).toEqual(pairs.map(({ truth }) => truth.symbol));
    expect(share(pairs, ({ found }) => found.suspect)).toBeLessThan(0.03);
  });

  it("puts boundaries where the sounds change", () => {
    expect(share(pairs, ({ truth, found }) => Math.abs(found.end - truth.end) <= 15 * MS)).toBeGreaterThan(0.95);
    for (const { found, phone } of pairs) expect(found.end - found.start).toBe(phone.ms * MS);
  });

  it("cuts stops just before the burst and other phones near the centre", () => {
    const placed = ({ truth, found }) =>
      "tk".includes(truth.symbol)
        ? Math.abs(truth.end - BURST - 7 * MS - found.middle) <= 7 * MS
        : Math.abs((truth.start + truth.end) / 2 - found.middle) <= 20 * MS;
    expect(share(pairs, placed)).toBeGreaterThan(0.97);
    expect(pairs.every(({ found }) => found.start < found.middle && found.middle < found.end)).toBe(true);
  });

  it("ends a syntagm at each pause, and takes no closure for one", () => {
    good.forEach(({ id }, number) => {
      const pauses = takeNamed(id).sentences.flatMap(({ syntagms }) => syntagms.map(({ pause }) => pause));
      expect(pauses).toHaveLength(1 + (number % 2));
      expect(Math.abs(pauses.at(-1) - 300)).toBeLessThanOrEqual(20);
    });
  });

  it("annotates vowels with their F0 and level", () => {
    const vowels = pairs.filter(({ truth }) => truth.symbol === "a");
    for (const { phone, found } of vowels) {
      const { at, hz } = phone.f0[phone.f0.length >> 1];
      expect(Math.abs(hz / hzAt(found.start + at * (found.end - found.start)) - 1)).toBeLessThan(0.03);
      expect(Math.abs(phone.level - 2)).toBeLessThan(3);
    }
  });

  it.each(["inverted", "fast"])("brings the %s take to the same samples and marks", (id) => {
    const [expected, take] = [takeNamed(first.id), takeNamed(id)];
    const difference = Float32Array.from(expected.samples, (x, i) => x - take.samples[i]);
    expect(Math.hypot(...difference) / Math.hypot(...expected.samples)).toBeLessThan(0.05);
    expect(
      share([...expected.pitchMarks], (mark) => take.pitchMarks.some((m) => Math.abs(m - mark) <= 1)),
    ).toBeGreaterThan(0.95);
  });

  it("cuts long silence, and knows where the rest lies in the file", () => {
    const { take, offset } = corpus.alignments.find((one) => one.take.id === "padded");
    expect(take.samples.length).toBeLessThan(first.samples.length + RATE);
    expect(offset + take.phones[2].start / RATE).toBeCloseTo(5 + first.phones[2].start / RATE, 1);
  });

  it("drops each bad take with its reason", () => {
    expect(Object.fromEntries(corpus.dropped.map(({ id, reason }) => [id, reason]))).toEqual({
      swapped: expect.stringContaining("transcript"),
      partial: expect.stringContaining("does not match"),
      short: expect.stringContaining("does not hold all the words"),
      silent: expect.stringContaining("silent"),
      clipped: expect.stringContaining("clipped"),
      hum: expect.stringContaining("steady noise"),
      wordless: expect.stringContaining("no words"),
      damaged: expect.stringContaining("cannot be read"),
    });
    expect(Object.fromEntries(corpus.dropped.map(({ id, kind }) => [id, kind]))).toMatchObject({
      swapped: "mismatch",
      short: "mismatch",
      clipped: "bad-sound",
      wordless: "no-transcript",
      damaged: "unreadable",
    });
    expect(takeNamed("excluded")).toBeUndefined();
  });

  it("reports each stage to its end", () => {
    const finished = progress.filter(({ done, total }) => done === total).map(({ stage }) => stage);
    expect(finished).toEqual(["measuring", "sampling", "training", "aligning"]);
  });

  it.each([
    ["sound up to 22 kHz", 0.15, undefined, 24000],
    ["nothing above 8 kHz", 0, undefined, 16000],
    ["sound up to 22 kHz, and a rate that was asked for", 0.15, 16000, 16000],
  ])("chooses the rate for 44.1 kHz files with %s", async (_, breath, sampleRate, expected) => {
    const own = scratchFolder();
    const widened = ({ samples, ...take }) => ({
      ...take,
      rate: 44100,
      samples: resample(samples, RATE, 44100).map((x, i) => x * (1 + breath * Math.sin(i * i))),
    });
    writeCorpus(own, good.slice(0, 5).map(widened));
    const found = await analyzeCorpus(own, { language: toyLanguage, sampleRate });
    expect(found.sampleRate).toBe(expected);
    expect(found.takes[0].samples.length / expected).toBeCloseTo(first.samples.length / RATE, 1);
  });

  it("says why when nothing can be used", async () => {
    await expect(analyzeCorpus(folder, { language: toyLanguage, include: (id) => id === "silent" })).rejects.toThrow(
      /no usable recordings \(silent: the recording is silent\)/,
    );
  });
});
