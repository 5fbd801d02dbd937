import { Synthesizer } from "@syntagm/engine";
import { loadLanguage } from "@syntagm/engine/internal";
import { inputsOfPhone, MEANS, networkInputs, OUTPUTS } from "@syntagm/selector";
import { Core } from "@syntagm/simd";
import { phonesOf } from "@syntagm/utterance";
import { CONTEXT_SLOTS, NO_UNIT, PLAIN_TOOLS, RecordingReader, Slot, writeVoice } from "@syntagm/voice";
import { beforeAll, describe, expect, it, vi } from "vitest";
import { DensityNetwork } from "../../selector/src/network/density-network.ts";
import { plainSentence, spokenCorpus } from "./fixtures/spoken-corpus.ts";
import { draftVoice, makeVoice } from "./make-voice.ts";
import { examplesOf, OBSERVED } from "./network/examples.ts";
import * as tensorflow from "./network/tensorflow.ts";
import { quantised } from "./network/train.ts";
import { packVoice } from "./pack-voice.ts";
import { finalUses, mostUsedFirst } from "./tuning/unit-uses.ts";
import { fragmentsOf } from "./units/fragments.ts";
import { recordedUnits } from "./units/recorded-units.ts";

const about = { name: "test", licence: "MIT" };
const description = { ...about, language: "en", takes: 1, recorded: 1 };
let language;
let corpus;
let unseen;
let draft;
/** A draft with no network and less audio, since the tests of packing compress it many times. */
let small;
let whole;
beforeAll(async () => {
  language = await loadLanguage("en");
  const { takes, ...rest } = await spokenCorpus(48);
  corpus = { ...rest, takes: takes.slice(0, 44) };
  unseen = { ...rest, takes: takes.slice(44) };
  draft = await draftVoice(corpus, language, about);
  small = await draftVoice({ ...corpus, takes: takes.slice(0, 18) }, language, { ...about, network: false });
  whole = await packVoice(small, description, {});
});

it("makes a voice with reflections only when asked, and they survive the file", async () => {
  const few = { ...corpus, takes: corpus.takes.slice(0, 4) };
  const [dry, wet] = await Promise.all(
    [undefined, true].map(async (reflections) => {
      const voice = writeVoice(await makeVoice(few, language, { ...about, network: false, reflections }));
      return (await (await Synthesizer.load({ voice })).synthesize(unseen.takes[0].text)).samples;
    }),
  );
  const power = (samples) => samples.reduce((sum, sample) => sum + sample ** 2, 0);
  expect(10 * Math.log10(power(wet.map((sample, i) => sample - dry[i])) / power(dry))).toBeCloseTo(-28, -1);
});

describe("the network", () => {
  it("is held to within half a step of eight bits", () => {
    const floats = [1, -0.01, -0.5, 0.004, 0.25, 0];
    const { weights, steps, bias } = quantised(floats, [0.5, -2]);
    expect(bias).toEqual([0.5, -2]);
    for (const [i, weight] of floats.entries())
      expect(Math.abs(weights[i] * steps[i % 2] - weight)).toBeLessThan((i % 2 ? 0.01 : 1) / 250);
  });

  it("gives TensorFlow.js's outputs, for the weights that a file stores", async () => {
    const layers = draft.network;
    const tf = await tensorflow.loadTensorFlow();
    const network = new DensityNetwork(layers, new Core());
    const { contexts } = draft.units.sentences[0];
    const phones = phonesOf(corpus.takes[0].sentences[0]);
    const inputs = networkInputs(phones, contexts, draft.units.table);
    const errors = [];
    for (const index of phones.keys()) {
      const active = inputsOfPhone(inputs, index);
      const outputs = (rounded) => {
        let values = tf.tensor2d([Array.from({ length: inputs.size }, (_, i) => Number(active.includes(i)))]);
        for (const [layer, { weights, steps, bias }] of layers.entries()) {
          const matrix = tf.tensor2d([...weights], [weights.length / bias.length, bias.length]).mul(steps);
          values = tf.matMul(layer > 0 ? rounded(values.relu()) : values, matrix).add(bias);
        }
        return values.dataSync();
      };
      // The core holds a hidden layer's outputs in 16 bits.
      const in16Bits = (values) => {
        const step = values.max().div(32767);
        return values.div(step).round().mul(step);
      };
      const ours = network.predict(active);
      expect(ours).toHaveLength(OUTPUTS);
      for (const [i, expected] of outputs((values) => values).entries()) expect(ours[i]).toBeCloseTo(expected, 3);
      errors.push(Math.max(...outputs(in16Bits).map((expected, i) => Math.abs(expected - ours[i]))));
    }
    // In a few phones, a value that lies halfway between two steps is rounded the other way.
    errors.sort((a, b) => a - b);
    expect(errors[errors.length >> 1]).toBeLessThan(5e-6);
    expect(errors.at(-1)).toBeLessThan(1e-4);
  });

  it("explains much of the variance in sentences that it has not seen, and knows how sure it is", () => {
    const { sentences } = recordedUnits(unseen, language.phones, draft.units.medianHz);
    const { count, active, observed } = examplesOf(sentences, draft.units);
    const network = new DensityNetwork(draft.network, new Core());
    const rows = Array.from({ length: count }, (_, row) => ({
      seen: observed.subarray(row * OBSERVED, row * OBSERVED + MEANS),
      said: network.predict(inputsOfPhone({ active }, row)),
    }));
    let [variance, error, standardised] = [0, 0, 0];
    for (let d = 0; d < MEANS; d++) {
      const mean = rows.reduce((sum, { seen }) => sum + seen[d], 0) / count;
      for (const { seen, said } of rows) {
        variance += (seen[d] - mean) ** 2;
        error += (seen[d] - said[d]) ** 2;
        standardised += ((seen[d] - said[d]) / Math.exp(said[MEANS + d])) ** 2 / (count * MEANS);
      }
    }
    expect(error / variance).toBeLessThan(0.5);
    expect(standardised).toBeGreaterThan(0.5);
    expect(standardised).toBeLessThan(2);
  });

  it("is left out without TensorFlow.js, with word of what to install", async () => {
    vi.spyOn(tensorflow, "loadTensorFlow").mockResolvedValueOnce(undefined);
    const onNotice = vi.fn();
    const voice = await makeVoice({ ...corpus, takes: corpus.takes.slice(0, 4) }, language, { ...about, onNotice });
    expect(voice.network).toEqual([]);
    expect(onNotice).toHaveBeenCalledWith(expect.stringContaining("npm install @tensorflow/tfjs"));
  });
});

it("stores audio so that the marks point to the same samples as in the take", async () => {
  const reader = await RecordingReader.of(whole, PLAIN_TOOLS);
  const fragments = fragmentsOf(small.units.sentences);
  const { sentence, first } = mostUsedFirst(fragments, finalUses(small, fragments, undefined))[0];
  const [inTake, inVoice] = [
    sentence.marks[sentence.cuts[3 * first + 3]],
    whole.inventory.marks[whole.inventory.pointMarks[2]],
  ];
  const { samples, origin } = reader.read(inVoice, inVoice + 4000);
  const match = (lag) =>
    samples
      .subarray(inVoice - origin)
      .slice(100, 3900)
      .reduce((sum, sample, i) => sum + sample * sentence.take.samples[inTake + 100 + i + lag], 0);
  const lags = Array.from({ length: 101 }, (_, i) => i - 50);
  expect(lags.sort((a, b) => match(b) - match(a))[0]).toBe(0);
});

it("puts first the audio that a text uses", () => {
  const textsOf = (fragments) => fragments.map(({ sentence }) => sentence.take.text);
  const fragments = fragmentsOf(draft.units.sentences);
  const ordered = mostUsedFirst(fragments, finalUses(draft, fragments, "Our neighbour sang. ".repeat(5)));
  expect(textsOf(fragments)[0]).not.toMatch(/^Our neighbour/);
  expect(textsOf(ordered)[0]).toMatch(/^Our neighbour/);
  expect(textsOf(ordered).sort()).toEqual(textsOf(fragments).sort());
});

/** The bit rate of each packet. */
const ratesOf = ({ recordings: { packetOffsets } }) =>
  Array.from(packetOffsets.subarray(1), (end, packet) => 400 * (end - packetOffsets[packet]));
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

it("stores 64 kbit/s when no size is given", () => {
  expect(mean(ratesOf(whole)) / 64_000).toBeCloseTo(1, 1);
});

describe("a size limit", () => {
  /** Of every unit, at the rate below which units are dropped. */
  let leanSize;
  beforeAll(async () => {
    leanSize = writeVoice(await packVoice(small, description, { bitrate: 32_000 })).length;
  });

  it("takes bits from the audio that a text does not use before it drops a unit", async () => {
    const [maxSize, pruningText] = [1.2 * leanSize, `${small.units.sentences[3].take.text} `.repeat(3)];
    const graded = await packVoice(small, description, { maxSize, pruningText });
    expect(graded.inventory.halves).toHaveLength(whole.inventory.halves.length);
    expect(writeVoice(graded).length).toBeLessThanOrEqual(maxSize);
    // The audio lies in the order of its use.
    expect(mean(ratesOf(graded).slice(0, 80))).toBeGreaterThan(52_000);
    expect(mean(ratesOf(graded).slice(-300))).toBeLessThan(26_000);
    const speak = async (voice) => (await Synthesizer.load({ voice: writeVoice(voice) })).synthesize(pruningText);
    expect((await speak(graded)).duration).toBeCloseTo((await speak(whole)).duration, 1);
  });

  function diphonesOf({ inventory: { halves, contexts } }) {
    const { bases } = draft.units.table;
    const slot = (unit, name) => contexts[unit * CONTEXT_SLOTS + name];
    return new Set(
      [...halves].flatMap((half, unit) =>
        half === NO_UNIT ? [] : `${slot(unit, Slot.phone)} ${half} ${bases[slot(unit, Slot.previous + half)]}`,
      ),
    );
  }

  it("is met closely, and every diphone stays", async () => {
    const maxSize = Math.round(0.8 * leanSize);
    const pruned = await packVoice(small, description, { maxSize });
    expect(writeVoice(pruned).length).toBeLessThanOrEqual(maxSize);
    expect(writeVoice(pruned).length).toBeGreaterThan(0.95 * maxSize);
    expect(diphonesOf(pruned)).toEqual(diphonesOf(whole));
  });

  it("keeps the units that the given text chooses", async () => {
    const text = plainSentence(100);
    const pruned = await packVoice(small, description, {
      maxSize: 0.8 * leanSize,
      pruningText: `${text} `.repeat(20),
    });
    const speak = async (voice) =>
      (
        await (await Synthesizer.load({ voice: writeVoice(voice) })).synthesize(text, { trace: true, modify: "never" })
      ).trace.units.map(({ joined }) => joined);
    expect(await speak(pruned)).toEqual(await speak(whole));
  });

  it("that is not reached changes nothing", async () => {
    expect((await packVoice(small, description, { maxSize: 1e9 })).inventory.halves).toEqual(whole.inventory.halves);
  });

  it("that is too small says how much is needed", async () => {
    await expect(packVoice(small, description, { maxSize: 1000 })).rejects.toThrow(
      /needs 0\.\d\d MB to keep every sound/,
    );
  });
});
